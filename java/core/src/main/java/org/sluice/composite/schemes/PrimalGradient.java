package org.sluice.composite.schemes;

import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;

/** Nesterov's (3.3). */
public final class PrimalGradient implements Scheme.Stepper {
  /** His gamma_u and gamma_d. */
  public static final double FACTOR = 2;

  private final Landscape landscape;
  private final double floor;
  private double lipschitz;
  private Point y;

  public PrimalGradient(Landscape landscape, Point start, double lipschitz, double floor) {
    this.landscape = landscape;
    this.lipschitz = lipschitz;
    this.floor = floor;
    y = start;
  }

  @Override
  public Move next() {
    Move move = Move.searching(landscape, y, lipschitz, FACTOR);
    y = move.to();
    lipschitz = Math.max(floor, move.lipschitz() / FACTOR);
    return move;
  }
}
