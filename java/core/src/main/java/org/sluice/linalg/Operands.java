package org.sluice.linalg;

import org.sluice.internal.Vectors;

/** The check that each operator makes of its arguments. */
final class Operands {
  private Operands() {}

  static void require(LinearOperator operator, double[] x, double[] result) {
    Vectors.requireLength("x", x, operator.columns());
    Vectors.requireLength("result", result, operator.rows());
    if (x == result) {
      throw new IllegalArgumentException("x and result must be different arrays");
    }
  }
}
