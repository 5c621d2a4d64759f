package org.sluice.block.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sluice.internal.Driver;
import org.sluice.internal.Vectors;

/**
 * The superbasic variables, and the objective as a function of them alone. With Z the paper's
 * matrix, it multiplies by Z and by Z'.
 */
final class Subspace {
  private static final double ROOT_EPSILON = 0x1p-26;

  /**
   * Conjugate gradients leave at most this share of the gradient, and take at most so many steps
   * for each variable.
   */
  private static final double FORCING = 0.1;

  private static final int STEPS_PER_VARIABLE = 2;

  final List<Integer> members = new ArrayList<>();
  private final BasicPoint point;
  private final SmoothCost objective;
  private final Driver driver;
  private final double[] values;
  private final double[] slopes;

  Subspace(BasicPoint point, SmoothCost objective, Driver driver) {
    this.point = point;
    this.objective = objective;
    this.driver = driver;
    values = new double[point.form.columns];
    slopes = new double[values.length];
  }

  /** Returns the move of all variables that goes with one of the superbasic ones. */
  double[] expand(double[] move) {
    double[] whole = new double[point.x.length];
    for (int i = 0; i < move.length; i++) {
      whole[members.get(i)] = move[i];
    }
    point.basis.complete(whole);
    return whole;
  }

  /** Returns the superbasic variables' reduced costs. */
  double[] reduce(double[] gradient, double[] y) {
    return members.stream()
        .mapToDouble(variable -> gradient[variable] - point.form.dot(variable, y))
        .toArray();
  }

  /** Evaluates the objective after a move, within the bounds. The gradient is by variable. */
  double evaluate(double[] move, double length, double[] gradient) {
    Arrays.setAll(values, j -> point.form.bounds.clamp(j, point.x[j] + length * move[j]));
    double value = objective.evaluate(values, slopes);
    System.arraycopy(slopes, 0, gradient, 0, slopes.length);
    return value + 0 * Vectors.largestMagnitude(slopes);
  }

  /**
   * Solves Newton's equations by conjugate gradients, as far as the gradient's size warrants.
   *
   * @param share that size over a typical one
   */
  double[] truncatedNewton(double[] gradient, double[] reduced, double share) {
    double[] p = new double[reduced.length];
    double[] residual = reduced.clone();
    double[] direction = Vectors.times(-1, reduced);
    double square = Vectors.dot(residual, residual);
    double enough = square * Math.pow(Math.max(ROOT_EPSILON, Math.min(FORCING, share)), 2);
    for (int step = 0; step <= STEPS_PER_VARIABLE * p.length && square > enough; step++) {
      driver.poll();
      double[] bent = hessianTimes(direction, gradient);
      double curvature = Vectors.dot(direction, bent);
      if (!(curvature > ROOT_EPSILON * Vectors.norm(direction) * Vectors.norm(bent))) {
        return step == 0 ? direction : p;
      }
      Vectors.add(p, square / curvature, direction);
      Vectors.add(residual, square / curvature, bent);
      double next = Vectors.dot(residual, residual);
      direction = Vectors.plus(Vectors.times(next / square, direction), -1, residual);
      square = next;
    }
    return p;
  }

  /** By a difference of gradients, which may be taken just outside the bounds. */
  private double[] hessianTimes(double[] direction, double[] gradient) {
    double[] move = expand(direction);
    double reach = 0;
    for (int j = 0; j < values.length; j++) {
      reach = move[j] == 0 ? reach : Math.max(reach, Math.abs(point.x[j]));
    }
    double length = ROOT_EPSILON * (1 + reach) / Vectors.largestMagnitude(move);
    Arrays.setAll(values, j -> point.x[j] + length * move[j]);
    double[] change = new double[move.length];
    double validity = 0 * objective.evaluate(values, slopes);
    for (int j = 0; j < values.length; j++) {
      change[j] = (slopes[j] - gradient[j]) / length + validity;
    }
    return reduce(change, point.basis.duals(change));
  }
}
