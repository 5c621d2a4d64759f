package org.sluice.composite;

/**
 * When the conjugate gradients inside a projected Newton step stop. These are the three rules of
 * Bertsekas and Gafni: a number of steps, a smaller residual, and either of them or a bound.
 * Immutable.
 */
public final class InnerStop {
  /** Rounding keeps a residual from shrinking much further, and steps beyond that do harm. */
  private static final double LEAST_SHARE = 1e-14;

  /** Stands for no limit, yet ends a solve that rounding keeps from converging. */
  private static final int MANY_STEPS = 10_000;

  private final int maxSteps;
  private final double share;
  private final boolean tightens;
  private final boolean stopsAtBound;

  private InnerStop(int maxSteps, double share, boolean tightens, boolean stopsAtBound) {
    if (maxSteps < 1) {
      throw new IllegalArgumentException("steps must be at least 1, but is " + maxSteps);
    }
    if (!(share >= 0 && share < 1)) {
      throw new IllegalArgumentException("share must be at least 0 and below 1, but is " + share);
    }
    this.maxSteps = maxSteps;
    this.share = share;
    this.tightens = tightens;
    this.stopsAtBound = stopsAtBound;
  }

  /** Stops after a number of steps, at least 1. One step gives a diagonally scaled gradient. */
  public static InnerStop afterSteps(int steps) {
    return new InnerStop(steps, 0, false, false);
  }

  /**
   * Stops once the residual has shrunk to a share, below 1, of its first size; 0 gives Newton's own
   * step.
   */
  public static InnerStop atResidual(double share) {
    return new InnerStop(MANY_STEPS, share, false, false);
  }

  /**
   * Stops at a share of the residual that is the square root of the outer method's relative error,
   * and at most a half. That makes the outer method converge superlinearly.
   */
  public static InnerStop superlinear() {
    return new InnerStop(MANY_STEPS, 0.5, true, false);
  }

  /** Also stops after a number of steps, in place of any earlier number. */
  public InnerStop orAfterSteps(int steps) {
    return new InnerStop(steps, share, tightens, stopsAtBound);
  }

  /** Also stops as soon as the step would take a variable below 0. */
  public InnerStop orAtBound() {
    return new InnerStop(maxSteps, share, tightens, true);
  }

  /** Returns the most steps, which is 10,000 if no number was given. */
  public int maxSteps() {
    return maxSteps;
  }

  /**
   * Returns the share of the residual to stop at, when the outer method has this relative error.
   */
  public double residualShare(double error) {
    return Math.max(LEAST_SHARE, tightens && error < share * share ? Math.sqrt(error) : share);
  }

  /** Tells whether a bound stops the steps. */
  public boolean stopsAtBound() {
    return stopsAtBound;
  }
}
