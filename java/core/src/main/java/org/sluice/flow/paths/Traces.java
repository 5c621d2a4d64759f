package org.sluice.flow.paths;

import java.util.Arrays;
import org.sluice.flow.paths.pool.Bound;
import org.sluice.flow.paths.pool.Certificates;
import org.sluice.flow.paths.pool.Goal;
import org.sluice.flow.paths.pool.Pool;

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

  /** A repair may use this share of the gap, even if the solution was exact. */
  private static final double LEAST_ROOM = 0.1;

  private Traces() {}

  static void clear(Decomposition state, CentralRounds rounds) {
    double typical = typicalPrice(state);
    double error = Math.max(rounds.error(), LEAST_ROOM * state.wantedGap() * state.size());
    Pool.Test isTiny = (path, demand) -> path.flow <= demand * LEAST_SHARE;
    Pool.Test isTrace =
        (path, demand) -> path.flow <= demand * Math.min(MOST_SHARE, path.excess / typical);
    drop(state, isTiny);
    if (!drop(state, isTrace)) {
      rounds.repair(error);
      keepIfSolved(state);
      drop(state, isTiny);
    }
    state.loads = state.bestLoads();
    offer(state, withoutTraces(state, typical));
    if (!state.goal.isSteered()) {
      offer(state, ClosedPrices.lower(state, state.proven.prices));
    }
  }

  /** Drops paths, and tells whether the flows that are left were kept. */
  private static boolean drop(Decomposition state, Pool.Test test) {
    if (!state.pool.age(test, 1)) {
      return true;
    }
    state.loads = state.pool.loads();
    return keepIfSolved(state);
  }

  private static boolean keepIfSolved(Decomposition state) {
    if (state.isSolved()) {
      state.keepFlows();
    }
    return state.isSolved();
  }

  private static double typicalPrice(Decomposition state) {
    double highest = Certificates.highest(state.proven.prices);
    return state.goal.isSteered() && highest > 0 ? highest : state.typicalCost();
  }

  private static double[] withoutTraces(Decomposition state, double typical) {
    Goal goal = state.goal;
    double[] prices = state.proven.prices.clone();
    double level = goal.level(state.loads);
    for (int joint = 0; joint < prices.length; joint++) {
      if (prices[joint] > 0) {
        double slack = level * goal.problem.capacity(joint) - state.loads.load[joint];
        double trace = Math.max(slack / goal.typicalDemand, goal.isSteered() ? STEERED_PRICE : 0);
        prices[joint] = prices[joint] < trace * typical ? 0 : prices[joint];
      }
    }
    return goal.admissible(prices);
  }

  private static void offer(Decomposition state, double[] prices) {
    if (!Arrays.equals(prices, state.proven.prices)) {
      double value = state.pricing.bound(prices, state.goal.isSteered() ? 0 : 1);
      var bound = new Bound(value, prices);
      state.proven = state.isWithinGap(bound) ? bound : state.proven;
    }
  }
}
