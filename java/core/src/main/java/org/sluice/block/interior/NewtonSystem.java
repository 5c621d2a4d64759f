package org.sluice.block.interior;

/**
 * The linear algebra of an interior-point step on a {@link Program}: with Q the Hessian of its
 * objective and H the barrier's diagonal curvature, it solves
 *
 * <pre>
 * (Q + H) dx - A' dy = force
 *       A dx         = rowResidual
 * </pre>
 */
public interface NewtonSystem {
  /** Prepares to solve at the point {@code x}, where H is {@code curvature}. */
  void factorize(double[] x, double[] curvature);

  /**
   * Solves the first equation exactly, and the second to within a tolerance for each row if it can.
   *
   * @param dy comes in as a first guess
   */
  void solve(double[] force, double[] rowResidual, double[] tolerance, double[] dx, double[] dy);
}
