package org.sluice;

/** The best point that a method found for a function. Immutable. */
public interface Minimum extends Result {
  /** Returns a copy of the point. */
  double[] point();

  /** Returns at how many points the objective was evaluated. */
  long evaluations();

  /** Returns a bound that holds if the function is convex, or NaN if the method has none. */
  @Override
  double lowerBound();

  /** Returns how far the point is from stationary, as the method that found it measures that. */
  @Override
  double dualInfeasibility();
}
