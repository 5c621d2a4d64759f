package org.sluice.linalg;

import org.sluice.kernel.Sizes;

/** Checks and norms of dense vectors. */
final class Vectors {
  private Vectors() {}

  static void requireOperands(LinearOperator operator, double[] x, double[] result) {
    Sizes.requireLength("x", x, operator.columns());
    Sizes.requireLength("result", result, operator.rows());
    if (x == result) {
      throw new IllegalArgumentException("x and result must be different arrays");
    }
  }

  static void requireFinite(String name, double[] vector, int length) {
    Sizes.requireLength(name, vector, length);
    for (int i = 0; i < length; i++) {
      if (!Double.isFinite(vector[i])) {
        throw new IllegalArgumentException(
            name + "[" + i + "] is " + vector[i] + ", but must be finite");
      }
    }
  }

  static double largestMagnitude(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /** Returns the Euclidean norm of a vector whose squares stay in range. */
  static double norm(double[] vector) {
    double sum = 0;
    for (double entry : vector) {
      sum += entry * entry;
    }
    return Math.sqrt(sum);
  }

  /** Returns a copy times 2 to a power, which takes no rounding. */
  static double[] scaled(double[] vector, int exponent) {
    double[] copy = new double[vector.length];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = Math.scalb(vector[i], exponent);
    }
    return copy;
  }
}
