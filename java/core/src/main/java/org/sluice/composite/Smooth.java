package org.sluice.composite;

import java.util.Optional;
import org.sluice.linalg.LinearOperator;

/**
 * A differentiable function. A method calls it only on the thread that called the method, and may
 * reuse the arrays that it passes: don't change a point, or keep one past the next evaluation.
 */
@FunctionalInterface
public interface Smooth {
  /**
   * Returns the value at a point, and writes the gradient. A value that is infinite or NaN marks a
   * point outside the function's domain, from which a method backs away.
   */
  double evaluate(double[] point, double[] gradient);

  /**
   * Returns the Hessian at a point. Without one, a method takes differences of gradients, which are
   * too coarse where the curvature changes within about 1e-8 of the point's length, as an entropy's
   * does near 0.
   */
  default Optional<LinearOperator> hessian(double[] point) {
    return Optional.empty();
  }

  /**
   * Returns the Hessian's diagonal, or an estimate. Without one, a method spends up to 33 products
   * with the Hessian on its own.
   */
  default Optional<double[]> hessianDiagonal(double[] point) {
    return Optional.empty();
  }
}
