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

  public static void requireLength(String name, double[] array, int length) {
    if (array.length != length) {
      throw new IllegalArgumentException(
          name + " has " + array.length + " entries, but needs " + length);
    }
  }
}
