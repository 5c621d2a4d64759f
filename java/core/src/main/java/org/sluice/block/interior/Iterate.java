package org.sluice.block.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.sluice.internal.Workers;

/**
 * A primal-dual point strictly inside the bounds of a {@link Program}, though not on its rows, with
 * its residuals and the vector operations of a step. Sums are taken in a fixed order, so no result
 * depends on the threads.
 */
public final class Iterate {
  /** Variables to a range: a dozen arrays of this length fit the second-level cache. */
  private static final int RANGE = 4096;

  private record Range(int from, int to, Bounds lower, Bounds upper) {}

  final Program program;
  final double[] x;
  final double[] y;
  final double[] rowResidual;
  final double[] reducedCost;
  final List<Bounds> bounds = new ArrayList<>();
  private final List<Range> ranges = new ArrayList<>();
  private final Workers workers;

  private double objective;
  private double lowerBound;
  private double infeasibility;
  private double meanProduct;
  private int activeBounds;

  Iterate(Program program, Workers workers) {
    this.program = program;
    this.workers = workers;
    x = new double[program.variables()];
    y = new double[program.rows()];
    rowResidual = new double[y.length];
    reducedCost = new double[x.length];
    for (int from = 0; from < x.length; from += RANGE) {
      int to = Math.min(from + RANGE, x.length);
      var range =
          new Range(from, to, new Bounds(program, 1, from, to), new Bounds(program, -1, from, to));
      ranges.add(range);
      bounds.add(range.lower);
      bounds.add(range.upper);
    }
  }

  /** Returns the variables themselves, not a copy. */
  public double[] x() {
    return x;
  }

  /** Returns the duals of the rows themselves, not a copy. */
  public double[] y() {
    return y;
  }

  /** Returns the objective, in the user's units. */
  public double objective() {
    return objective / program.objectiveUnit();
  }

  /** Returns the Lagrangian bound of y, but for reduced costs that point to no bound. */
  public double lowerBound() {
    return lowerBound / program.objectiveUnit();
  }

  /** Returns the size of the relative gap. */
  public double gap() {
    return Math.abs(objective - lowerBound) / objectiveSize();
  }

  /**
   * Returns the sum of all products s z, relative as the gap is. It vanishes at any limit point.
   */
  public double complementarity() {
    return meanProduct * activeBounds / objectiveSize();
  }

  /** Returns the largest residual of a row, over that row's unit. */
  public double infeasibility() {
    return infeasibility;
  }

  /** Near zero the gap is absolute: against the user's 1, or a typical cost if that is less. */
  private double objectiveSize() {
    return Math.max(Math.min(1, program.objectiveUnit()), Math.abs(objective));
  }

  /** Returns the mean of the products s z. */
  public double meanProduct() {
    return meanProduct;
  }

  /**
   * Takes the barrier off a variable's lower bound, so that its curvature is zero. Steps still stop
   * short of the bound.
   */
  public void release(int variable) {
    Bounds lower = ranges.get(variable / RANGE).lower;
    lower.release(Arrays.binarySearch(lower.variable, variable));
  }

  /** Puts a released bound back on the central path, and returns the dual that this gives it. */
  public double restore(int variable) {
    Bounds lower = ranges.get(variable / RANGE).lower;
    int bound = Arrays.binarySearch(lower.variable, variable);
    lower.restore(bound, meanProduct);
    return lower.dual[bound];
  }

  /** Recomputes the residuals and all figures. */
  void measure() {
    objective = program.evaluate(x, y, rowResidual, reducedCost);
    forEachBounds(side -> side.measure(reducedCost));
    lowerBound = objective;
    infeasibility = 0;
    for (int row = 0; row < y.length; row++) {
      lowerBound += y[row] * rowResidual[row];
      infeasibility = Math.max(infeasibility, Math.abs(rowResidual[row]) / program.rowUnit(row));
    }
    activeBounds = 0;
    for (Bounds side : bounds) {
      lowerBound -= side.dualityGap;
      activeBounds += side.active();
    }
    meanProduct = meanOfProducts();
  }

  void forEachBounds(Consumer<Bounds> body) {
    workers.forEach(
        ranges,
        range -> {
          body.accept(range.lower);
          body.accept(range.upper);
        });
  }

  void findCurvature(double[] curvature) {
    workers.forEach(
        ranges,
        range -> {
          Arrays.fill(curvature, range.from, range.to, 0);
          range.lower.addCurvature(curvature);
          range.upper.addCurvature(curvature);
        });
  }

  /** Has each side set its aims, and finds the force that they and the costs exert. */
  void findForce(Consumer<Bounds> aim, double[] force) {
    workers.forEach(
        ranges,
        range -> {
          for (int j = range.from; j < range.to; j++) {
            force[j] = -reducedCost[j];
          }
          aim.accept(range.lower);
          range.lower.addForce(force);
          aim.accept(range.upper);
          range.upper.addForce(force);
        });
  }

  /** Finds how far the blends of two directions reach, for the slacks and for their duals. */
  void probe(Direction current, Direction trial, Reach primal, Reach dual) {
    forEachBounds(side -> side.probe(current.dx, trial.dx));
    primal.reset();
    dual.reset();
    for (Bounds side : bounds) {
      primal.add(side.primalReach);
      dual.add(side.dualReach);
    }
    if (!program.isLinear()) { // The gradient moves with x, so unequal steps would undo each other.
      primal.add(dual);
      dual.add(primal);
    }
  }

  /** Moves the current direction toward the trial, by one weight for each side of the problem. */
  void blend(Direction current, Direction trial, double primalWeight, double dualWeight) {
    workers.forEach(
        ranges,
        range -> {
          blend(current.dx, trial.dx, primalWeight, range.from, range.to);
          range.lower.blend(dualWeight);
          range.upper.blend(dualWeight);
        });
    blend(current.dy, trial.dy, dualWeight, 0, y.length);
  }

  static void blend(double[] current, double[] trial, double weight, int from, int to) {
    if (weight == 1) {
      System.arraycopy(trial, from, current, from, to - from);
    } else if (weight > 0) {
      for (int i = from; i < to; i++) {
        current[i] += weight * (trial[i] - current[i]);
      }
    }
  }

  double meanProductAfter(Direction direction, double primalStep, double dualStep) {
    forEachBounds(side -> side.measureAfter(direction.dx, primalStep, dualStep));
    return meanOfProducts();
  }

  private double meanOfProducts() {
    double sum = 0;
    for (Bounds side : bounds) {
      sum += side.product;
    }
    return sum / Math.max(1, activeBounds);
  }

  void move(Direction direction, double primalStep, double dualStep) {
    workers.forEach(
        ranges,
        range -> {
          range.lower.move(direction.dx, primalStep, dualStep);
          range.upper.move(direction.dx, primalStep, dualStep);
          for (int j = range.from; j < range.to; j++) {
            x[j] += primalStep * direction.dx[j];
          }
        });
    for (int row = 0; row < y.length; row++) {
      y[row] += dualStep * direction.dy[row];
    }
  }
}
