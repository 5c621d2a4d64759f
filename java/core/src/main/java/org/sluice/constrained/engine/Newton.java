package org.sluice.constrained.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sluice.composite.Smooth;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Kernels;
import org.sluice.linalg.LinearOperator;

/**
 * Newton's method on dense Hessians, within an affine set. Its line search goes by slopes alone, so
 * it is not misled by the rounding of large values.
 */
public final class Newton implements AutoCloseable {
  /**
   * Squares of the Newton decrement: below the first whole steps are safe, and below the second the
   * minimum is found.
   */
  private static final double QUADRATIC = 1e-2;

  private static final double FOUND = 1e-18;

  private static final int MOST_STEPS = 200;
  private static final int MOST_HALVINGS = 200;

  /** A pivot of this share of its diagonal entry is rounding. */
  private static final double PIVOT = 1e-15;

  /**
   * A matrix that rounding or differences have left indefinite gets its diagonal raised by ever
   * more.
   */
  private static final double RAISE = 100;

  private static final double LEAST_DIAGONAL = 1e-8;

  /** A convex function. */
  public interface Convex {
    /** Returns nothing outside its domain. */
    Optional<Local> at(double[] point);
  }

  /** A function's gradient at a point, and its Hessian's products. */
  public static final class Local {
    private static final double DIFFERENCE = 1e-6;

    private static final double LEAST_SIZE = 1e-2;

    public final double[] gradient;
    public final UnaryOperator<double[]> bend;

    public Local(double[] gradient, UnaryOperator<double[]> bend) {
      this.gradient = gradient;
      this.bend = bend;
    }

    /** Returns a multiple of a smooth function. */
    public static Optional<Local> of(Smooth function, double[] point, double factor) {
      double[] gradient = new double[point.length];
      if (!Double.isFinite(function.evaluate(point, gradient) + Vectors.norm(gradient))) {
        return Optional.empty();
      }
      UnaryOperator<double[]> bend = bendOf(function, point, gradient);
      return Optional.of(
          new Local(
              Vectors.times(factor, gradient), move -> Vectors.times(factor, bend.apply(move))));
    }

    /** Returns the products with a function's Hessian, which is asked for at the first. */
    public static UnaryOperator<double[]> bendOf(
        Smooth function, double[] point, double[] gradient) {
      List<Optional<LinearOperator>> given = new ArrayList<>();
      return move -> {
        if (given.isEmpty()) {
          given.add(function.hessian(point));
        }
        double size = Vectors.dot(move, move);
        if (given.get(0).isPresent() || size == 0) {
          return size == 0 ? move : given.get(0).get().times(move);
        }
        return difference(function, point, gradient, move, Math.sqrt(size));
      };
    }

    /**
     * Central, but for the edge of the domain. The step grows with the root of the point's size,
     * between the scale of its rounding and that of a bend.
     */
    private static double[] difference(
        Smooth function, double[] point, double[] gradient, double[] move, double norm) {
      double own = Math.abs(Vectors.dot(point, move)) / norm;
      boolean endsAtZero =
          own > 0
              && own < 1
              && DoubleStream.of(-2, 2)
                  .anyMatch(
                      way ->
                          of(function, Vectors.plus(point, way * own / norm, move), 1).isEmpty());
      double length = DIFFERENCE * (endsAtZero ? own : Math.sqrt(Math.max(own, LEAST_SIZE))) / norm;
      double[] change = new double[point.length];
      double span = 0;
      for (int way = -1; way <= 1; way += 2) {
        double[] there = new double[point.length];
        if (Double.isFinite(
            function.evaluate(Vectors.plus(point, way * length, move), there)
                + Vectors.norm(there))) {
          Vectors.add(change, way, Vectors.plus(there, -1, gradient));
          span += length;
        }
      }
      return Vectors.times(1 / span, change);
    }

    public Local plus(Local other) {
      return sum(List.of(this, other));
    }

    public static Local sum(List<Local> parts) {
      return new Local(
          total(parts, part -> part.gradient), move -> total(parts, part -> part.bend.apply(move)));
    }

