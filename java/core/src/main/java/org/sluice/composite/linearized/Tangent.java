package org.sluice.composite.linearized;

import org.sluice.internal.Vectors;

/** A function's value and one subgradient at a point. Nobody changes its arrays. */
public final class Tangent {
  public final double[] point;
  public final double value;
  public final double[] slope;

  public Tangent(double[] point, double value, double[] slope) {
    this.point = point;
    this.value = value;
    this.slope = slope;
  }

  double at(double[] other) {
    return value + Vectors.dot(slope, Vectors.plus(other, -1, point));
  }
}
