package org.sluice.composite.linearized;

import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;
import org.sluice.composite.schemes.AcgmExtrapolated;
import org.sluice.composite.schemes.AcgmRule;
import org.sluice.nonsmooth.steps.Stepper;
import org.sluice.prox.Prox;

/**
 * Alternating linearization where f is smooth and has no proximal map of its own. Its subproblem is
 * strongly convex, and is solved roughly by ACGM; the tangent there is exact all the same. A move's
 * residual proves nothing, so this serves only goals that have their own test.
 */
public final class SmoothAlternation implements Scheme.Stepper {
  public static final Scheme SCHEME =
      new Scheme() {
        @Override
        public String name() {
          return "alternating-linearization";
        }

        @Override
        public Stepper begin(Landscape landscape, Point start) {
          return new SmoothAlternation(landscape, start);
        }
      };

  /** A subproblem's residual must fall to this share. */
  private static final double ROUGHLY = 0.05;

  private static final int MOST_INNER_STEPS = 200;

  /**
   * Of the Lipschitz constant. The least weight follows from it, and must keep the subproblems
   * easy.
   */
  private static final double FIRST_WEIGHT_SHARE = 5;

  private final Landscape landscape;
  private final Alternation alternation;
  private double lipschitz;
  private Point ofF;
  private Point ofH;

  private SmoothAlternation(Landscape landscape, Point start) {
    this.landscape = landscape;
    lipschitz = Scheme.firstLipschitz(0, landscape, start);
    ofF = start;
    ofH = start;
    alternation =
        new Alternation(
            Side.of(landscape.simple),
            this::near,
            this::valueAt,
            start.x,
            start.objective(),
            FIRST_WEIGHT_SHARE * lipschitz);
  }

  private double valueAt(double[] x) {
    ofH = landscape.at(x);
    return ofH.value();
  }

  private Tangent near(double[] centre, double weight) {
    var inner =
        new AcgmExtrapolated(
            landscape.with(Prox.zero().plusSquare(weight, centre)),
            ofF,
            lipschitz,
            AcgmRule.DEFAULT);
    Move move = inner.next();
    double enough = ROUGHLY * move.slope();
    for (int steps = 1; steps < MOST_INNER_STEPS && move.slope() > enough; steps++) {
      move = inner.next();
    }
    ofF = move.to();
    lipschitz = Math.max(move.lipschitz(), 1e-6 * weight);
    return new Tangent(ofF.x, ofF.value(), ofF.gradient());
  }

  @Override
  public Move next() {
    Alternation.Trial trial = alternation.trial();
    var move = new Move(ofF, ofH, alternation.weight());
    alternation.judge(trial);
    alternation.linearize(trial);
    return move;
  }
}
