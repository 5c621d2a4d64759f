package org.sluice.linalg;

import java.time.Duration;
import org.sluice.Status;

/** Where an iterative solve of {@code A x = b} ended. Immutable. */
public final class LinearSolution {
  private final Status status;
  private final double[] x;
  private final double relativeResidual;
  private final int iterations;
  private final Duration elapsed;

  LinearSolution(
      Status status, double[] x, double relativeResidual, int iterations, Duration elapsed) {
    this.status = status;
    this.x = x;
    this.relativeResidual = relativeResidual;
    this.iterations = iterations;
    this.elapsed = elapsed;
  }

  /**
   * Returns {@link Status#CONVERGED} if {@link #relativeResidual} is within the gap. Otherwise it
   * is the limit or request that ended the solve, or {@link Status#STALLED}: rounding allows no
   * smaller residual, or an operator is not positive definite.
   */
  public Status status() {
    return status;
  }

  /** Returns the last iterate, which of all the iterates has the least error in A's norm. */
  public double[] point() {
    return x.clone();
  }

  /**
   * Returns {@code |b - A x| / |b|} in the Euclidean norm, recomputed from {@link #point}; 0 if b
   * is zero.
   */
  public double relativeResidual() {
    return relativeResidual;
  }

  /** Returns the number of iterations done. */
  public int iterations() {
    return iterations;
  }

  /** Returns the time that the solve took. */
  public Duration elapsed() {
    return elapsed;
  }

  @Override
  public String toString() {
    return status + " after " + iterations + " iterations, relative residual " + relativeResidual;
  }
}
