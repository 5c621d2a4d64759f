package org.sluice.composite;

import java.util.Optional;
import org.sluice.composite.engine.Composed;
import org.sluice.composite.engine.Quadratic;
import org.sluice.composite.engine.RowLoss;
import org.sluice.composite.engine.Smoothings;
import org.sluice.internal.Parameters;
import org.sluice.kernel.Sizes;
import org.sluice.linalg.LinearOperator;
import org.sluice.prox.Prox;

/**
 * A differentiable function. A method calls it only on the thread that called the method, and may
 * reuse the arrays that it passes: don't change a point, or keep one past the next evaluation.
 */
@FunctionalInterface
public interface Smooth {
  /**
   * Returns the value at a point, and writes every entry of the gradient, which may hold anything
   * beforehand. A value that is infinite or NaN marks a point outside the function's domain, from
   * which a method backs away.
   */
  double evaluate(double[] point, double[] gradient);

  /** Returns the value alone, as line searches need it. Implement it if that saves work. */
  default double value(double[] point) {
    return evaluate(point, new double[point.length]);
  }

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

  /**
   * Returns {@code |A x - targets|^2 / 2}. In all functions made here, a dense or sparse matrix is
   * multiplied on the backend, and any other operator needs its transpose.
   */
  static Smooth leastSquares(LinearOperator a, double[] targets) {
    return new Composed(a, RowLoss.squared(Composed.byRow("targets", targets, a), 1));
  }

  /** Returns the sum of {@code log(1 + exp(-labels[i] (A x)[i]))}, where labels are 1 or -1. */
  static Smooth logistic(LinearOperator a, double[] labels) {
    return new Composed(a, RowLoss.logistic(Composed.byRow("labels", labels, a), 1));
  }

  /** Returns {@code x . Q x / 2 + linear . x}, for a symmetric Q. */
  static Smooth quadratic(LinearOperator q, double[] linear) {
    Sizes.requireBetween("the number of columns", q.columns(), q.rows(), q.rows());
    return new Quadratic(q, Composed.byRow("linear", linear, q));
  }

  /**
   * Returns a function that is below the greatest entry of {@code A x - targets} by at most {@code
   * width log(rows)}. The width is positive, and a smaller one makes the function less smooth.
   */
  static Smooth smoothedMaximum(LinearOperator a, double[] targets, double width) {
    Sizes.requireBetween("the number of rows", a.rows(), 1, Integer.MAX_VALUE);
    return new Composed(
        a,
        Smoothings.ofMaximum(
            Composed.byRow("targets", targets, a), Parameters.positive("width", width)));
  }

  /**
   * Returns a function that is below {@code f(A x - targets)} by at most {@code width G^2 / 2}, if
   * G bounds the norms of f's subgradients. The width is positive, and a smaller one makes the
   * function less smooth.
   */
  static Smooth smoothed(Prox f, LinearOperator a, double[] targets, double width) {
    return new Composed(
        a,
        Smoothings.envelope(
            f, Composed.byRow("targets", targets, a), Parameters.positive("width", width)));
  }
}
