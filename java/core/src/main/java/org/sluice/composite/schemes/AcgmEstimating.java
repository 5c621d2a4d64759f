package org.sluice.composite.schemes;

import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;

/** Florea and Vorobyov's algorithm 2. A and gamma are kept over gamma, which would overflow. */
public final class AcgmEstimating implements Scheme.Stepper {
  private final Landscape landscape;
  private final AcgmRule rule;
  private final double simpleMu;
  private Point x;
  private Point v;
  private double lipschitz;

  /** A over gamma. */
  private double weight;

  public AcgmEstimating(Landscape landscape, Point start, double lipschitz, AcgmRule rule) {
    this.landscape = landscape;
    this.lipschitz = lipschitz;
    this.rule = rule;
    simpleMu = landscape.simple.convexity();
    x = start;
    v = start;
  }

  @Override
  public Move next() {
    double mu = landscape.convexity + simpleMu;
    double c = 1 + weight * mu;
    for (double trial = rule.first(lipschitz, landscape); ; trial *= rule.growth()) {
      double excess = trial - landscape.convexity;
      double a = (c + Math.sqrt(c * c + 4 * excess * weight)) / (2 * excess);
      double gamma = 1 + a * mu;
      Move move = Move.of(landscape, x.toward(v, a / (weight * gamma + a)), trial);
      if (rule.accepts(move)) {
        // Their (64), with y written out: v lies on the line through the last two iterates.
        v = x.toward(move.to(), 1 + weight / a);
        x = move.to();
        lipschitz = move.lipschitz();
        weight = (weight + a) / gamma;
        return move;
      }
    }
  }

  /** Returns A over gamma, where gamma is 1 + mu A. */
  public double weight() {
    return weight;
  }

  public Point vertex() {
    return v;
  }
}
