package org.sluice;

/**
 * Where a method for a function ended: at its best point, or at its last if it keeps no other. The
 * figures are the method's own, with no independent check. Immutable.
 *
 * <p>Only Sluice implements this interface, which may gain methods.
 */
public interface Minimum extends Result {
  /** Returns a copy of the point. */
  double[] point();

  /**
   * Returns at how many points the objective was evaluated. A method that works through subproblems
   * counts only its own iterates.
   */
  long evaluations();

  /** Returns a bound that holds if the function is convex, or NaN if the method has none. */
  @Override
  double lowerBound();

  /** Returns how far the point is from stationary, as the method that found it measures that. */
  @Override
  double dualInfeasibility();
}
