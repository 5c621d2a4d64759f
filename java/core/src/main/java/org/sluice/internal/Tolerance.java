package org.sluice.internal;

/** How every check measures a violation, and how much it allows. */
public final class Tolerance {
  /** Rows are never held to less than this, whatever the gap. */
  private static final double LEAST = 1e-9;

  private Tolerance() {}

  /** Returns the relative violation that a row may have at a gap. */
  public static double ofRows(double gap) {
    return Math.max(gap, LEAST);
  }

  /** Returns by how much a value passes a limit, relatively. */
  public static double excess(double value, double limit) {
    return value <= limit ? 0 : relative(value - limit, limit);
  }

  public static double relative(double amount, double scale) {
    return amount / Math.max(1, Math.abs(scale));
  }
}
