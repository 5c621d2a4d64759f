package org.sluice.block.model;

import java.io.Serializable;
import java.util.Arrays;
import org.sluice.internal.Tolerance;

/**
 * The figures of an answer, as {@link org.sluice.block.ProgramCheck} defines them. They come from
 * the model and the answer alone.
 */
public record Checked(
    double objective, double bound, double infeasibility, double dualInfeasibility)
    implements Serializable {
  /** A slope of this share of its terms may be nothing but their rounding. */
  private static final double ROUNDING = 1e-14;

  /** The share of its terms that Q times a ray may leave. */
  private static final double LEAK = 1e-10;

  public static Checked of(Model model, double[] x, double[] y) {
    return of(model, x, y, new double[x.length]);
  }

  /**
   * Checks a block, whose columns pay tolls for the linking rows. The objective is without them.
   */
  public static Checked of(Model model, double[] x, double[] y, double[] tolls) {
    Costs costs = model.costs();
    DualSum dual = DualSum.ofRows(model.rows(), y, 1);
    dual.add(costs.constant);
    for (int j = 0; j < x.length; j++) {
      double slope = costs.linear[j] + tolls[j] - model.matrix().dot(j, y);
      double curvature = costs.diagonal[j];
      if (costs.cross.entries(j) > 0) { // Such terms are replaced by their tangent at x.
        double bend = costs.bend(j, x);
        slope += bend;
        curvature = 0;
        dual.add(-x[j] * bend / 2);
      }
      double unit = Math.max(1, Math.abs(costs.linear[j]));
      if (curvature == 0 && Math.abs(slope) <= ROUNDING * unit) {
        dual.addAt(x[j], slope, unit); // Times a huge bound, it would swamp the sum.
      } else {
        dual.addLeast(slope, curvature, model.columns(), j, unit);
      }
    }
    return new Checked(costs.value(x), dual.value(), model.violation(x), dual.violation());
  }

  /** Returns the figures of two parts together. */
  public Checked plus(Checked other) {
    return new Checked(
        objective + other.objective,
        bound + other.bound,
        Math.max(infeasibility, other.infeasibility),
        Math.max(dualInfeasibility, other.dualInfeasibility));
  }

  public double gap() {
    return Tolerance.relative(objective - bound, objective);
  }

  /** Returns how far the answer is from optimal, where 1 is just optimal. */
  public double distance(double gap) {
    double distance =
        Math.max(
            Math.abs(gap()) / gap,
            Math.max(infeasibility, dualInfeasibility) / Tolerance.ofRows(gap));
    return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
  }

  /** Tells whether the cost falls without end along a ray that no row or bound stops. */
  public static boolean isImprovingRay(Model model, double[] ray) {
    Costs costs = model.costs();
    double[] sizes = Arrays.stream(ray).map(Math::abs).toArray();
    double[] bendSizes = Matrices.times(Matrices.map(costs.cross, Math::abs), sizes);
    double fall = 0;
    double fallSize = 0;
    for (int j = 0; j < ray.length; j++) {
      if (isStopped(ray[j], model.columns(), j)
          || Math.abs(costs.bend(j, ray)) > LEAK * bendSizes[j]) {
        return false;
      }
      fall -= costs.linear[j] * ray[j];
      fallSize += Math.abs(costs.linear[j] * ray[j]);
    }
    double[] drift = model.activities(ray);
    double[] driftSizes = Matrices.times(Matrices.map(model.matrix(), Math::abs), sizes);
    double leak = 0;
    for (int row = 0; row < drift.length; row++) {
      if (isStopped(drift[row], model.rows(), row)) {
        leak = Math.max(leak, Math.abs(drift[row]) / driftSizes[row]);
      }
    }
    return Refutation.isClear(fall, fallSize, leak);
  }

  private static boolean isStopped(double move, Limits limits, int index) {
    return move != 0 && Double.isFinite(move > 0 ? limits.upper[index] : limits.lower[index]);
  }
}
