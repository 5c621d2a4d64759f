package org.sluice.composite.fit;

import java.util.Arrays;
import org.sluice.AbstractResult;
import org.sluice.Status;
import org.sluice.composite.regression.Centring;
import org.sluice.composite.regression.Design;
import org.sluice.composite.regression.Fitting;
import org.sluice.internal.Run;

/**
 * The weights that a solver found. Immutable. {@link Status#OPTIMAL} is said only after objective
 * and bound were computed again, in Java on the original data. With no penalty there is no bound:
 * the status is then {@link Status#CONVERGED}, and {@link #dualInfeasibility} measures the
 * gradient.
 */
public final class Fit extends AbstractResult {
  private final Design design;
  private final Fitting.Outcome outcome;
  private final Centring centring;

  Fit(Design design, Centring centring, Fitting.Outcome outcome, Run run) {
    super(run);
    this.design = design;
    this.centring = centring;
    this.outcome = outcome;
  }

  /** Returns a copy of the weights, by feature. */
  public double[] weights() {
    return Arrays.copyOf(outcome.x, design.features());
  }

  /** Returns the intercept, or 0 if there is none. */
  public double intercept() {
    return design.hasIntercept() ? outcome.x[design.features()] - centring.offset(outcome.x) : 0;
  }

  /** Returns the l1 that it was fitted for. */
  public double l1() {
    return design.l1();
  }

  @Override
  public Status status() {
    return outcome.status;
  }

  @Override
  public double objective() {
    return outcome.measures.objective();
  }

  @Override
  public double lowerBound() {
    return outcome.measures.lowerBound();
  }

  /** Returns 0: there are no constraints. */
  @Override
  public double infeasibility() {
    return 0;
  }

  /**
   * Returns 0 under a penalty. Otherwise it is the gradient's largest entry, each over the root of
   * its feature's mean square, and over that of the loss's derivatives if it exceeds 1.
   */
  @Override
  public double dualInfeasibility() {
    return outcome.measures.stationarity();
  }

  @Override
  public String toString() {
    return "Fit[" + status() + ", objective=" + objective() + ", gap=" + gap() + "]";
  }
}
