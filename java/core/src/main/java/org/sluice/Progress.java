package org.sluice;

import java.time.Duration;

/**
 * A running method's own estimate of where it stands. Unlike a {@link Result} it is unchecked, and
 * a figure that the method doesn't have at this point is NaN. Immutable, so a listener may keep it.
 *
 * <p>Only Sluice implements this interface, which may gain methods.
 */
public interface Progress {
  /** Returns the number of iterations done. */
  int iterations();

  /** Returns the objective at the current point, which need not be feasible. */
  double objective();

  /** Returns the current estimate of a lower bound. */
  double lowerBound();

  /** Returns the gap, measured as the method's {@link Result#gap} is. */
  double gap();

  /** Returns the largest relative violation of a constraint. */
  double infeasibility();

  /** Returns the time since the solve began. */
  Duration elapsed();

  /** Hears of each iteration, on the thread that called the solver. */
  @FunctionalInterface
  interface Listener {
    /**
     * Returns true to go on, or false to end the solve as {@link Status#CANCELLED}. What it throws
     * also ends the solve, and reaches the solver's caller.
     */
    boolean proceed(Progress progress);
  }
}
