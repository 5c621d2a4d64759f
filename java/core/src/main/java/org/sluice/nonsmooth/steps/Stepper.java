package org.sluice.nonsmooth.steps;

/** A step rule's state in one run. */
public interface Stepper {
  /**
   * Where an iteration stands.
   *
   * @param iteration from 1
   * @param norm that of the direction, or what stands in for it in an incremental method
   * @param moved the length of the last iteration's move
   */
  record Situation(int iteration, double value, double norm, double moved) {}

  /** Returns the factor of the direction at a feasible point. */
  double size(Situation now);

  /** The same at an infeasible one, whose value is how far the constraint is to fall. */
  default double sizeForConstraint(Situation now) {
    return now.value / (now.norm * now.norm);
  }

  /** Returns a bound on the minimum that the user has vouched for. */
  default double knownMinimum() {
    return Double.NEGATIVE_INFINITY;
  }

  /** Tells whether the next iteration should start from the best point. */
  default boolean returnsToBest() {
    return false;
  }

  /** Tells whether the norm should leave out entries that only push against a side of the box. */
  default boolean ignoresBlockedEntries() {
    return false;
  }

  /** Tells whether the rule now hopes for less than some fall. */
  default boolean isSpent(double fall) {
    return false;
  }
}
