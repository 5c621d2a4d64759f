package org.sluice.composite.schemes;

import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;
import org.sluice.internal.Vectors;

/**
 * Florea and Vorobyov's algorithm 3. With a fixed constant it is FISTA, in Chambolle and Pock's
 * form.
 */
public final class AcgmExtrapolated implements Scheme.Stepper {
  private final Landscape landscape;
  private final AcgmRule rule;
  private final double simpleMu;
  private final double mu;
  private Point x;
  private Point before;
  private double lipschitz;
  private double t;

  public AcgmExtrapolated(Landscape landscape, Point start, double lipschitz, AcgmRule rule) {
    this.landscape = landscape;
    this.lipschitz = lipschitz;
    this.rule = rule;
    simpleMu = landscape.simple.convexity();
    mu = landscape.convexity + simpleMu;
    x = start;
    before = start;
  }

  @Override
  public Move next() {
    double c = 1 - mu / (lipschitz + simpleMu) * t * t;
    for (double trial = rule.first(lipschitz, landscape); ; trial *= rule.growth()) {
      double q = mu / (trial + simpleMu);
      double nextT =
          (c + Math.sqrt(c * c + 4 * t * t * (trial + simpleMu) / (lipschitz + simpleMu))) / 2;
      double beta = (t - 1) / nextT * (1 - q * nextT) / (1 - q);
      Move move = Move.of(landscape, x.toward(before, -beta), trial);
      if (rule.accepts(move)) {
        before = x;
        x = move.to();
        lipschitz = move.lipschitz();
        t = nextT;
        return move;
      }
    }
  }

  /**
   * Returns the same with O'Donoghue and Candès's restart: the momentum is dropped whenever a step
   * turns back against it.
   */
  public Scheme.Stepper restarting() {
    return () -> {
      Move move = next();
      if (Vectors.dot(Vectors.plus(move.from().x, -1, x.x), Vectors.plus(x.x, -1, before.x)) > 0) {
        before = x;
        t = 0;
      }
      return move;
    };
  }
}
