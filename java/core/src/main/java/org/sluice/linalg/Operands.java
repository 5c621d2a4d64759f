package org.sluice.linalg;

import org.sluice.internal.Vectors;

/** The check that each operator makes of its arguments. */
final class Operands {
  private Operands() {}

  static void require(LinearOperator operator, double[] x, double[] result) {
    Vectors.requireLength("x", x, operator.columns());
    Vectors.requireLength("result", result, operator.rows());
    requireApart(x, result);
  }

  static void requireTransposed(LinearOperator operator, double[] y, double[] result) {
    Vectors.requireLength("y", y, operator.rows());
    Vectors.requireLength("result", result, operator.columns());
    requireApart(y, result);
  }

  private static void requireApart(double[] x, double[] result) {
    if (x == result) {
      throw new IllegalArgumentException("x and result must be different arrays");
    }
  }
}
