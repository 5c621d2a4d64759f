package org.sluice.composite.alternating;

import org.sluice.SolveOptions;
import org.sluice.composite.engine.Standing;
import org.sluice.composite.linearized.Alternation;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.prox.Prox;

/**
 * The method of multipliers on {@code A w = 0}, where A takes from each decision its mean over like
 * scenarios.
 */
final class Multipliers {
  /** A subproblem is solved to this share of the least penalty term so far. */
  private static final double ROUGHLY = 0.1;

  /** The errors must add up to a finite sum. */
  private static final double SHRINKING = 0.9;

  private final ScenarioTree tree;
  private final Prox cost;
  private final double penalty;
  private final double weight;
  private final SolveOptions options;
  private final double[] prices;

  Multipliers(ScenarioTree tree, double penalty, double weight, SolveOptions options) {
    this.tree = tree;
    this.penalty = penalty;
    this.weight = weight;
    this.options = options;
    cost = tree.expectedCost().on(options.backend());
    prices = new double[tree.dimension()];
  }

  void run(Standing standing) {
    double[] w = new double[prices.length];
    cost.apply(w, 1);
    standing.report(w, cost.value(w), Double.NaN, violation(w), Double.NaN);
    double residual = Double.POSITIVE_INFINITY;
    double least = Double.POSITIVE_INFINITY;
    while (Math.max(residual, violation(w)) > options.gap()) {
      double[] apart = disagreement(w);
      least = Math.min(SHRINKING * least, penalty * Vectors.dot(apart, apart) / 2);
      double enough = ROUGHLY * least;
      Alternation inner =
          AlternatingLinearization.primal(cost, new Augmented(), w, weight, options);
      standing.next();
      Alternation.Trial last =
          inner.runUntil(trial -> isSolved(inner, trial, enough), standing.session.driver);
      residual =
          Math.max(inner.residual(last), Tolerance.relative(-inner.predicted(last), inner.value()));
      inner.judge(last);
      w = inner.centre();
      Vectors.add(prices, penalty, disagreement(w));
      standing.report(w, cost.value(w), Double.NaN, violation(w), residual);
    }
  }

  private boolean isSolved(Alternation inner, Alternation.Trial trial, double enough) {
    double fall = -inner.predicted(trial);
    return Math.max(fall, inner.weight() * inner.distance(trial) * inner.distance(trial) / 2)
            <= enough
        || Math.max(inner.residual(trial), Tolerance.relative(fall, inner.value()))
            <= ROUGHLY * options.gap();
  }

  private double[] disagreement(double[] w) {
    return Vectors.plus(w, -1, tree.averaged(w));
  }

  private double violation(double[] w) {
    return Tolerance.relative(
        Vectors.largestMagnitude(disagreement(w)), Vectors.largestMagnitude(w));
  }

  /** {@code prices . A w + penalty |A w|^2 / 2}. A is a projection, and keeps the prices. */
  private final class Augmented implements Prox {
    @Override
    public double value(double[] w) {
      double[] apart = disagreement(w);
      return Vectors.dot(prices, apart) + penalty * Vectors.dot(apart, apart) / 2;
    }

    @Override
    public void apply(double[] w, double step) {
      Vectors.add(w, -step / (1 + step * penalty), Vectors.plus(prices, penalty, disagreement(w)));
    }
  }
}
