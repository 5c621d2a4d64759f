package org.sluice.block.interior;

import java.util.Arrays;

/**
 * A start in the manner of Mehrotra's: least-squares estimates of the variables and the duals,
 * pushed well inside the bounds, with all products s z of about one size.
 */
final class StartingPoint {
  /** A variable starts this many times the mean least-squares move away from its bounds. */
  private static final double MARGIN = 1;

  /** The margin is at most this share of the distance between two bounds. */
  private static final double SHARE_OF_RANGE = 0.2;

  /** The least product, over the mean that the reduced costs would give. */
  private static final double PRODUCT = 2;

  /**
   * The duals may fit the costs so well that nothing is left: a share of the costs always counts.
   */
  private static final double SHARE_OF_COSTS = 0.5;

  /** No product starts more than this many times the least, however far away its bound is. */
  private static final double SPREAD = 100;

  /** The estimates are rough anyway: rows are solved to this share of their unit. */
  private static final double TOLERANCE = 0.1;

  private final Iterate iterate;
  private final Program program;
  private final double[] x;

  private StartingPoint(Iterate iterate) {
    this.iterate = iterate;
    program = iterate.program;
    x = iterate.x;
  }

  static void find(Iterate iterate, NewtonSystem system) {
    var start = new StartingPoint(iterate);
    Arrays.setAll(start.x, j -> start.inside(j, 0, 0));
    start.evaluate();
    double[] cost = iterate.reducedCost.clone();
    start.estimate(system);
    start.centre(cost);
  }

  /** Each variable is weighted by its size, so that a small one is not asked to move far. */
  private void estimate(NewtonSystem system) {
    double[] work = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      work[j] = 1 / (size(j) * size(j));
    }
    system.factorize(x, work);
    double[] tolerance = new double[program.rows()];
    Arrays.setAll(tolerance, row -> TOLERANCE * program.rowUnit(row));
    double[] dx = new double[x.length];
    Arrays.setAll(work, j -> -iterate.reducedCost[j]);
    system.solve(work, new double[tolerance.length], tolerance, dx, iterate.y);
    Arrays.fill(work, 0);
    system.solve(work, iterate.rowResidual, tolerance, dx, new double[tolerance.length]);
    double moved = 0;
    for (int j = 0; j < x.length; j++) {
      moved += Math.abs(dx[j]) / size(j);
    }
    double margin = MARGIN * Math.max(moved / x.length, program.leastMargin());
    Arrays.setAll(x, j -> inside(j, x[j] + dx[j], margin));
    evaluate();
  }

  /** Gives each bound the reduced cost that presses on it, and a common product on top. */
  private void centre(double[] cost) {
    double products = 0;
    double costs = 0;
    int count = 0;
    for (Bounds side : iterate.bounds) {
      for (int i = 0; i < side.variable.length; i++) {
        int j = side.variable[i];
        side.slack[i] = side.sign * (x[j] - side.limit(program, j));
        costs += Math.min(side.slack[i], 1) * Math.abs(cost[j]);
        products += Math.min(side.slack[i], 1) * Math.abs(iterate.reducedCost[j]);
      }
      count += side.variable.length;
    }
    products = Math.max(products, SHARE_OF_COSTS * costs);
    double product = products > 0 ? PRODUCT * products / count : 1;
    for (Bounds side : iterate.bounds) {
      for (int i = 0; i < side.variable.length; i++) {
        double pressure = side.sign * iterate.reducedCost[side.variable[i]];
        side.dual[i] =
            Math.min(Math.max(0, pressure), SPREAD * product / side.slack[i])
                + product / side.slack[i];
      }
    }
  }

  private void evaluate() {
    program.evaluate(x, iterate.y, iterate.rowResidual, iterate.reducedCost);
  }

  private double size(int j) {
    return Math.min(program.typicalSize(j), program.upperBound(j) - program.lowerBound(j));
  }

  private double inside(int j, double value, double margin) {
    double lower = program.lowerBound(j);
    double upper = program.upperBound(j);
    double kept = Math.min(margin, SHARE_OF_RANGE * (upper - lower));
    return Math.min(Math.max(value, lower + kept), upper - kept);
  }
}
