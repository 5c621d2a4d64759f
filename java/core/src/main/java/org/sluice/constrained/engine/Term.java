package org.sluice.constrained.engine;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sluice.composite.Smooth;
import org.sluice.internal.Vectors;
import org.sluice.linalg.LinearOperator;
import org.sluice.prox.Prox;

/** A function of a map h of the variables. Most are constraints, whose function is a set. */
public final class Term {
  /** What the function is. */
  public enum Kind {
    ZERO,
    NONPOSITIVE,
    SECOND_ORDER,
    SEMIDEFINITE,
    OTHER
  }

  public final Kind kind;
  public final Prox outer;
  public final int rows;

  /** The number of variables, or -1 if any will do. */
  public final int columns;

  public final boolean isAffine;
  private final Function<double[], Image> map;

  /**
   * The map at a point: its value, its Jacobian, and if it is not affine, the products with its one
   * entry's Hessian.
   */
  public static final class Image {
    public final double[] value;
    public final LinearOperator jacobian;
    public final UnaryOperator<double[]> bend;

    Image(double[] value, LinearOperator jacobian, UnaryOperator<double[]> bend) {
      this.value = value;
      this.jacobian = jacobian;
      this.bend = bend;
    }

    public double[] transposeTimes(double[] weights) {
      double[] product = new double[jacobian.columns()];
      jacobian.applyTransposed(weights, product);
      return product;
    }
  }

  private Term(
      Kind kind,
      Prox outer,
      int rows,
      int columns,
      boolean isAffine,
      Function<double[], Image> map) {
    this.kind = kind;
    this.outer = outer;
    this.rows = rows;
    this.columns = columns;
    this.isAffine = isAffine;
    this.map = map;
  }

  public static Term affine(Kind kind, Prox outer, LinearOperator matrix, double[] offset) {
    Vectors.requireFinite("the vector", offset, matrix.rows());
    return new Term(
        kind,
        outer,
        matrix.rows(),
        matrix.columns(),
        true,
        x -> new Image(Vectors.plus(matrix.times(x), 1, offset), matrix, UnaryOperator.identity()));
  }

  public static Term smooth(Kind kind, Prox outer, Smooth function) {
    return new Term(
        kind,
        outer,
        1,
        -1,
        false,
        x -> {
          double[] gradient = new double[x.length];
          double[] value = {function.evaluate(x, gradient)};
          LinearOperator row =
              LinearOperator.of(
                  1,
                  x.length,
                  (move, result) -> result[0] = Vectors.dot(gradient, move),
                  (weight, result) -> Arrays.setAll(result, j -> weight[0] * gradient[j]));
          return new Image(value, row, Newton.Local.bendOf(function, x, gradient));
        });
  }

  public Image at(double[] point) {
    return map.apply(point);
  }

  /** Returns the same of one more variable, which adds its multiple of a direction to h. */
  Term shifted(double[] direction) {
    return new Term(
        kind,
        outer,
        rows,
        -1,
        isAffine,
        x -> {
          int last = x.length - 1;
          Image own = at(Arrays.copyOf(x, last));
          LinearOperator jacobian =
              LinearOperator.of(
                  rows,
                  x.length,
                  (move, result) ->
                      System.arraycopy(
                          Vectors.plus(
                              own.jacobian.times(Arrays.copyOf(move, last)), move[last], direction),
                          0,
                          result,
                          0,
                          rows),
                  (weights, result) -> {
                    System.arraycopy(own.transposeTimes(weights), 0, result, 0, last);
                    result[last] = Vectors.dot(weights, direction);
                  });
          return new Image(
              Vectors.plus(own.value, x[last], direction),
              jacobian,
              move -> Arrays.copyOf(own.bend.apply(Arrays.copyOf(move, last)), x.length));
        });
  }
}
