package org.sluice.kernel;

import org.sluice.internal.Vectors;

/** The checks of sizes that both implementations of a kernel make before they compute. */
public final class Sizes {
  private Sizes() {}

  /** Returns {@code value} if it lies from {@code least} to {@code most}. */
  public static int requireBetween(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " is " + value + ", but must be from " + least + " to " + most);
    }
    return value;
  }

  /** Checks the starts of consecutive ranges, which together run from 0 to {@code total}. */
  public static void requireStarts(String name, int[] starts, int total) {
    requireBetween("the length of " + name, starts.length, 1, Integer.MAX_VALUE);
    requireBetween(name, starts[0], 0, 0);
    for (int i = 1; i < starts.length; i++) {
      requireBetween(name, starts[i], starts[i - 1], Integer.MAX_VALUE);
    }
    requireBetween("the end of " + name, starts[starts.length - 1], total, total);
  }

  /** Checks that there are {@code length} indices, each below {@code count}. */
  public static void requireIndices(String name, int[] indices, int length, int count) {
    requireBetween("the length of " + name, indices.length, length, length);
    for (int index : indices) {
      if (index < 0 || index >= count) {
        requireBetween(name, index, 0, count - 1);
      }
    }
  }

  /** Checks that there are {@code length} numbers, each finite and not negative. */
  public static void requireAmounts(String name, double[] amounts, int length) {
    Vectors.requireLength(name, amounts, length);
    for (double amount : amounts) {
      if (!(amount >= 0 && amount < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            name + " holds " + amount + ", but must be finite and at least 0");
      }
    }
  }

  public static void requireShare(String name, double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException(name + " is " + share + ", but must be from 0 to 1");
    }
  }
}
