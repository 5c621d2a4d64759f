package org.sluice.composite.engine;

import java.util.Optional;
import org.sluice.composite.Smooth;
import org.sluice.internal.Vectors;
import org.sluice.linalg.LinearOperator;

/** {@code x . Q x / 2 + linear . x}, for a symmetric Q. */
public final class Quadratic implements Smooth {
  final LinearOperator matrix;
  private final double[] linear;

  public Quadratic(LinearOperator matrix, double[] linear) {
    this.matrix = matrix;
    this.linear = linear;
  }

  Quadratic by(LinearOperator same) {
    return new Quadratic(same, linear);
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    matrix.apply(point, gradient);
    double value = Vectors.dot(point, gradient) / 2 + Vectors.dot(point, linear);
    Vectors.add(gradient, 1, linear);
    return value;
  }

  @Override
  public Optional<LinearOperator> hessian(double[] point) {
    return Optional.of(matrix);
  }
}
