package org.sluice;

import java.time.Duration;

/**
 * What every solver reports. Read the {@link #status} first: a figure that has no meaning under it,
 * or that the method does not have, is NaN. For flows, programs and fits, the figures are
 * recomputed from the returned point on the original data. Immutable.
 *
 * <p>Only Sluice implements this interface, which may gain methods.
 */
public interface Result {
  /** Returns how the solve ended. */
  Status status();

  /** Returns the objective at the returned point. */
  double objective();

  /**
   * Returns a value that no feasible point's objective is below. The returned prices prove it, up
   * to {@link #dualInfeasibility}.
   */
  double lowerBound();

  /**
   * Returns {@code (objective - lowerBound) / max(1, |objective|)}, unless a result says otherwise.
   */
  default double gap() {
    return (objective() - lowerBound()) / Math.max(1, Math.abs(objective()));
  }

  /** Returns the largest violation of a row or bound, each over {@code max(1, |its limit|)}. */
  double infeasibility();

  /**
   * Returns how far the prices are from proving the bound. That is the largest reduced cost that
   * would push a variable toward a side where it has no limit, each over {@code max(1, |its
   * variable's cost|)}.
   */
  double dualInfeasibility();

  /** Returns the number of iterations done. Each method says what one is. */
  int iterations();

  /**
   * Returns the name of the method that ran, as the command line spells it if it has that method.
   */
  String method();

  /**
   * Returns the backend that ran; never {@link Backend#AUTO}. A method that needs no kernel gives
   * {@link Backend#JAVA}.
   */
  Backend backend();

  /** Returns the thread budget that the solve had. */
  int threads();

  /** Returns the time that the solve took, by the clock. */
  Duration elapsed();
}
