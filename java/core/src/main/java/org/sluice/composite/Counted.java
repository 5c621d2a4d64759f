package org.sluice.composite;

import java.util.Optional;
import org.sluice.linalg.LinearOperator;

/** A function that counts its evaluations. */
final class Counted implements Smooth {
  private final Smooth function;
  private long evaluations;

  Counted(Smooth function) {
    this.function = function;
  }

  long evaluations() {
    return evaluations;
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    evaluations++;
    return function.evaluate(point, gradient);
  }

  @Override
  public Optional<LinearOperator> hessian(double[] point) {
    return function.hessian(point);
  }

  @Override
  public Optional<double[]> hessianDiagonal(double[] point) {
    return function.hessianDiagonal(point);
  }
}
