package org.sluice.kernel;

/**
 * The factorization P A P' = L S L' of sparse symmetric matrices of one pattern, with a guard for
 * tiny pivots. S holds the pivots' signs, which the analysis fixes.
 *
 * <p>An array of the wrong length is an {@link IllegalArgumentException}. Use after {@link #close}
 * is an {@link IllegalStateException}, and so is a solve with no completed factorization.
 */
public interface SparseCholeskyKernel extends AutoCloseable {
  /** Returns the number of nonzeros of L, with its diagonal. */
  long nonzeros();

  /** Returns the work of a factorization: the sum of the squares of L's column counts. */
  double flops();

  /**
   * Factorizes a matrix, in place of any earlier one.
   *
   * <p>With A(j,j) taken times its sign, pivot j is what is left of it when its turn comes, before
   * the square root. If it is at most max(pivotTolerance x A(j,j), 0), it is replaced: unknown j
   * solves to zero, and the others as in the system without row and column j.
   *
   * @param values a finite value for each analyzed entry; not changed
   * @return the unknowns whose pivots were replaced, ascending
   */
  int[] factorize(double[] values, double pivotTolerance);

  /** Overwrites {@code rhs} with the solution of A x = rhs. */
  void solve(double[] rhs);

  @Override
  void close();
}
