package org.sluice.block.interior;

/**
 * A convex program in standard form: minimize a linear or quadratic f(x) subject to {@code A x = b}
 * and {@code lower <= x <= upper}. Bounds may be infinite, but never equal. It should be scaled, so
 * that typical variables and costs are near 1.
 */
public interface Program {
  int variables();

  int rows();

  double lower(int variable);

  double upper(int variable);

  /** Returns how large a variable may be expected to get, bounds aside: for most, 1. */
  default double typicalSize(int variable) {
    return 1;
  }

  /** Returns the least distance from its bounds at which a variable starts, if they leave room. */
  default double leastMargin() {
    return 1e-3;
  }

  boolean isLinear();

  /** Returns the value that the objective takes where the user's takes 1. */
  double objectiveUnit();

  /**
   * Returns what a row's residual is measured against: at most the user's max(1, |right-hand
   * side|).
   */
  double rowUnit(int row);

  /**
   * Returns f(x), and sets {@code rowResidual} to {@code b - A x} and {@code reducedCost} to the
   * gradient of f minus {@code A' y}.
   */
  double evaluate(double[] x, double[] y, double[] rowResidual, double[] reducedCost);
}
