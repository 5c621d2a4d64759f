package org.sluice.nonsmooth.engine;

import java.util.function.Supplier;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Tolerance;

/** Keeps the mix of the blocks' solutions that is nearest to proving a bound the best. */
public final class Recovery {
  /** The method aims this far inside the gap, so that the check's own sums agree. */
  private static final double MARGIN = 0.9;

  private final Relaxation relaxation;
  private final double gap;
  private double cost = Double.NaN;
  private double violation = Double.NaN;
  private Supplier<SparseVector> payload = () -> SparseVector.ZERO;

  Recovery(Relaxation relaxation, double gap) {
    this.relaxation = relaxation;
    this.gap = gap;
  }

  /**
   * Takes a mix of the dual's linearizations. Its value at prices of 0 is minus the cost, and its
   * slope is each row's limit less its use.
   *
   * @param snapshot is called at once if the mix is kept; what it returns may be called much later
   */
  public void offer(
      double intercept, double[] slope, double bound, Supplier<Supplier<SparseVector>> snapshot) {
    double itsViolation = relaxation.violation(slope);
    if (!(error(-intercept, itsViolation, bound) > error(cost, violation, bound))) {
      cost = -intercept;
      violation = itsViolation;
      payload = snapshot.get();
    }
  }

  private double error(double itsCost, double itsViolation, double bound) {
    double itsGap = Math.abs(Tolerance.relative(itsCost - bound, itsCost));
    return Math.max(itsGap / gap, itsViolation / Tolerance.ofRows(gap));
  }

  /** Tells whether a bound is the best, or proves the problem infeasible. */
  boolean settles(double bound) {
    return error(cost, violation, bound) <= MARGIN || relaxation.isRefutedBy(bound);
  }

  double cost() {
    return cost;
  }

  double violation() {
    return violation;
  }

  SparseVector payload() {
    return payload.get();
  }
}
