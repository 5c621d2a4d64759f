package org.sluice;

/**
 * How a solve ended. {@link #OPTIMAL}, {@link #CONVERGED} and {@link #STATIONARY} mean success.
 * After an early stop the point need not be feasible: see {@link Result#infeasibility}. A method
 * that keeps no best point then gives its last.
 */
public enum Status {
  /** An independent check on the original data found the point feasible and within the gap. */
  OPTIMAL,
  /** A method that has no bound met its own stopping test. */
  CONVERGED,
  /** A method that assumes no convexity found a point that is nearly stationary. */
  STATIONARY,
  /**
   * No point satisfies the constraints, by a certificate that was checked. For a {@link Minimum} or
   * a constrained one, it is the method's own finding.
   */
  INFEASIBLE,
  /** The result holds a feasible point, and a ray along which the objective falls without end. */
  UNBOUNDED,
  /** The time limit passed; the result holds the best point so far. */
  TIME_LIMIT,
  /** The iteration limit was reached; the result holds the best point so far. */
  ITERATION_LIMIT,
  /** The thread was interrupted, and still is; the result holds the best point so far. */
  INTERRUPTED,
  /** The {@link Progress.Listener} asked to stop; the result holds the best point so far. */
  CANCELLED,
  /** The method stopped making progress short of the gap; the result holds its best point. */
  STALLED
}
