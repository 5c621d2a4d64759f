package org.sluice.composite.alternating;

import org.sluice.internal.Vectors;
import org.sluice.linalg.LinearOperator;

/** Decisions on which the scenarios agree, within a ball. */
record Agreement(ScenarioTree tree, double radius) implements Coupling {
  @Override
  public LinearOperator map() {
    return LinearOperator.square(
        tree.dimension(), (y, result) -> System.arraycopy(y, 0, result, 0, y.length));
  }

  @Override
  public double value(double[] y) {
    return 0;
  }

  @Override
  public double[] minimize(double[] prices) {
    double[] mean = tree.averaged(prices);
    double norm = Vectors.norm(mean);
    return Vectors.times(norm > 0 ? -radius / norm : 0, mean);
  }

  @Override
  public double[] minimizeNear(double[] target, double step) {
    double[] mean = tree.averaged(target);
    return Vectors.times(Math.min(1, radius / Vectors.norm(mean)), mean);
  }
}
