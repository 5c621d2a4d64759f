package org.sluice.kernel;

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

  public static void requireLength(String name, double[] array, int length) {
    if (array.length != length) {
      throw new IllegalArgumentException(
          name + " has " + array.length + " entries, but needs " + length);
    }
  }
}
