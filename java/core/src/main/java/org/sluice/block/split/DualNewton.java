package org.sluice.block.split;

import java.util.Arrays;
import org.sluice.Backend;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Model;
import org.sluice.block.newton.NormalMatrix;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Backends;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.SparseCholeskyKernel;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * Solves a run of nearby quadratic programs, each from the last. If every column has a positive
 * square q and no product, the duals y give {@code x = clamp((A'y - cost) / q)}, and the dual
 * function is piecewise quadratic. Newton's method on it takes a step for each change in which
 * columns are within their bounds, and needs no new factor while they stay the same.
 *
 * <p>Other costs are replaced by a parabola that touches them at the last x and lies above them,
 * again and again. For a linear column that is the proximal point method.
 */
final class DualNewton implements AutoCloseable {
  private static final int MOST_STEPS = 200;
  private static final int MOST_TRIALS = 60;

  /** Columns at a bound keep this share of their weight in the matrix, so that it stays regular. */
  private static final double IDLE = 1e-10;

  private static final double PIVOT = 1e-14;

  /** A line search may leave this share of the first slope. */
  private static final double FLAT = 1e-3;

  /** Parabolas are renewed until their error is this share of the first one's, or rounding. */
  private static final double SETTLED = 1e-2;

  private static final double ROUNDING = 1e-14;

  /** All rows are equations. */
  private final Model model;

  private final StoredMatrix a;
  private final double[] lower;
  private final double[] upper;
  private final double[] allowed;
  private final Kernels kernels;
  private final NormalMatrix normal;
  private final SparseCholeskyKernel cholesky;
  private final double[] entries;

  /** The weights under which the matrix was factorized. */
  private final double[] weights;

  // The separable program at hand: 1 / q, cost, and x before it is clamped.
  private final double[] give;
  private final double[] cost;
  private final double[] wish;

  private final double[] residual;
  private final double[] drift;
  private int steps;

  final double[] x;
  final double[] y;

  /** Takes the relative violation that a row may have. The model's costs are not used. */
  DualNewton(Model given, double tolerance, Backend backend) {
    model = given.withSlacks();
    a = model.matrix();
    lower = model.columns().lower;
    upper = model.columns().upper;
    allowed =
        Arrays.stream(model.rows().lower)
            .map(side -> tolerance * Math.max(1, Math.abs(side)))
            .toArray();
    normal = new NormalMatrix(a, () -> {});
    kernels = Backends.open(backend, 1);
    try {
      cholesky =
          kernels.sparseCholesky(a.rows, normal.first, normal.second, Ordering.AUTOMATIC, 100);
    } catch (RuntimeException | OutOfMemoryError failure) {
      kernels.close();
      throw failure;
    }
    entries = new double[normal.first.length];
    weights = DoubleList.filled(a.columns, Double.NaN);
    give = new double[a.columns];
    cost = new double[a.columns];
    wish = new double[a.columns];
    drift = new double[a.columns];
    x = new double[a.columns];
    y = new double[a.rows];
    residual = new double[a.rows];
  }

  /** Sets the point from which the next solve starts. */
  void moveTo(Model given, double[] values, double[] duals) {
    double[] activities = given.activities(values);
    System.arraycopy(values, 0, x, 0, values.length);
    for (int j = values.length; j < x.length; j++) {
      x[j] = model.columns().clamp(j, activities[a.index[a.start[j]]]);
    }
    System.arraycopy(duals, 0, y, 0, duals.length);
  }

  /**
   * Tells whether it has succeeded.
   *
   * @param least a curvature that is small for a column of this model, and is given to those that
   *     have less
   */
  boolean solve(Costs costs, double least, Poll poll) {
    steps = 0;
    double[] extra = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double own = j < costs.diagonal.length ? costs.diagonal[j] : 0;
      double products = j < costs.diagonal.length ? sumOfSizes(costs.cross, j) : 0;
      extra[j] = own < least ? products + least : products;
      give[j] = 1 / (own + extra[j]);
    }
    double enough = Double.NaN;
    while (steps++ < MOST_STEPS) {
      double[] before = x.clone();
      for (int j = 0; j < x.length; j++) {
        cost[j] =
            (j < costs.linear.length
                    ? costs.linear[j] + (costs.isSeparable() ? 0 : costs.cross.dot(j, x))
                    : 0)
                - extra[j] * x[j];
      }
      if (!solveSeparable(poll)) {
        break;
      }
      double error = 0;
      for (int j = 0; j < x.length; j++) {
        double own = extra[j] * Math.abs(x[j] - before[j]);
        error = own > error ? own : error;
      }
      enough =
          Double.isNaN(enough)
              ? Math.max(SETTLED * error, ROUNDING * Vectors.largestMagnitude(cost))
              : enough;
      if (error <= enough) {
        return true;
      }
    }
    return false;
  }

  private static double sumOfSizes(StoredMatrix matrix, int column) {
    double sum = 0;
    for (int place = matrix.start[column]; place < matrix.start[column + 1]; place++) {
      sum += Math.abs(matrix.value[place]);
    }
    return sum;
  }

  /** The wishes are accumulated, and not made anew from y, which would magnify its rounding. */
  private boolean solveSeparable(Poll poll) {
    for (int j = 0; j < x.length; j++) {
      wish[j] = give[j] * (a.dot(j, y) - cost[j]);
    }
    for (; !measure(); steps++) {
      if (steps >= MOST_STEPS) {
        return false;
      }
      poll.run();
      factorizeIfChanged();
      double[] direction = residual.clone();
      cholesky.solve(direction);
      for (int j = 0; j < x.length; j++) {
        drift[j] = give[j] * a.dot(j, direction);
      }
      double length = search(Vectors.dot(direction, residual));
      if (!(length > 0)) {
        return false;
      }
      Vectors.add(y, length, direction);
      Vectors.add(wish, length, drift);
    }
    return true;
  }

  /** Finds x and the residual, and tells whether that is small enough. */
  private boolean measure() {
    System.arraycopy(model.rows().lower, 0, residual, 0, y.length);
    for (int j = 0; j < x.length; j++) {
      x[j] = wish[j] < lower[j] ? lower[j] : wish[j] > upper[j] ? upper[j] : wish[j];
      if (x[j] != 0) {
        a.addTo(j, -x[j], residual);
      }
    }
    for (int row = 0; row < y.length; row++) {
      if (!(Math.abs(residual[row]) <= allowed[row])) {
        return false;
      }
    }
    return true;
  }

  private void factorizeIfChanged() {
    boolean hasChanged = false;
    for (int j = 0; j < x.length; j++) {
      double weight = x[j] == wish[j] ? give[j] : IDLE * give[j];
      hasChanged |= weight != weights[j];
      weights[j] = weight;
    }
    if (hasChanged) {
      normal.form(weights, entries);
      cholesky.factorize(entries, PIVOT);
    }
  }

  /** Newton's method within a bracket, on the dual function's slope, which is piecewise linear. */
  private double search(double firstSlope) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = 1;
    for (int trial = 0; trial < MOST_TRIALS && firstSlope > 0; trial++) {
      double slope = firstSlope;
      double curvature = 0;
      for (int j = 0; j < x.length; j++) {
        double wished = wish[j] + length * drift[j];
        double reached = wished < lower[j] ? lower[j] : wished > upper[j] ? upper[j] : wished;
        if (reached != x[j]) {
          double push = drift[j] / give[j];
          slope -= push * (reached - x[j]);
          curvature += reached == wished ? push * drift[j] : 0;
        }
      }
      if (Math.abs(slope) <= FLAT * firstSlope) {
        return length;
      }
      low = slope > 0 ? length : low;
      high = slope > 0 ? high : length;
      double next = length + slope / curvature;
      length =
          next > low && next < high ? next : Double.isFinite(high) ? (low + high) / 2 : 10 * length;
    }
    return Double.isFinite(high) ? low : 0;
  }

  Backend backend() {
    return kernels.backend();
  }

  @Override
  public void close() {
    kernels.close();
  }
}
