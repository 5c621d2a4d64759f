package org.sluice.constrained.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sluice.composite.Smooth;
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

  private static final double DEPENDENT = 1e-12;

  /** A convex function. */
  public interface Convex {
    /** Returns nothing outside its domain. */
    Optional<Local> at(double[] point);
  }

  /** A function's gradient at a point, and its Hessian's products. */
  public static final class Local {
    /** Gradients are differenced over this share of the point's entries, or of the least size. */
    private static final double DIFFERENCE = 1e-7;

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
        double length =
            DIFFERENCE
                * Math.max(Math.abs(Vectors.dot(point, move)) / size, LEAST_SIZE / Math.sqrt(size));
        double[] further = new double[point.length];
        if (!Double.isFinite(function.evaluate(Vectors.plus(point, length, move), further))) {
          length = -length;
          function.evaluate(Vectors.plus(point, length, move), further);
        }
        return Vectors.times(1 / length, Vectors.plus(further, -1, gradient));
      };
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

  private final double[][] rows;
  private final int order;
  private final DenseCholesky gram;
  private final DenseCholesky hessian;

  /** The square of the last decrement. */
  public double decrement = Double.NaN;

  /** Steps keep the products with these rows as they are. */
  public Newton(Kernels kernels, double[][] rows, int order) {
    this.rows = rows;
    this.order = order;
    gram = kernels.denseCholesky(rows.length);
    hessian = kernels.denseCholesky(order);
    factorize(gram, Arrays.stream(rows).map(this::products).toArray(double[][]::new), DEPENDENT);
  }

  /**
   * Factorizes a matrix by columns, and tells whether no pivot was that share of its diagonal entry
   * or less.
   */
  public static boolean factorize(DenseCholesky cholesky, double[][] columns, double share) {
    return cholesky.factorize(
            Arrays.stream(columns).flatMapToDouble(Arrays::stream).toArray(),
            IntStream.range(0, columns.length).mapToDouble(j -> share * columns[j][j]).toArray())
        == 0;
  }

  public double[] products(double[] vector) {
    return Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, vector)).toArray();
  }

  /** Returns the weights of the mix of rows that has these products with them. */
  public double[] weights(double[] products) {
    double[] weights = products.clone();
    gram.solve(weights);
    return weights;
  }

  /** Returns the point nearest to another at which the products are these. */
  public double[] project(double[] point, double[] products) {
    double[] weights = weights(Vectors.plus(products, -1, products(point)));
    double[] nearest = point.clone();
    IntStream.range(0, rows.length).forEach(i -> Vectors.add(nearest, weights[i], rows[i]));
    return nearest;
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
      before = decrement;
      Optional<Local> there = Optional.empty();
      double[] next = point;
      for (int halvings = 0; there.isEmpty() && halvings < MOST_HALVINGS; halvings++) {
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
    double[] zero = new double[rows.length];
    double[][] columns = new double[order][];
    double[][] across = new double[order][];
    for (int j = 0; j < order; j++) {
      double[] unit = new double[order];
      unit[j] = 1;
      double[] along = project(unit, zero);
      columns[j] = project(here.bend.apply(along), zero);
      across[j] = Vectors.plus(unit, -1, along);
    }
    double typical = IntStream.range(0, order).mapToDouble(j -> columns[j][j]).average().orElse(1);
    IntStream.range(0, order).forEach(j -> Vectors.add(columns[j], typical, across[j]));
    factorize(hessian, columns, PIVOT);
    double[] direction = project(Vectors.times(-1, here.gradient), zero);
    hessian.solve(direction);
    return project(direction, zero);
  }

  @Override
  public void close() {
    gram.close();
    hessian.close();
  }
}
