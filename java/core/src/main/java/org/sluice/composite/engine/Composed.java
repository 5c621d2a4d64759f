package org.sluice.composite.engine;

import org.sluice.composite.Smooth;
import org.sluice.internal.Vectors;
import org.sluice.linalg.LinearOperator;

/**
 * {@code outer(A x)}. Methods keep {@code A x} with each point, so a mix of points needs no
 * product. If the function is quadratic, its gradient mixes too.
 */
public record Composed(LinearOperator operator, Smooth outer) implements Smooth {
  /** Returns a checked copy of a vector with an entry for each row. */
  public static double[] byRow(String name, double[] vector, LinearOperator operator) {
    Vectors.requireLength(name, vector, operator.rows());
    return Vectors.finiteCopy(name, vector);
  }

  @Override
  public double value(double[] point) {
    return outer.value(operator.times(point));
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    double[] dual = new double[operator.rows()];
    double value = outer.evaluate(operator.times(point), dual);
    operator.applyTransposed(dual, gradient);
    return value;
  }
}
