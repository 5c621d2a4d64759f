package org.sluice.block.model;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sluice.Status;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Tolerance;

/** Makes checked verdicts of certificates that rounding has blurred. */
public final class Proofs {
  private Proofs() {}

  /** Takes duals, and what completes them once they are cleaned. */
  public static Optional<Verdict> ofInfeasibility(
      Model model, double[] x, double[] duals, UnaryOperator<double[]> complete) {
    return Noise.removed(duals, DoubleList.filled(duals.length, 1))
        .map(complete)
        .filter(y -> Refutation.of(model, y).holds())
        .findFirst()
        .map(y -> Verdict.of(Status.INFEASIBLE, model, x, y));
  }

  /** The point must be feasible to the gap. */
  public static Optional<Verdict> ofUnboundedness(
      Model model, double[] x, double[] direction, double gap) {
    return Noise.removed(direction, DoubleList.filled(direction.length, 1))
        .filter(ray -> Checked.isImprovingRay(model, ray))
        .findFirst()
        .filter(ray -> model.violation(x) <= Tolerance.ofRows(gap))
        .map(ray -> Verdict.unbounded(model, x, ray));
  }
}
