package org.sluice.kernel.paths;

/**
 * Products with the matrix A of some {@link PathColumns}, and for a positive diagonal H, solutions
 * of
 *
 * <pre>
 * H dx - A' dy = force
 *        A dx  = residual
 * </pre>
 *
 * <p>Call 1/H the weights, and a column's entries in the links its vector. Eliminating dx and the
 * blocks' rows leaves the Schur complement on the links,
 *
 * <pre>S = sum over columns of  weight (vector - mean) (vector - mean)'</pre>
 *
 * where the mean is the weighted mean of the vectors in the column's block, or zero for a loose
 * column. Only differences within a block appear, so nothing cancels however widely the weights
 * range. S is factorized; a link that depends on the others keeps its first guess.
 *
 * <p>An array of the wrong length is an {@link IllegalArgumentException}. Use after {@link #close}
 * is an {@link IllegalStateException}, and so is a solve with no completed factorization.
 */
public interface PathSchur extends AutoCloseable {
  /** Subtracts A x from {@code byRow}, and A' y from {@code byColumn}. */
  void subtractProducts(double[] x, double[] y, double[] byRow, double[] byColumn);

  /** Forms and factorizes S, where H is {@code curvature}. */
  void factorize(double[] curvature);

  /**
   * Solves the system, and refines the solution while a link is off by more than its tolerance and
   * that helps. The first equation and the blocks' rows hold but for rounding.
   *
   * @param tolerance by row; those of the blocks are not read
   * @param dy comes in with a first guess for the links
   */
  void solve(double[] force, double[] residual, double[] tolerance, double[] dx, double[] dy);

  @Override
  void close();
}
