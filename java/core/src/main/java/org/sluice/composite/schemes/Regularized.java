package org.sluice.composite.schemes;

import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;

/**
 * Nesterov's section 5.2. A <i>stage</i> adds a small square about its start, and runs the
 * accelerated method for as long as its linear rate needs. One gradient iteration then gives a
 * residual that has fallen by about the accuracy.
 */
public final class Regularized implements Scheme.Stepper {
  private final Landscape landscape;
  private final double accuracy;
  private final double delta;
  private Accelerated stage;
  private Point x;

  /** The rate's bound on what is left of the stage's gap, under its root. */
  private double left = 1;

  public Regularized(Landscape landscape, Point start, double lipschitz, double accuracy) {
    this.landscape = landscape;
    this.accuracy = accuracy;
    delta = accuracy * lipschitz;
    x = start;
    stage = newStage(lipschitz);
  }

  private Accelerated newStage(double lipschitz) {
    return new Accelerated(
        landscape.with(landscape.simple.plusSquare(delta, x.x)), x, lipschitz, 0, delta);
  }

  /** Each move that is told is one of the problem itself. */
  @Override
  public Move next() {
    Move inner = stage.next();
    left /= 1 + Math.sqrt(delta / (2 * inner.lipschitz()));
    Move move = Move.searching(landscape, inner.to(), inner.lipschitz(), PrimalGradient.FACTOR);
    if (left <= accuracy) {
      left = 1;
      x = move.to();
      stage = newStage(move.lipschitz());
    }
    return move;
  }
}
