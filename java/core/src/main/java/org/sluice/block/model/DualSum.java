package org.sluice.block.model;

import org.sluice.internal.Sum;

/** The dual function, term by term. */
final class DualSum {
  private final Sum sum = new Sum();

  private double violation;

  /** Begins with the rows' terms. A dual of the wrong sign is a violation, over the unit. */
  static DualSum ofRows(Limits rows, double[] y, double unit) {
    var dual = new DualSum();
    for (int row = 0; row < y.length; row++) {
      dual.addLeast(y[row], 0, rows, row, unit);
    }
    return dual;
  }

  void add(double term) {
    sum.add(term);
  }

  /**
   * Adds the least of {@code slope t + curvature t^2 / 2} over an interval. If there is none, t is
   * the other limit, or 0, and the slope is a violation.
   */
  void addLeast(double slope, double curvature, Limits limits, int index, double unit) {
    if (curvature > 0 || (curvature < 0 && limits.isFixed(index))) {
      double at = limits.clamp(index, -slope / curvature);
      add(at * (slope + curvature * at / 2));
    } else if (Double.isFinite(slope < 0 ? limits.upper[index] : limits.lower[index])) {
      add(endFor(slope, limits, index) * slope);
    } else if (slope != 0) {
      addAt(endFor(slope, limits, index), slope, unit);
    }
  }

  /** Returns the limit that a slope points to, or else the other, or else 0. */
  static double endFor(double slope, Limits limits, int index) {
    double own = slope < 0 ? limits.upper[index] : limits.lower[index];
    double other = slope < 0 ? limits.lower[index] : limits.upper[index];
    return Double.isFinite(own) ? own : Double.isFinite(other) ? other : 0;
  }

  /** Adds a term at a point that need not be its least, and counts its slope as a violation. */
  void addAt(double at, double slope, double unit) {
    violation = Math.max(violation, Math.abs(slope) / unit);
    add(at * slope);
  }

  double value() {
    return sum.value();
  }

  double violation() {
    return violation;
  }
}
