package org.sluice;

import java.time.Duration;

/**
 * What every solver reports. The figures are recomputed from the returned point on the original
 * data; one that has no meaning under the {@link #status} is NaN.
 */
public interface Result {
  /** Returns how the solve ended. */
  Status status();

  /** Returns the objective at the returned point. */
  double objective();

  /** Returns the bound that the returned prices prove, up to {@link #dualInfeasibility}. */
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
   * Returns the largest reduced cost that points to a missing bound, each over {@code max(1, |its
   * variable's cost|)}.
   */
  double dualInfeasibility();

  /** Returns the number of iterations done. */
  int iterations();

  /** Returns the name of the method that ran, as the command line spells it. */
  String method();

  /** Returns the backend that ran; never {@link Backend#AUTO}. */
  Backend backend();

  /** Returns the thread budget that the solve had. */
  int threads();

  /** Returns the time that the solve took. */
  Duration elapsed();
}
