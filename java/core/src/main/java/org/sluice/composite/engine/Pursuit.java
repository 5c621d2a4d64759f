package org.sluice.composite.engine;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.internal.Driver;
import org.sluice.internal.Vectors;

/** The one loop of all composite methods: it steps, reports and stops. */
public final class Pursuit {
  public static final int ITERATION_BUDGET = 100_000;

  /**
   * A run has stalled if this many iterations, and as many as went before, have bettered nothing.
   */
  private static final int PATIENCE = 1000;

  /** Values that differ by less than this share may differ by rounding alone. */
  private static final double NOISE = 1e-13;

  private final Landscape landscape;
  private final Goal goal;
  private Point best;
  private @Nullable Move bestMove;

  public Pursuit(Landscape landscape, Goal goal, double[] start) {
    this.landscape = landscape;
    this.goal = goal;
    best = landscape.start(start);
  }

  public Status run(Scheme scheme) {
    Driver driver = landscape.session.driver;
    try {
      driver.report(best.objective(), goal.lowerBound(), 0);
      return descendAndRestart(scheme, driver);
    } catch (CancellationException stop) {
      return driver.stopStatus(stop);
    }
  }

  /** No step is short enough once momentum has left the domain. A restart drops it. */
  private Status descendAndRestart(Scheme scheme, Driver driver) {
    for (Point origin = best; ; ) {
      if (converges(scheme, origin, driver)) {
        return Status.CONVERGED;
      }
      Point next = best.isFinite() ? best : origin.toward(best, 0.5);
      if (!(landscape.hasEdge && next.objective() < origin.objective() && next.isFinite())) {
        return Status.STALLED;
      }
      origin = next;
    }
  }

  private boolean converges(Scheme scheme, Point origin, Driver driver) {
    try {
      return descend(scheme.begin(landscape, origin), driver) == Status.CONVERGED;
    } catch (Stall stall) {
      return false;
    }
  }

  private Status descend(Scheme.Stepper stepper, Driver driver) {
    double leastDistance = Double.POSITIVE_INFINITY;
    for (int steps = 1, lastGain = 0; steps - lastGain <= Math.max(PATIENCE, lastGain); steps++) {
      driver.beginIteration();
      Move move = stepper.next();
      double fall = best.objective() - move.to().objective();
      double noise = NOISE * Math.abs(best.objective());
      if (!Double.isFinite(fall) || Vectors.isAstray(move.to().x)) {
        break;
      }
      if (fall >= -noise) {
        keep(move);
      }
      double distance = goal.distance(move, best);
      driver.report(move.to().objective(), goal.lowerBound(), 0);
      if (distance <= 1) {
        if (Double.isNaN(goal.lowerBound())) {
          keep(move); // It is this point's residual that is small.
        }
        return Status.CONVERGED;
      }
      lastGain = fall > noise || distance < leastDistance ? steps : lastGain;
      leastDistance = distance < leastDistance ? distance : leastDistance;
    }
    return Status.STALLED;
  }

  private void keep(Move move) {
    best = move.to();
    bestMove = move;
  }

  public Point best() {
    return best;
  }

  /** Returns the residual of the move that led to the best point, or NaN if none did. */
  public double residual() {
    return bestMove == null ? Double.NaN : bestMove.residual();
  }
}
