package org.sluice.flow.paths;

/**
 * Clears a solution of the traces that an interior point leaves: tiny flows on paths that are too
 * long, and tiny prices on capacities that are not full. Of a flow and its path's excess, or a
 * price and its capacity's slack, the trace is the one that is smaller on its own scale. A change
 * is kept only if the result is still a solution.
 */
final class Traces {
  /**
   * A flow of more than this share of its demand is never a trace, and one below the next always.
   */
  private static final double MOST_SHARE = 1e-2;

  private static final double LEAST_SHARE = 1e-9;

  /** A price below this share of the highest is what the steering left. */
  private static final double STEERED_PRICE = 1e-4;

  /** An infeasibility that is not worth another master. */
  private static final double HARMLESS = 1e-10;

  private Traces() {}

  static void clear(Decomposition state, CentralRounds rounds) {
    double typical = typicalPrice(state);
    double error = rounds.error();
    Pool.Test isTiny = (path, demand) -> path.flow <= demand * LEAST_SHARE;
    Pool.Test isTrace =
        (path, demand) -> path.flow <= demand * Math.min(MOST_SHARE, path.excess / typical);
    drop(state, isTiny);
    if (!drop(state, isTrace)) {
      rounds.repair(error);
      keepIfSolved(state);
      drop(state, isTiny);
    }
    clearPrices(state, typical);
  }

  /** Drops paths, and tells whether the flows that are left were kept. */
  private static boolean drop(Decomposition state, Pool.Test test) {
    double allowed = Math.max(HARMLESS, state.bestLoads().infeasibility);
    if (!state.pool.age(test, 1)) {
      return true;
    }
    state.loads = state.pool.loads();
    return state.loads.infeasibility <= allowed && keepIfSolved(state);
  }

  private static boolean keepIfSolved(Decomposition state) {
    if (state.isSolved()) {
      state.keepFlows();
    }
    return state.isSolved();
  }

  private static double typicalPrice(Decomposition state) {
    double highest = 0;
    for (double price : state.proven.prices) {
      highest = Math.max(highest, price);
    }
    return state.goal.isSteered() && highest > 0 ? highest : state.typicalCost();
  }

  private static void clearPrices(Decomposition state, double typical) {
    Goal goal = state.goal;
    state.loads = state.bestLoads();
    double[] prices = state.proven.prices.clone();
    double level = goal.level(state.loads);
    boolean cleared = false;
    for (int joint = 0; joint < prices.length; joint++) {
      if (prices[joint] > 0) {
        double slack = level * goal.problem.capacity(joint) - state.loads.load[joint];
        double trace = Math.max(slack / goal.typicalDemand, goal.isSteered() ? STEERED_PRICE : 0);
        prices[joint] = prices[joint] < trace * typical ? 0 : prices[joint];
        cleared |= prices[joint] == 0;
      }
    }
    if (cleared) {
      goal.admissible(prices);
      var bound =
          new Decomposition.Bound(state.pricing.bound(prices, goal.isSteered() ? 0 : 1), prices);
      state.proven = state.isWithinGap(bound) ? bound : state.proven;
    }
  }
}
