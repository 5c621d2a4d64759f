package org.sluice.composite.alternating;

import org.sluice.composite.linearized.Side;
import org.sluice.composite.linearized.Tangent;
import org.sluice.internal.Vectors;

/** The conjugate of a coupling's function at {@code -M' x}, as a function of the prices x. */
final class CoupledDual implements Side {
  private final Coupling phi;
  private double[] latest = {};

  CoupledDual(Coupling phi) {
    this.phi = phi;
  }

  @Override
  public Tangent near(double[] centre, double weight) {
    latest = phi.minimizeNear(Vectors.times(-weight, centre), weight).clone();
    double[] image = phi.map().times(latest);
    double[] prices = Vectors.plus(centre, 1 / weight, image);
    return new Tangent(
        prices, -phi.value(latest) - Vectors.dot(prices, image), Vectors.times(-1, image));
  }

  double value(double[] prices) {
    double[] y = phi.minimize(prices.clone());
    return -phi.value(y) - Vectors.dot(prices, phi.map().times(y));
  }

  /** Returns the y behind the last tangent. */
  double[] latest() {
    return latest;
  }
}
