package org.sluice.kernel;

/**
 * The normal equations of {@link NetworkBlocks}, solved as in Castro, <i>A specialized
 * interior-point algorithm for multicommodity network flows</i>.
 *
 * <p>With N the incidence matrix of a block, W its weights in the links, and T the scaling of the
 * arcs and of the links' slacks, the normal matrix is
 *
 * <pre>
 * [B  C]     B = diag(N T N'),   C = rows(N T W'),
 * [C' D]     D = T_links + sum of W T W',  which is diagonal.
 * </pre>
 *
 * B is factorized. The links are found by conjugate gradients on the Schur complement {@code S = D
 * - Q}, where {@code Q = C' inv(B) C} is applied but never formed. B is singular: one node in each
 * connected component is held at zero. D is raised by one part in 1e14, so that rounding leaves S
 * positive definite.
 */
public interface NetworkSchur extends AutoCloseable {
  /** Returns how many numbers the factors of B hold, which is what a product with S has to read. */
  long factorEntries();

  /**
   * Factorizes B, and preconditions by the inverse of D.
   *
   * @param scaling T, for the arcs and then the links. A link whose scaling is infinite is left
   *     out: its unknown is zero and its row is ignored.
   */
  void factorize(double[] scaling);

  /** Preconditions by the sum of {@code (inv(D) Q)^i inv(D)}, for i from 0 to {@code order}. */
  void useSeries(int order);

  /**
   * Preconditions by S itself, but with Q summed only over the arcs whose scaling times squared
   * weight reaches their link's threshold. The links that have such an arc form one dense matrix,
   * which is factorized; the others keep their diagonal.
   */
  void useExactPart(double[] threshold);

  /** Sets {@code product} to {@code S x}. */
  void multiply(double[] x, double[] product);

  /** Applies the preconditioner, an approximate inverse of S. */
  void precondition(double[] residual, double[] result);

  /**
   * Solves the normal equations, for the nodes and then the links.
   *
   * @param solution comes in with a first guess for the links
   * @return the number of conjugate gradient steps, which end when no link's residual is above its
   *     tolerance, at {@code maxSteps}, or on breakdown
   */
  int solve(double[] rightHandSide, double[] solution, double[] tolerance, int maxSteps);

  @Override
  void close();
}
