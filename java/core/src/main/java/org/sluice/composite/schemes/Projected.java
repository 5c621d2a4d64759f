package org.sluice.composite.schemes;

import java.util.Arrays;
import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;
import org.sluice.internal.Vectors;

/**
 * Gonzaga, Karas and Rossetto's algorithms. The first is the second with no guess of the convexity
 * and a search of one step. Every point that is evaluated is a mix of projections.
 */
public final class Projected implements Scheme.Stepper {
  private static final double BETA = 1.1;
  private static final double ETA = 0.2;

  /** Their mu_min, for a first constant of 100. */
  private static final double LEAST_GUESS_SHARE = 1e-6;

  private final Landscape landscape;
  private final double knownMu;
  private final double leastGuess;

  /** Their j_max, or 0 to take the constant on trust. */
  private final int mostTrials;

  private Point x;
  private Point v;
  private double lipschitz;
  private double gamma;
  private double mu;

  public Projected(
      Landscape landscape, Point start, double lipschitz, double guessShare, int mostTrials) {
    this.landscape = landscape;
    this.mostTrials = mostTrials;
    knownMu = landscape.convexity;
    this.lipschitz = Math.max(lipschitz, (1 + 1e-9) * knownMu);
    gamma = this.lipschitz;
    mu = Math.max(knownMu, guessShare * lipschitz);
    leastGuess = LEAST_GUESS_SHARE * lipschitz;
    x = start;
    v = start;
  }

  public double gamma() {
    return gamma;
  }

  public double mu() {
    return mu;
  }

  @Override
  public Move next() {
    while (true) {
      if (gamma - knownMu < BETA * (mu - knownMu)) {
        mu = Math.max(knownMu, ETA * mu);
      }
      double alpha =
          2 * gamma / (gamma - mu + Math.sqrt((gamma - mu) * (gamma - mu) + 4 * lipschitz * gamma));
      Point y = x.toward(v, gamma * alpha / (gamma + mu * alpha));
      Move move = Move.of(landscape, y, lipschitz);
      if (mostTrials > 0 && !move.fits()) {
        lipschitz *= 2;
      } else if (mu > knownMu && (isFlatter(y, move.to()) || isFlatter(y, x))) {
        mu = ETA * mu < leastGuess ? knownMu : Math.max(knownMu, ETA * mu);
      } else {
        move = searchOn(move);
        advance(y, alpha);
        x = move.to();
        return move;
      }
    }
  }

  /** Tells whether the function falls below the parabola of the guess. */
  private boolean isFlatter(Point y, Point other) {
    return !Arrays.equals(y.x, other.x) && y.curvatureTo(other) < mu;
  }

  /**
   * Doubles the step while it fits. However far that goes, the next constant is halved only once.
   */
  private Move searchOn(Move first) {
    Move kept = first;
    for (int trial = 1; trial <= mostTrials && kept.lipschitz() / 2 > mu; trial++) {
      Move longer = Move.of(landscape, first.from(), kept.lipschitz() / 2);
      if (!longer.fits() || Arrays.equals(longer.to().x, kept.to().x)) {
        break;
      }
      lipschitz = first.lipschitz() / 2;
      kept = trial < mostTrials ? longer : kept;
    }
    return kept;
  }

  private void advance(Point y, double alpha) {
    gamma = alpha * mu + (1 - alpha) * gamma;
    double[] next = Vectors.toward(v.x, y.x, alpha * mu / gamma);
    Vectors.add(next, -alpha / gamma, y.gradient());
    v = landscape.proximal(next, alpha / gamma);
  }
}
