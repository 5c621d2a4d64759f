package org.sluice.kernel.composite;

/**
 * A matrix A on a backend. Beyond its products, it serves a quadratic model over some
 * <i>selected</i> columns S, whose Hessian is H = S' D S for a diagonal D of row weights. Vectors
 * of the model go by the selection's order.
 */
public interface MatrixKernel extends AutoCloseable {
  /** Takes time only for the entries of x that are not 0. */
  void times(double[] x, double[] result);

  void transposeTimes(double[] y, double[] result);

  /** Returns each column's sum of squares. */
  double[] squares();

  /**
   * Selects columns in ascending order, and returns the diagonal of H. The row weights are at least
   * 0.
   */
  double[] select(int[] columns, double[] rowWeights);

  /**
   * Minimizes the model plus {@code penalty[j] (l1 |x[j]| + l2 x[j]^2 / 2)} along each selected
   * column in turn, until no slope, over the root of its diagonal, passes the tolerance. A column
   * with a diagonal of 0 is passed over.
   *
   * @param dual by row, such that S' dual is the model's gradient; it follows x
   * @return the sweeps that it took, or more than {@code mostSweeps} if they were too few
   */
  int sweep(
      double[] x,
      double[] dual,
      double[] penalty,
      double l1,
      double l2,
      double tolerance,
      int mostSweeps);

  /** Forms H, which the next two need. Its order is at most {@code DenseCholesky.MAX_ORDER}. */
  void formGram();

  void gramTimes(double[] x, double[] result);

  /**
   * Solves with the rows and columns of H that {@code face} lists, plus a diagonal. The other two
   * arguments go by the face's order.
   */
  void solveFace(int[] face, double[] diagonal, double[] rhs);

  @Override
  void close();
}
