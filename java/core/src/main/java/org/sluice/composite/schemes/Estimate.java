package org.sluice.composite.schemes;

import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Point;
import org.sluice.internal.Vectors;

/**
 * Nesterov's estimate function: {@code s . x + A simple(x) + |x - origin|^2 / 2} and a constant,
 * where s sums gradients by their weights, and A the weights. A convexity mu of the smooth function
 * turns each linearization into a parabola.
 */
final class Estimate {
  /** A. */
  double weight;

  private final Landscape landscape;
  private final double convexity;

  /** The origin, less each weight times its parabola's slope at 0. */
  private final double[] pull;

  Estimate(Landscape landscape, Point origin, double convexity) {
    this.landscape = landscape;
    this.convexity = convexity;
    pull = origin.x.clone();
  }

  void add(double itsWeight, Point at) {
    weight += itsWeight;
    Vectors.add(pull, -itsWeight, at.gradient());
    Vectors.add(pull, itsWeight * convexity, at.x);
  }

  /** Returns v. */
  Point minimizer() {
    double curvature = 1 + convexity * weight;
    return landscape.proximal(Vectors.times(1 / curvature, pull), weight / curvature);
  }
}
