package org.sluice.kernel;

/**
 * The factorization A = L L' of dense symmetric matrices of one order, with a guard for tiny
 * pivots.
 *
 * <p>An array of the wrong length is an {@link IllegalArgumentException}. Use after {@link #close}
 * is an {@link IllegalStateException}, and so is a solve with no completed factorization.
 */
public interface DenseCholesky extends AutoCloseable {
  /** The largest order whose matrix fits in an array. */
  int MAX_ORDER = 46_340;

  /**
   * Factorizes a matrix, in place of any earlier one. Neither array is changed.
   *
   * <p>Pivot j is what is left of A(j,j) when its turn comes, before the square root. If it is NaN
   * or at most max(pivotFloor[j], 0), it is replaced by a huge value: unknown j solves to zero, and
   * the others as in the system without row and column j.
   *
   * @param lowerColumnMajor order x order entries, A(i,j) at i + j x order; those above the
   *     diagonal are not read
   * @return the number of replaced pivots
   */
  int factorize(double[] lowerColumnMajor, double[] pivotFloor);

  /** Overwrites {@code rhs} with the solution of A x = rhs. */
  void solve(double[] rhs);

  @Override
  void close();
}
