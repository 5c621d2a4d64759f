package org.sluice.composite;

/** A function's value and gradient at a point. Nobody changes its arrays. */
final class Sample {
  final double[] point;
  final double[] gradient;
  final double value;

  /** Takes over the point. */
  Sample(Smooth function, double[] point) {
    this.point = point;
    gradient = new double[point.length];
    value = function.evaluate(point, gradient);
  }

  boolean isFinite() {
    boolean finite = Double.isFinite(value);
    for (double entry : gradient) {
      finite &= Double.isFinite(entry);
    }
    return finite;
  }
}
