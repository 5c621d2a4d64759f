package org.sluice.flow.model;

import org.sluice.internal.Parameters;

/** The builders' rules for single values. */
public final class Require {
  private Require() {}

  /** The limits of a side constraint. */
  public static void limits(double lower, double upper) {
    Parameters.require(
        lower < Double.POSITIVE_INFINITY, "lower", lower, "a number or minus infinity");
    Parameters.require(
        upper >= lower && upper > Double.NEGATIVE_INFINITY,
        "upper",
        upper,
        "a number of at least " + lower + ", or infinity");
  }

  public static void index(String name, int index, int count) {
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException(
          name + " must be at least 0 and below " + count + ", but is " + index);
    }
  }

  public static double finite(String name, double value) {
    return check(Double.isFinite(value), name, "finite", value);
  }

  public static double notNegative(String name, double value) {
    return check(value >= 0, name, "at least 0", value);
  }

  /** Refuses what is negative or not finite. */
  public static double amount(String name, double value) {
    return notNegative(name, finite(name, value));
  }

  public static double positive(String name, double value) {
    return check(value > 0, name, "above 0", value);
  }

  public static double weight(double weight) {
    return positive("weight", finite("weight", weight));
  }

  public static void bounds(double lower, double upper) {
    if (!(upper >= finite("the lower bound", lower))) {
      throw new IllegalArgumentException(
          "the upper bound must be at least the lower one, " + lower + ", but is " + upper);
    }
  }

  private static double check(boolean holds, String name, String rule, double value) {
    if (!holds) {
      throw new IllegalArgumentException(name + " must be " + rule + ", but is " + value);
    }
    return value;
  }
}
