package org.sluice.internal;

/** Checks of the numbers that a user gives to a method. Each returns its number. */
public final class Parameters {
  private Parameters() {}

  public static double finite(String name, double value) {
    return require(Double.isFinite(value), name, value, "finite");
  }

  public static double positive(String name, double value) {
    return require(value > 0 && Double.isFinite(value), name, value, "finite and above 0");
  }

  public static double atLeast(String name, double value, double least) {
    if (!(value >= least && Double.isFinite(value))) {
      throw refusal(name, value, "finite and at least " + least);
    }
    return value;
  }

  /** Both ends are excluded. */
  public static double between(String name, double value, double low, double high) {
    if (!(value > low && value < high)) {
      throw refusal(name, value, "above " + low + " and below " + high);
    }
    return value;
  }

  public static double require(boolean holds, String name, double value, String what) {
    if (!holds) {
      throw refusal(name, value, what);
    }
    return value;
  }

  private static IllegalArgumentException refusal(String name, double value, String what) {
    return new IllegalArgumentException(name + " is " + value + ", but must be " + what);
  }
}
