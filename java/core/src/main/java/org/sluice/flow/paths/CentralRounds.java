package org.sluice.flow.paths;

import org.sluice.block.interior.Descent;
import org.sluice.block.interior.Iterate;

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

  /** A master is solved to this share of the error, and at least to {@link #LOOSEST}. */
  private static final double TARGET = 0.1;

  private static final double LOOSEST = 1e-2;

  /**
   * A master starts with this many times the error as its complementarity, to have room to move.
   */
  private static final double ROOM = 5;

  /** A repair ends at this share of the error, with rows that hold to this share of that. */
  private static final double REPAIR_TARGET = 0.5;

  private static final double REPAIR_ROWS = 1e-3;

  /** Relative errors below this are rounding. */
  private static final double TIGHTEST = 1e-14;

  /** Steps go on past the target while each gains this factor: they end on the exact solution. */
  private static final double SUPERLINEAR = 20;

  private static final double EXACT = 1e-12;

  /** Gains may be passed over up to this share of the error. */
  private static final double NEGLECT = 0.3;

  /** The error is at a new low when it is this share of the last one. */
  private static final double PROGRESS = 0.9;

  /** A path is idle if it has less than this share of the demand, and is not among the nearest. */
  private static final double IDLE_SHARE = 0.02;

  /** So many paths for each link are the nearest. They hold the prices in place. */
  private static final int NEAREST_PER_LINK = 4;

  private static final int IDLE_ROUNDS = 2;

  /** The rounds have stalled after this many that found no path since the last new low. */
  private static final int MOST_BARREN = 30;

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
    for (int barren = 0; !state.isSolved(); ) {
      if (barren >= MOST_BARREN) {
        return End.STALLED;
      }
      state.driver.beginIteration();
      double error = error();
      boolean newLow = error < PROGRESS * record;
      record = newLow ? error : record;
      dropPaths(newLow);
      selection.extend(links, error, !newLow);
      // A round that found nothing asks the next master for more.
      solveMaster(error, TARGET * Math.pow(TARGET, newLow ? 0 : barren), 1, newLow);
      double bound = state.price(NEGLECT * Math.min(error, error()));
      boolean best = bound >= state.steered.value;
      if (penalties.update(state.prices, state.loads, state.value() - bound, best)
          && state.provesInfeasible()) {
        return End.NEW_GOAL;
      }
      state.relaxSteering(error());
      state.report();
      barren = newLow ? 0 : barren + (state.pricing.added() == 0 ? 1 : 0);
    }
    return End.SOLVED;
  }

  /** Makes the flows feasible again after a small change, at about the same error. */
  void repair(double error) {
    selection.extend(links, error, false);
    solveMaster(error, REPAIR_TARGET, REPAIR_ROWS, false);
  }

  /** Returns the gap between the masters' objective, with overflow charged, and its bound. */
  double error() {
    double open = state.value() + penalties.charge(state.loads, state.prices) - state.steered.value;
    return Math.max(Math.abs(open), TIGHTEST * state.size());
  }

  private void dropPaths(boolean mayDrop) {
    double near = state.pool.excessAtRank(NEAREST_PER_LINK * links);
    Pool.Test isIdle = (path, demand) -> path.flow < IDLE_SHARE * demand && path.excess > near;
    if (state.pool.age(isIdle, mayDrop ? IDLE_ROUNDS : Integer.MAX_VALUE)) {
      state.loads = state.pool.loads();
    }
  }

  /** Starts from the pool's flows and the best prices, and ends at a share of the error. */
  private void solveMaster(double error, double share, double rowShare, boolean mayDrop) {
    var differences = new Differences(goal, state.pool, selection::contains);
    int[] joints = rows.likely(state.loads, differences, state.level(), mayDrop);
    var master = new Master(goal, state.pool, state.loads, differences, joints);
    links = joints.length;
    try (var program = new MasterProgram(master, penalties, state.kernels)) {
      var descent =
          new Descent(
              program,
              program,
              program.start(state.steered.prices, ROOM * error),
              state.workers,
              state.driver);
      var finish = new Finish(Math.min(LOOSEST, share * error / state.size()), rowShare);
      if (descent.run(finish) == Descent.End.SUSPECT) { // Every master is feasible.
        descent.run(finish);
      }
      master.storeFlows(descent.bestX());
      state.prices = program.prices(descent.bestY());
    }
    state.loads = state.pool.loads();
  }

  /** Ends a master's descent. */
  private static final class Finish implements Descent.Supervisor {
    private final double target;
    private final double rowShare;
    private double last = Double.POSITIVE_INFINITY;

    Finish(double target, double rowShare) {
      this.target = Math.max(target, TIGHTEST);
      this.rowShare = rowShare;
    }

    @Override
    public boolean accepts(Iterate iterate) {
      double error =
          Math.max(Math.max(iterate.gap(), iterate.complementarity()), iterate.infeasibility());
      boolean racing = error * SUPERLINEAR < last && error > EXACT;
      last = error;
      return error <= target
          && iterate.infeasibility() <= Math.max(TIGHTEST, rowShare * target)
          && !racing;
    }
  }
}
