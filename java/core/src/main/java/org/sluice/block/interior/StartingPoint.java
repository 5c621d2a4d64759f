package org.sluice.block.interior;

import java.util.Arrays;
import org.sluice.internal.Workers;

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

  private final Program program;
  private final Workers workers;
  private final Start start;
  private final double[] x;
  private final double[] rowResidual;
  private final double[] reducedCost;

  private StartingPoint(Program program, Workers workers) {
    this.program = program;
    this.workers = workers;
    start = new Start(program);
    x = start.x;
    rowResidual = new double[program.rows()];
    reducedCost = new double[x.length];
  }

  static Start find(Program program, NewtonSystem system, Workers workers) {
    var search = new StartingPoint(program, workers);
    search.moveInside(search.x, 0);
    double[] cost = search.reducedCost.clone();
    search.estimate(system);
    search.centre(cost);
    return search.start;
  }

  /** Each variable is weighted by its size, so that a small one is not asked to move far. */
  private void estimate(NewtonSystem system) {
    double[] weight = new double[x.length];
    workers.forEachIndex(
        x.length,
        j -> {
          double range = program.upper(j) - program.lower(j);
          double size = Math.min(program.typicalSize(j), range);
          weight[j] = 1 / (size * size);
          reducedCost[j] = -reducedCost[j];
        });
    system.factorize(x, weight);
    double[] tolerance = new double[program.rows()];
    Arrays.setAll(tolerance, row -> TOLERANCE * program.rowUnit(row));

    double[] dx = new double[x.length];
    double[] force = reducedCost;
    system.solve(force, new double[tolerance.length], tolerance, dx, start.y);
    Arrays.fill(force, 0);
    system.solve(force, rowResidual, tolerance, dx, new double[tolerance.length]);

    double moved = workers.sum(x.length, j -> Math.abs(dx[j]) * Math.sqrt(weight[j]));
    moveInside(dx, MARGIN * Math.max(moved / x.length, program.leastMargin()));
  }

  /** Moves the variables as far as a margin inside their bounds allows, and evaluates them. */
  private void moveInside(double[] dx, double margin) {
    workers.forEachIndex(
        x.length,
        j -> {
          double lower = program.lower(j);
          double upper = program.upper(j);
          double kept = Math.min(margin, SHARE_OF_RANGE * (upper - lower));
          x[j] = Math.min(Math.max(x[j] + dx[j], lower + kept), upper - kept);
          start.lower.slack[j] = x[j] - lower;
          start.upper.slack[j] = upper - x[j];
        });
    program.evaluate(x, start.y, rowResidual, reducedCost);
  }

  /** Gives each bound the reduced cost that presses on it, and a common product on top. */
  private void centre(double[] cost) {
    double[] lower = start.lower.slack;
    double[] upper = start.upper.slack;
    double products = Math.max(productsOf(reducedCost), SHARE_OF_COSTS * productsOf(cost));
    double count =
        workers.sum(x.length, j -> Math.ceil(room(lower[j])) + Math.ceil(room(upper[j])));
    double product = products > 0 ? PRODUCT * products / count : 1;
    workers.forEachIndex(
        x.length,
        j -> {
          start.lower.dual[j] = dual(reducedCost[j], product / lower[j]);
          start.upper.dual[j] = dual(-reducedCost[j], product / upper[j]);
        });
  }

  private double productsOf(double[] pressure) {
    return workers.sum(
        x.length,
        j -> (room(start.lower.slack[j]) + room(start.upper.slack[j])) * Math.abs(pressure[j]));
  }

  /** A slack counts up to a typical variable's size, and not at all where there is no bound. */
  private static double room(double slack) {
    if (slack < 1) {
      return slack;
    }
    return slack < Double.POSITIVE_INFINITY ? 1 : 0;
  }

  private static double dual(double pressure, double least) {
    return least + (pressure > 0 ? Math.min(pressure, SPREAD * least) : 0);
  }
}
