package org.sluice.nonsmooth.bundle;

/**
 * The algorithms of Kiwiel, <i>Methods of Descent for Nondifferentiable Optimization</i>. Those
 * named {@code CONVEX} need convexity; the others find a stationary point of any semismooth
 * function. All take a box and rows. {@code FEASIBLE} ones also take inequalities that hold at the
 * start, and {@code PHASED} ones any.
 *
 * <p>Aggregation bounds the memory. Selection keeps up to one more cut than there are variables.
 */
public enum Preset {
  /** Algorithm 2.3.1: the basic method, which merges old cuts into one. */
  CONVEX_AGGREGATION("2.3.1"),
  /** Algorithm 2.5.1: the basic method, which keeps the cuts in use. */
  CONVEX_SELECTION("2.5.1"),
  /** Algorithm 3.3.1: distant cuts count for less. */
  LOCALITY_AGGREGATION("3.3.1"),
  /** Algorithm 3.5.1: 3.3.1 with selection. */
  LOCALITY_SELECTION("3.5.1"),
  /** Algorithm 3.6.1: 2.3.1 with a line search. */
  CONVEX_SEARCH("3.6.1"),
  /** Algorithm 4.3.1: distant cuts are deleted. */
  DELETION_AGGREGATION("4.3.1"),
  /** Algorithm 4.5.1: 4.3.1 with selection, with which the book's experiments were made. */
  DELETION_SELECTION("4.5.1"),
  /** Algorithm 4.6.1: 4.3.1 with rarer resets. */
  DELETION_BY_MEAN("4.6.1"),
  /** Algorithm 5.3.1: 2.3.1 under inequalities, from a feasible start. */
  CONVEX_FEASIBLE_AGGREGATION("5.3.1"),
  /** Algorithm 5.5.1: 5.3.1 with selection. */
  CONVEX_FEASIBLE_SELECTION("5.5.1"),
  /** Algorithm 5.7.1: 5.3.1 from any start. */
  CONVEX_PHASED_AGGREGATION("5.7.1"),
  /** Algorithm 5.7.5: 5.7.1 with selection. */
  CONVEX_PHASED_SELECTION("5.7.5"),
  /** Algorithm 6.3.1: 3.3.1 under inequalities, from a feasible start. */
  FEASIBLE_LOCALITY_AGGREGATION("6.3.1"),
  /** Algorithm 6.5.1: 6.3.1 with selection. */
  FEASIBLE_LOCALITY_SELECTION("6.5.1"),
  /**
   * Algorithm 6.7.1: 4.3.1 under inequalities. It evaluates the objective only at feasible points.
   */
  FEASIBLE_DELETION_AGGREGATION("6.7.1"),
  /** Algorithm 6.7.9: 6.7.1 with selection. */
  FEASIBLE_DELETION_SELECTION("6.7.9"),
  /** Algorithm 6.7.11: 6.7.1 with rarer resets. */
  FEASIBLE_DELETION_BY_MEAN("6.7.11"),
  /** Algorithm 6.7.14: 6.7.1, deleting all distant cuts at once. */
  FEASIBLE_DELETION_IN_BULK("6.7.14"),
  /** Algorithm 6.9.1: 6.3.1 from any start. */
  PHASED_LOCALITY("6.9.1"),
  /** Algorithm 7.3.1: the shortest vector in an estimate of the epsilon-subdifferential. */
  CONVEX_EPSILON_AGGREGATION("7.3.1"),
  /** Algorithm 7.5.1: 7.3.1 with selection. */
  CONVEX_EPSILON_SELECTION("7.5.1"),
  /** Algorithm 7.6.1: 7.3.1 with an epsilon that never rises. */
  CONVEX_EPSILON_FALLING("7.6.1"),
  /** Algorithm 7.7.1: 7.3.1 without convexity. */
  EPSILON("7.7.1"),
  /** Algorithm 7.8.1: 7.3.1 under inequalities, from a feasible start. */
  CONVEX_FEASIBLE_EPSILON("7.8.1"),
  /** Algorithm 7.9.1: 7.8.1 without convexity. */
  FEASIBLE_EPSILON("7.9.1");

  private final String section;

  Preset(String section) {
    this.section = section;
  }

  /** Returns its chapter, section and number in the book. */
  public String section() {
    return section;
  }
}
