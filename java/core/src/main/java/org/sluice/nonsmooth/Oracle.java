package org.sluice.nonsmooth;

/**
 * A function that need not be differentiable. A method calls it on the thread that called the
 * method.
 */
@FunctionalInterface
public interface Oracle {
  /**
   * Returns the value at a point, and writes one subgradient: for a maximum of smooth functions,
   * the gradient of any that attains it. All must be finite. Keep neither array.
   *
   * @param subgradient comes filled with zeros
   */
  double evaluate(double[] point, double[] subgradient);
}
