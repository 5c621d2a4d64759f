package org.sluice.internal;

import java.util.Arrays;

/** Checks and arithmetic of dense vectors. */
public final class Vectors {
  /** A point this far out has left any minimum behind, and soon the range of doubles. */
  private static final double ASTRAY = 1e60;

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

  /** Returns a copy, if all entries are finite. */
  public static double[] finiteCopy(String name, double[] vector) {
    double[] copy = vector.clone();
    requireFinite(name, copy, copy.length);
    return copy;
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
      double magnitude = Math.abs(entry);
      largest = magnitude <= largest ? largest : Math.max(largest, magnitude); // Keeps a NaN.
    }
    return largest;
  }

  /** Tells whether an iterate has run off, or has a NaN. */
  public static boolean isAstray(double[] point) {
    return !(largestMagnitude(point) < ASTRAY);
  }

  /** Returns the entry that sorting would put at a place, by Hoare's selection. */
  public static double smallest(double[] vector, int place) {
    double[] x = vector.clone();
    for (int low = 0, high = x.length - 1; low < high; ) {
      double pivot = x[place];
      int left = low;
      int right = high;
      while (left <= right) {
        if (x[left] < pivot) {
          left++;
        } else if (x[right] > pivot) {
          right--;
        } else {
          double swapped = x[left];
          x[left++] = x[right];
          x[right--] = swapped;
        }
      }
      low = right < place ? left : low;
      high = place < left ? right : high;
    }
    return x[place];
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

  /** {@code target *= factor}. */
  public static void scale(double[] target, double factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] *= factor;
    }
  }

  public static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Returns the entries at some indices. */
  public static double[] select(double[] vector, int[] indices) {
    double[] chosen = new double[indices.length];
    for (int k = 0; k < chosen.length; k++) {
      chosen[k] = vector[indices[k]];
    }
    return chosen;
  }

  /** Returns the sum of the entries at some indices, such as the length of a path. */
  public static double sumAt(double[] vector, int[] indices) {
    double sum = 0;
    for (int index : indices) {
      sum += vector[index];
    }
    return sum;
  }

  /** Puts entries back where {@link #select} takes them from. */
  public static void scatter(double[] chosen, int[] indices, double[] target) {
    for (int k = 0; k < indices.length; k++) {
      target[indices[k]] = chosen[k];
    }
  }

  /** Returns the products of the entries. */
  public static double[] products(double[] left, double[] right) {
    double[] products = new double[left.length];
    for (int i = 0; i < products.length; i++) {
      products[i] = left[i] * right[i];
    }
    return products;
  }

  /** Returns {@code from + share * (to - from)}. */
  public static double[] toward(double[] from, double[] to, double share) {
    double[] mix = new double[from.length];
    for (int i = 0; i < mix.length; i++) {
      mix[i] = from[i] + share * (to[i] - from[i]);
    }
    return mix;
  }

  /** Moves {@code target} a share of the way to another vector, and exactly there if that is 1. */
  public static void blend(double[] target, double[] other, double share) {
    if (share == 1) {
      System.arraycopy(other, 0, target, 0, target.length);
    } else if (share > 0) {
      for (int i = 0; i < target.length; i++) {
        target[i] += share * (other[i] - target[i]);
      }
    }
  }

  public static double squaredDistance(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += (left[i] - right[i]) * (left[i] - right[i]);
    }
    return sum;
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
