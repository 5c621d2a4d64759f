package org.sluice.composite.schemes;

import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;

/**
 * Nesterov's (4.9). A convexity of the smooth function counts as the simple one's, as in (5.2).
 * That changes no step but for the name of its constant, which here is that of the whole smooth
 * function.
 */
public final class Accelerated implements Scheme.Stepper {
  /**
   * Under strong convexity A grows geometrically. The estimate begins anew long before it
   * overflows.
   */
  private static final double MOST_WEIGHT = 1e40;

  private final Landscape landscape;
  private final double smoothMu;
  private final double mu;
  private Estimate estimate;
  private Point x;
  private Point v;

  /** The L of the smooth function less its convexity. */
  double lipschitz;

  public Accelerated(
      Landscape landscape, Point start, double lipschitz, double smoothMu, double simpleMu) {
    this.landscape = landscape;
    this.lipschitz = lipschitz;
    this.smoothMu = smoothMu;
    mu = smoothMu + simpleMu;
    estimate = new Estimate(landscape, start, smoothMu);
    x = start;
    v = start;
  }

  /** Returns A. The gap is at most the start's squared distance from a minimum, over 2 A. */
  public double weight() {
    return estimate.weight;
  }

  void restart() {
    estimate = new Estimate(landscape, x, smoothMu);
    v = x;
  }

  @Override
  public Move next() {
    if (mu * weight() > MOST_WEIGHT) {
      restart();
    }
    for (; ; lipschitz *= PrimalGradient.FACTOR) {
      double c = 2 * (1 + mu * weight()) / lipschitz;
      double a = (c + Math.sqrt(c * c + 4 * c * weight())) / 2;
      Move move = Move.of(landscape, x.toward(v, a / (weight() + a)), lipschitz + smoothMu);
      if (move.fitsByGradients(smoothMu)) {
        x = move.to();
        estimate.add(a, x);
        v = estimate.minimizer();
        lipschitz = Math.max(1e-9 * move.lipschitz(), lipschitz / PrimalGradient.FACTOR);
        return move;
      }
    }
  }

  /**
   * Returns the same with a restart (5.6) whenever the gap has surely halved, for a convexity mu.
   */
  public Scheme.Stepper restartingFor(double convexity) {
    return () -> {
      if (convexity * weight() >= 2) {
        restart();
      }
      return next();
    };
  }
}
