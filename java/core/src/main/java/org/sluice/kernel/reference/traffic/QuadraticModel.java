package org.sluice.kernel.reference.traffic;

import java.util.Arrays;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.reference.TwoMetricProjection;

/** The objective's quadratic model over some paths: its Hessian, and a sweep that lowers it. */
final class QuadraticModel implements TwoMetricProjection.Hessian {
  private final PathSet paths;
  private final double[] curvature;
  private final Cancellation cancellation;
  private final double[] byArc;

  QuadraticModel(PathSet paths, double[] curvature, Cancellation cancellation) {
    this.paths = paths;
    this.curvature = curvature;
    this.cancellation = cancellation;
    byArc = new double[curvature.length];
  }

  @Override
  public double diagonal(int column, int reference) {
    cancellation.poll();
    return paths.curvature(reference, column, curvature);
  }

  /** Each pair's entries are off by that of its first column, which the reduction cancels. */
  @Override
  public void multiply(double[] byColumn, double[] product) {
    cancellation.poll();
    paths.scatter(byColumn, byArc);
    Arrays.setAll(byArc, arc -> byArc[arc] * curvature[arc]);
    Arrays.setAll(product, column -> paths.dot(column, byArc));
  }

  /** Returns the change by column of one Gauss-Seidel pass. */
  double[] sweep(double[] gradient) {
    double[] length = gradient.clone();
    double[] change = new double[paths.flow.length];
    for (int pair = 0; pair < paths.pairs(); pair++) {
      cancellation.poll();
      shift(pair, length, change);
    }
    return change;
  }

  private void shift(int pair, double[] length, double[] change) {
    int shortest = 0;
    int longest = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int column = paths.start[pair]; column < paths.start[pair + 1]; column++) {
      double own = paths.length(column, length);
      if (own < least) {
        shortest = column;
        least = own;
      }
      if (own > most && paths.flow[column] > 0) {
        longest = column;
        most = own;
      }
    }
    if (most > least) {
      double equalizing = (most - least) / paths.curvature(longest, shortest, curvature);
      double amount = Math.min(paths.flow[longest], equalizing);
      change[longest] = -amount;
      change[shortest] = amount;
      paths.forEachDifference(
          longest, shortest, (arc, sign) -> length[arc] += sign * amount * curvature[arc]);
    }
  }
}
