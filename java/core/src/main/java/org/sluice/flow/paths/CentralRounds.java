package org.sluice.flow.paths;

import org.sluice.flow.paths.pool.Goal;
import org.sluice.flow.paths.pool.Pool;

/**
 * The rounds whose masters the interior-point method solves, each from near the last one's
 * solution.
 *
 * <p>Paths and links are dropped only in a round that brings the error to a new low. Between two
 * such rounds the master only grows, so the rounds can't cycle.
 */
final class CentralRounds {
  /** Why the rounds ended. */
  enum End {
    SOLVED,
    NEW_GOAL,
    STALLED
  }

  /** A master is solved to this share of the error, and a repair to the next. */
  private static final double TARGET = 0.1;

  private static final double REPAIR_TARGET = 0.5;

  /** Gains may be passed over up to this share of the error. */
  private static final double NEGLECT = 0.3;

  /** The error is at a new low when it is this share of the last one. */
  private static final double PROGRESS = 0.9;

  /** A path is idle if it has less than this share of the demand, and is not among the nearest. */
  private static final double IDLE_SHARE = 0.02;

  /** So many paths for each link are the nearest. They hold the prices in place. */
  private static final int NEAREST_PER_LINK = 4;

  private static final int IDLE_ROUNDS = 2;

  /** The rounds have stalled after this many that found no path, with no new low or higher cap. */
  private static final int MOST_STUCK = 25;

  private final Decomposition state;
  private final Goal goal;
  private final Rows rows;
  private final Selection selection;
  private final Penalties penalties;
  private int links;

  CentralRounds(Decomposition state) {
    this.state = state;
    goal = state.goal;
    state.prices = state.steered.prices;
    rows = new Rows(goal);
    selection = new Selection(state.pool, goal.problem.commodities());
    penalties = new Penalties(goal, state.prices, state.typicalCost());
    for (double price : state.prices) {
      links += price > 0 ? 1 : 0;
    }
  }

  End run() {
    double record = Double.POSITIVE_INFINITY;
    for (int barren = 0, stuck = 0; !state.isSolved(); ) {
      if (stuck >= MOST_STUCK) {
        return End.STALLED;
      }
      state.driver.beginIteration();
      double error = error();
      boolean newLow = error < PROGRESS * record;
      record = newLow ? error : record;
      dropPaths(newLow);
      // What is wrong may be tiny beside the error, so each round that finds nothing looks closer.
      double focus = Math.pow(TARGET, newLow ? 0 : barren);
      selection.extend(links, focus * error, !newLow);
      solveMaster(error, focus * TARGET, newLow);
      double bound = state.price(focus * NEGLECT * Math.min(error, error()));
      boolean best = bound >= state.steered.value;
      boolean grew =
          penalties.update(state.prices, state.loads, state.value() - bound, focus, best);
      if (grew && state.provesInfeasible(focus)) {
        return End.NEW_GOAL;
      }
      state.relaxSteering(error());
      state.report();
      int nothing = state.pricing.added() == 0 ? 1 : 0;
      barren = newLow ? 0 : Math.min(barren + nothing, MOST_STUCK);
      stuck = newLow || grew ? 0 : stuck + nothing;
    }
    return End.SOLVED;
  }

  /** Makes the flows feasible again after a small change, at about the same error. */
  void repair(double error) {
    selection.extend(links, error, false);
    solveMaster(error, REPAIR_TARGET, false);
  }

  /** Returns the gap between the masters' objective, with overflow charged, and its bound. */
  double error() {
    double open = state.value() + penalties.charge(state.loads, state.prices) - state.steered.value;
    return Math.max(Math.abs(open), MasterDescent.ROUNDING * state.size());
  }

  private void dropPaths(boolean mayDrop) {
    double near = state.pool.excessAtRank(NEAREST_PER_LINK * links);
    Pool.Test isIdle = (path, demand) -> path.flow < IDLE_SHARE * demand && path.excess > near;
    if (state.pool.age(isIdle, mayDrop ? IDLE_ROUNDS : Integer.MAX_VALUE)) {
      state.loads = state.pool.loads();
    }
  }

  private void solveMaster(double error, double share, boolean mayDrop) {
    var differences = new Differences(goal, state.pool, selection::contains);
    int[] joints = rows.likely(state.loads, differences, state.level(), mayDrop);
    var master = new Master(goal, state.pool, state.loads, differences, joints);
    links = joints.length;
    MasterDescent.solve(master, penalties, state, error, share);
  }
}
