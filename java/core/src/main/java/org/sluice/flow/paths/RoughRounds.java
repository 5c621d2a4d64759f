package org.sluice.flow.paths;

import org.sluice.flow.paths.pool.Certificates;
import org.sluice.flow.paths.pool.Goal;

/**
 * The first rounds, whose masters {@link Multipliers} solves. They bring the paths and the prices
 * near enough that the interior point needs only a few masters, and small ones.
 */
final class RoughRounds {
  /** They end at this relative error, beyond which they gain too slowly. */
  private static final double NEAR_ENOUGH = 3e-5;

  /** Or when the error hasn't fallen to {@link #PROGRESS} of its record for this many rounds. */
  private static final int PATIENCE = 4;

  private static final double PROGRESS = 0.8;

  /** Beyond this relative error, the rounds have more patience, up to {@link #MOST_PATIENCE}. */
  private static final double FAR = 4e-3;

  private static final int MOST_PATIENCE = 50;
  private static final int CENTRAL_ROUNDS = 3;

  /**
   * A central round's work for each path and for the cube of the links, where a rough one's is 1.
   */
  private static final double CENTRAL_PER_PATH = 5;

  private static final double CENTRAL_PER_CUBE = 3e-5;

  /** A path is dropped when it has had no flow after this many masters in a row. */
  private static final int IDLE_ROUNDS = 2;

  /** Gains may be passed over up to this share of the mismatch, even where the bound is met. */
  private static final double NEGLECT = 0.1;

  /** The first prices are too rough to be worth trying as a certificate. */
  private static final int DOUBT_AFTER = 3;

  private final Decomposition state;
  private final Goal goal;
  private final Multipliers multipliers;

  RoughRounds(Decomposition state) {
    this.state = state;
    goal = state.goal;
    boolean hasPrices = Certificates.highest(state.prices) > 0;
    multipliers = new Multipliers(goal, state.typicalCost(), hasPrices, state.kernels);
  }

  /** Runs rounds while they pay, and tells whether the goal is still the same. */
  boolean run() {
    double record = Double.POSITIVE_INFINITY;
    for (int round = 1, idle = 0; !state.isSolved(); round++) {
      state.driver.beginIteration();
      Master master = solveMaster();
      double error = addPaths();
      idle = error < PROGRESS * record ? 0 : idle + 1;
      record = idle == 0 ? error : record;
      if (round > DOUBT_AFTER && state.provesInfeasible(1)) {
        return false;
      }
      if (state.relaxSteering(error)) {
        record = Double.POSITIVE_INFINITY;
      }
      state.report();
      if (error <= NEAR_ENOUGH * state.size() || idle >= patience(master, record)) {
        break;
      }
    }
    return true;
  }

  /** While the error is large, it pays to wait for as long as a few central rounds would take. */
  private double patience(Master master, double error) {
    if (error < FAR * state.size()) {
      return PATIENCE;
    }
    double rough = (double) master.paths + goal.problem.commodities() + goal.problem.arcs();
    double central =
        CENTRAL_PER_PATH * master.paths + CENTRAL_PER_CUBE * Math.pow(master.matrix.links, 3);
    return Math.min(MOST_PATIENCE, Math.max(PATIENCE, CENTRAL_ROUNDS * central / rough));
  }

  private Master solveMaster() {
    var differences = new Differences(goal, state.pool, k -> true);
    int[] links = Rows.possible(goal, state.loads, differences, state.level(), state.prices);
    var master = new Master(goal, state.pool, state.loads, differences, links);
    state.prices = multipliers.improve(master, state.prices);
    state.pool.age((path, demand) -> path.flow == 0, IDLE_ROUNDS);
    state.loads = state.pool.loads();
    return master;
  }

  /**
   * Prices, and returns an estimate of the error. The flows are not feasible yet, so that counts
   * their <i>mismatch</i>: the worth of what the priced capacities are over or under.
   */
  private double addPaths() {
    double[] prices = state.prices;
    double[] load = state.loads.load;
    double value = state.value();
    double level = 1;
    if (goal.kind == Goal.Kind.UTILIZATION) { // The worst is noisy; the priced mean is steady.
      level = 0;
      for (int joint = 0; joint < prices.length; joint++) {
        level += prices[joint] * load[joint];
      }
      value += level - state.loads.utilization;
    }
    double mismatch = 0;
    for (int joint = 0; joint < prices.length; joint++) {
      if (prices[joint] > 0) {
        double over = load[joint] - level * goal.problem.capacity(joint);
        boolean charged = over > 0 && goal.kind == Goal.Kind.OVERFLOW;
        mismatch += Math.abs(over) * (charged ? 1 - prices[joint] : prices[joint]);
      }
    }
    state.price(Math.min(mismatch, Math.abs(value - state.steered.value) + NEGLECT * mismatch));
    return Math.max(Math.abs(value - state.steered.value), mismatch);
  }
}
