package org.sluice.composite.schemes;

import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;

/**
 * Nesterov's (5.14). A <i>stage</i> runs the accelerated method with a guess of the convexity,
 * until the composite gradient has halved. If that takes longer than the guess allows, the guess is
 * halved.
 */
public final class GuessedConvexity implements Scheme.Stepper {
  private final Landscape landscape;
  private double mu;

  /** The gradient iteration with which the stage began. */
  private Move first;

  private Accelerated stage;
  private double lipschitz;

  public GuessedConvexity(Landscape landscape, Point start, double lipschitz) {
    this.landscape = landscape;
    first = Move.searching(landscape, start, lipschitz, PrimalGradient.FACTOR);
    this.lipschitz = first.lipschitz();
    mu = first.lipschitz() / 16;
    stage = newStage();
  }

  private Accelerated newStage() {
    return new Accelerated(landscape, first.to(), lipschitz, mu, landscape.simple.convexity());
  }

  @Override
  public Move next() {
    Point x = stage.next().to();
    Move check =
        Move.searching(landscape, x, lipschitz / PrimalGradient.FACTOR, PrimalGradient.FACTOR);
    lipschitz = check.lipschitz();
    if (check.slope() <= first.slope() / 2) {
      first = check;
      stage = newStage();
    } else if (lipschitz / stage.weight() * Math.pow(1 + first.secant() / first.lipschitz(), 2)
        <= mu * mu / 4) {
      mu /= 2;
      stage = newStage();
    }
    return check;
  }
}
