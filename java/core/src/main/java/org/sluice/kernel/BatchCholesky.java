package org.sluice.kernel;

import org.sluice.internal.Vectors;

/** Cholesky factors of many symmetric matrices with one pattern, which is analyzed once. */
public interface BatchCholesky extends AutoCloseable {
  /**
   * Factorizes all the matrices, and returns how many pivots were dropped.
   *
   * @param values the entries of one matrix after another, in the order of their {@link Shape}
   */
  int factorize(double[] values, Pivots pivots);

  /** Solves in place, where {@code x} holds a right-hand side for one matrix after another. */
  void solve(double[] x);

  @Override
  void close();

  /**
   * The pattern: entry k stands at row {@code first[k]} and column {@code second[k]}, and at its
   * mirror image. Repeats add up.
   */
  final class Shape {
    public final int order;
    public final int[] first;
    public final int[] second;
    public final int matrices;

    /** Checks the arrays, and takes them over. */
    public Shape(int order, int[] first, int[] second, int matrices) {
      Sizes.requireBetween("order", order, 0, Integer.MAX_VALUE);
      Sizes.requireBetween(
          "matrices", matrices, 1, Integer.MAX_VALUE / Math.max(1, Math.max(order, first.length)));
      Sizes.requireBetween("the length of second", second.length, first.length, first.length);
      for (int k = 0; k < first.length; k++) {
        Sizes.requireBetween("first", first[k], 0, order - 1);
        Sizes.requireBetween("second", second[k], 0, order - 1);
      }
      this.order = order;
      this.first = first;
      this.second = second;
      this.matrices = matrices;
    }

    /** Refuses an array that can't be the values of these matrices. */
    public void checkValues(double[] values) {
      Vectors.requireLength("values", values, first.length * matrices);
    }

    /** Refuses an array that can't be their right-hand sides. */
    public void checkUnknowns(double[] x) {
      Vectors.requireLength("x", x, order * matrices);
    }
  }
}