    private static double[] total(List<Local> parts, Function<Local, double[]> vector) {
      double[] sum = new double[parts.get(0).gradient.length];
      parts.forEach(part -> Vectors.add(sum, 1, vector.apply(part)));
      return sum;
    }

    /** Returns the function less a linear one. */
    public Local tilted(double[] slope) {
      return new Local(Vectors.plus(gradient, -1, slope), bend);
    }
  }

  final Equations equations;
  private final int order;
  private final DenseCholesky hessian;

  /** The square of the last decrement. */
  public double decrement = Double.NaN;

  /** Steps keep to the equations. */
  public Newton(Kernels kernels, Equations equations, int order) {
    this.equations = equations;
    this.order = order;
    hessian = kernels.denseCholesky(order);
  }

  /**
   * Returns the minimum, or the point from which rounding or the limit on steps let it go no
   * further.
   *
   * @param suffices hears of each point after the start, and may end the search there
   */
  public double[] minimize(Convex function, double[] start, Predicate<double[]> suffices) {
    double[] point = start;
    Local here =
        function
            .at(point)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the functions and their gradients must be finite at the start"));
    double before = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] direction = direction(here);
      decrement = -Vectors.dot(direction, here.gradient);
      if (!(decrement > FOUND) || (before < QUADRATIC && decrement > before / 2)) {
        break;
      }
      Optional<Local> there = Optional.empty();
      double[] next = point;
      for (int halvings = 0; there.isEmpty() && halvings < MOST_HALVINGS; halvings++) {
        before = halvings == 0 ? decrement : Double.POSITIVE_INFINITY;
        next = Vectors.plus(point, Math.scalb(1.0, -halvings), direction);
        there =
            function
                .at(next)
                .filter(
                    local ->
                        Vectors.dot(local.gradient, direction)
                            <= (decrement < QUADRATIC ? decrement / 2 : 0));
      }
      here = there.orElse(here);
      point = there.isPresent() ? next : point;
      if (there.isEmpty() || suffices.test(point)) {
        break;
      }
    }
    return point;
  }

  /** With P the projection along the rows, it solves {@code (P H P + c (I - P)) d = -P g}. */
  private double[] direction(Local here) {
    double[][] columns = new double[order][];
    double[][] across = new double[order][];
    for (int j = 0; j < order; j++) {
      double[] unit = new double[order];
      unit[j] = 1;
      double[] along = equations.along(unit);
      columns[j] = equations.along(here.bend.apply(along));
      across[j] = Vectors.plus(unit, -1, along);
    }
    double typical =
        IntStream.range(0, order).mapToDouble(j -> Math.abs(columns[j][j])).average().orElse(1);
    IntStream.range(0, order).forEach(j -> Vectors.add(columns[j], typical, across[j]));
    if (!factorize(columns)) {
      return DoubleList.filled(order, Double.NaN);
    }
    double[] direction = equations.along(Vectors.times(-1, here.gradient));
    hessian.solve(direction);
    return equations.along(direction);
  }

  /** Tells whether the matrix is finite. */
  private boolean factorize(double[][] columns) {
    double[] matrix =
        IntStream.range(0, order * order)
            .mapToDouble(k -> (columns[k / order][k % order] + columns[k % order][k / order]) / 2)
            .toArray();
    double least = Math.max(LEAST_DIAGONAL * Vectors.largestMagnitude(matrix), Double.MIN_NORMAL);
    double[] sizes = IntStream.range(0, order).mapToDouble(j -> Math.abs(columns[j][j])).toArray();
    for (double share = PIVOT;
        hessian.factorize(matrix, Vectors.times(PIVOT, sizes)) > 0;
        share *= RAISE) {
      if (!Double.isFinite(share * least)) {
        return false;
      }
      for (int j = 0; j < order; j++) {
        matrix[j * order + j] += share * Math.max(sizes[j], least);
      }
    }
    return true;
  }

  @Override
  public void close() {
    hessian.close();
  }
}
