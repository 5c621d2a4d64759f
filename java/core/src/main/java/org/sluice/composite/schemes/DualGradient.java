package org.sluice.composite.schemes;

import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;

/**
 * Nesterov's (4.7). Its moves start from the estimate function's minimizers, and never from each
 * other.
 */
public final class DualGradient implements Scheme.Stepper {
  private final Landscape landscape;
  private final Estimate estimate;
  private final double floor;
  private double lipschitz;
  private Point v;

  public DualGradient(Landscape landscape, Point start, double lipschitz, double floor) {
    this.landscape = landscape;
    this.lipschitz = lipschitz;
    this.floor = floor;
    estimate = new Estimate(landscape, start, 0);
    v = start;
  }

  @Override
  public Move next() {
    Move move = Move.searching(landscape, v, lipschitz, PrimalGradient.FACTOR);
    estimate.add(1 / move.lipschitz(), v);
    v = estimate.minimizer();
    lipschitz = Math.max(floor, move.lipschitz() / PrimalGradient.FACTOR);
    return move;
  }
}
