package org.sluice.internal;

/** Checks and arithmetic of dense vectors. */
public final class Vectors {
  private Vectors() {}

  public static void requireLength(String name, double[] vector, int length) {
    if (vector.length != length) {
      throw new IllegalArgumentException(
          name + " has " + vector.length + " entries, but needs " + length);
    }
  }

  public static void requireFinite(String name, double[] vector, int length) {
    requireLength(name, vector, length);
    for (int i = 0; i < length; i++) {
      if (!Double.isFinite(vector[i])) {
        throw new IllegalArgumentException(
            name + "[" + i + "] is " + vector[i] + ", but must be finite");
      }
    }
  }

  /** Checks that each interval holds a finite number. */
  public static void requireBox(double[] lower, double[] upper, int length) {
    requireLength("lower", lower, length);
    requireLength("upper", upper, length);
    for (int i = 0; i < length; i++) {
      if (!(upper[i] - lower[i] >= 0)) {
        throw new IllegalArgumentException(
            "no number lies between the bounds " + lower[i] + " and " + upper[i] + " at " + i);
      }
    }
  }

  public static double largestMagnitude(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  public static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  /** Returns the Euclidean norm of a vector whose squares stay in range. */
  public static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  /** {@code target += factor * vector}. */
  public static void add(double[] target, double factor, double[] vector) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * vector[i];
    }
  }

  /** Returns {@code base + factor * vector}. */
  public static double[] plus(double[] base, double factor, double[] vector) {
    double[] sum = base.clone();
    add(sum, factor, vector);
    return sum;
  }

  public static double[] times(double factor, double[] vector) {
    return plus(new double[vector.length], factor, vector);
  }

  /** Returns a copy times 2 to a power, which takes no rounding. */
  public static double[] scaled(double[] vector, int exponent) {
    double[] copy = new double[vector.length];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = Math.scalb(vector[i], exponent);
    }
    return copy;
  }
}
