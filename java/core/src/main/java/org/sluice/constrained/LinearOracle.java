package org.sluice.constrained;

/**
 * A convex function c, or a set on which it is 0, known by what minimizes it plus a linear
 * function.
 */
@FunctionalInterface
public interface LinearOracle {
  /**
   * Writes a point that minimizes {@code slope . point + c(point)}, and returns c there. There must
   * always be one. If it is an extreme point, methods end finitely on polyhedral data.
   *
   * @param point comes filled with zeros
   */
  double minimize(double[] slope, double[] point);
}
