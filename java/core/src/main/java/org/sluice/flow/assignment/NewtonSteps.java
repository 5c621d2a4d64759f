package org.sluice.flow.assignment;

import org.sluice.composite.InnerStop;
import org.sluice.kernel.paths.NewtonRule;
import org.sluice.kernel.paths.PathFlows;

/**
 * Finds projected Newton steps that are worth taking, and learns from each how to find the next.
 *
 * <p>A direction balances many paths against each other, so when the projection cuts some of them
 * short, Armijo's rule alone may take a thousandth of it. Two things prevent that. The cut paths
 * are held where they are, and the others solved for again; and the damping grows after a poor step
 * and shrinks after a whole one, as in the method of Levenberg and Marquardt.
 */
final class NewtonSteps {
  /** A step shorter than this has the direction refined. */
  private static final double GOOD_STEP = 0.25;

  private static final int MOST_REFINEMENTS = 5;
  private static final double SHORTEST_STEP = 1e-12;

  /** See {@link org.sluice.kernel.reference.TwoMetricProjection}. */
  private static final double FIRST_DAMPING = 0.1;

  private static final double LEAST_DAMPING = 1e-3;
  private static final double MOST_DAMPING = 100;
  private static final double DAMPING_FACTOR = 4;

  private final PathFlows paths;
  private final InnerStop stop;
  private final int leastBudget;
  private int budget;
  private double damping = FIRST_DAMPING;

  /** Conjugate gradients get {@code leastBudget} steps at first, and never more than the stop's. */
  NewtonSteps(PathFlows paths, InnerStop stop, int leastBudget) {
    this.paths = paths;
    this.stop = stop;
    this.leastBudget = leastBudget;
    budget = leastBudget;
  }

  /** Has the paths propose a step, and tells whether it lowers the objective enough. */
  boolean propose(Links links, double gap, double[] change) {
    var rule = new NewtonRule(budget, stop.residualShare(gap), stop.stopsAtBound(), damping);
    paths.aim(links.gradient, links.curvature, rule);
    for (int refinements = 0; refinements <= MOST_REFINEMENTS; refinements++) {
      if (refinements > 0) {
        paths.refine();
      }
      double step = backtrack(links, GOOD_STEP, change);
      if (step == 1 && refinements == 0) {
        damping = Math.max(LEAST_DAMPING, damping / DAMPING_FACTOR);
      } else if (step == GOOD_STEP) {
        dampMore();
      }
      if (step > 0) {
        return true;
      }
    }
    // Only the paper's own direction is sure to lead down.
    dampMore();
    paths.aim(links.gradient, links.curvature, rule);
    return backtrack(links, SHORTEST_STEP, change) > 0;
  }

  /** Armijo's rule, along the projection arc. Returns 0 if no step down to the least will do. */
  private double backtrack(Links links, double least, double[] change) {
    for (double step = 1; step >= least; step /= 2) {
      if (links.fallsEnough(change, paths.proposeStep(step, change))) {
        return step;
      }
    }
    return 0;
  }

  private void dampMore() {
    damping = Math.min(MOST_DAMPING, damping * DAMPING_FACTOR);
  }

  void raiseBudget() {
    budget = (int) Math.min(stop.maxSteps(), 2L * budget);
  }

  void lowerBudget() {
    budget = Math.max(leastBudget, budget / 2);
  }
}
