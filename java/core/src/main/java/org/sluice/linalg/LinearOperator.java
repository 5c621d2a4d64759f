package org.sluice.linalg;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import org.sluice.kernel.Sizes;

/** A matrix A that is known by its products with vectors. */
public interface LinearOperator {
  /** Returns the length of {@code A x}. */
  int rows();

  /** Returns the length of {@code x}. */
  int columns();

  /**
   * Overwrites {@code result} with {@code A x}, and leaves {@code x} as it is. They must be
   * different arrays.
   *
   * @throws IllegalArgumentException if an array has the wrong length
   */
  void apply(double[] x, double[] result);

  /**
   * Overwrites {@code result} with {@code A' y}, on the terms of {@link #apply}.
   *
   * @throws UnsupportedOperationException unless it is implemented; conjugate gradients do without
   */
  default void applyTransposed(double[] y, double[] result) {
    throw new UnsupportedOperationException(
        "the operator has no transpose; make it with LinearOperator.of");
  }

  /** Returns {@code A x} in a new array. */
  default double[] times(double[] x) {
    double[] result = new double[rows()];
    apply(x, result);
    return result;
  }

  /**
   * Returns the square operator of a function.
   *
   * @param product given {@code x} and {@code result}, both of length {@code order}, does what
   *     {@link #apply} promises; {@code result} may hold anything beforehand
   */
  static LinearOperator square(int order, BiConsumer<double[], double[]> product) {
    Sizes.requireBetween("order", order, 0, Integer.MAX_VALUE);
    return new MatrixFree(order, order, requireNonNull(product, "product"), null);
  }

  /**
   * Returns the operator of two functions, which act as in {@link #square}: A and its transpose.
   */
  static LinearOperator of(
      int rows,
      int columns,
      BiConsumer<double[], double[]> product,
      BiConsumer<double[], double[]> transposed) {
    Sizes.requireBetween("rows", rows, 0, Integer.MAX_VALUE);
    Sizes.requireBetween("columns", columns, 0, Integer.MAX_VALUE);
    return new MatrixFree(
        rows,
        columns,
        requireNonNull(product, "product"),
        requireNonNull(transposed, "transposed"));
  }
}
