package org.sluice.block.newton;

/**
 * Nearly solves the equations of a {@link org.sluice.block.interior.NewtonSystem}. For each column
 * that is not <i>kept</i>, as {@link SaddlePoint} has it, the first equation holds exactly.
 */
interface Inverse extends AutoCloseable {
  /**
   * Returns to what share of their tolerances the rows should be solved. A factorization mostly
   * does far better anyway.
   */
  default double shareOfTolerance() {
    return 1e-2;
  }

  /** Takes the diagonal of Q + H, which must stay as it is while solves go on. */
  void factorize(double[] diagonal);

  /**
   * Overwrites dx and dy. An iterative method may start from dy, and stop at the rows' tolerances.
   */
  void solve(double[] force, double[] rowResidual, double[] tolerance, double[] dx, double[] dy);

  @Override
  void close();
}
