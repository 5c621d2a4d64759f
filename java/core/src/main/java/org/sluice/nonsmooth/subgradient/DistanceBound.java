package org.sluice.nonsmooth.subgradient;

/**
 * Boyd and Mutapcic's equation 4: a bound on the minimum, from one on the start's distance to it.
 */
final class DistanceBound {
  private double sizes;
  private double values;
  private double squares;

  DistanceBound(double distance) {
    squares = distance * distance;
  }

  /** Takes a plain step, and returns the bound after it. */
  double add(double size, double value, double norm) {
    sizes += size;
    values += size * value;
    squares += size * norm * size * norm;
    return (values - squares / 2) / sizes;
  }
}
