package org.sluice.flow.paths;

import org.jspecify.annotations.Nullable;
import org.sluice.block.interior.Descent;
import org.sluice.block.interior.Iterate;

/** One master's solve by the interior-point method, from near the last solution to a target. */
final class MasterDescent implements Descent.Supervisor {
  /** Relative differences below this are rounding. */
  static final double ROUNDING = 1e-14;

  /** Complementarity is no difference, and can go far lower: a small row may need that. */
  private static final double LEAST_TARGET = 1e-30;

  private static final double LOOSEST_TARGET = 1e-2;

  /** The start has this many times the error as its complementarity, to have room to move. */
  private static final double ROOM = 5;

  /** Below this target a master may be the last, so its rows must hold to {@link #LATE_ROWS}. */
  private static final double LATE = 1e-5;

  private static final double LATE_ROWS = 1e-10;

  /** Steps go on past the target while each gains this factor, as far as {@link #EXACT}. */
  private static final double SUPERLINEAR = 20;

  private static final double EXACT = 1e-12;

  /** A descent that needs more steps began with too little room. The next round starts afresh. */
  private static final int MOST_STEPS = 60;

  private final double target;
  private final double rowTarget;
  private double lastError = Double.POSITIVE_INFINITY;
  private int steps;
  private @Nullable Iterate accepted;

  private MasterDescent(double wanted) {
    target = Math.min(LOOSEST_TARGET, Math.max(wanted, LEAST_TARGET));
    rowTarget = target < LATE ? Math.max(ROUNDING, Math.min(target, LATE_ROWS)) : target;
  }

  /** Starts from the pool's flows and the best prices, and ends at a share of their error. */
  static void solve(
      Master master, Penalties penalties, Decomposition state, double error, double share) {
    try (var program = new MasterProgram(master, penalties, state.kernels);
        var descent =
            new Descent(
                program,
                program,
                program.start(state.steered.prices, ROOM * error),
                state.kernels,
                state.driver)) {
      var supervisor = new MasterDescent(share * error / state.size());
      if (descent.run(supervisor) == Descent.End.SUSPECT) { // Every master is feasible.
        descent.run(supervisor);
      }
      Iterate end = supervisor.accepted;
      master.storeFlows(end == null ? descent.bestX() : end.x());
      state.prices = program.prices(end == null ? descent.bestY() : end.y());
    }
    state.loads = state.pool.loads();
  }

  @Override
  public boolean accepts(Iterate iterate) {
    double error =
        Math.max(Math.max(iterate.gap(), iterate.complementarity()), iterate.infeasibility());
    boolean racing = error * SUPERLINEAR < lastError && error > EXACT;
    lastError = error;
    boolean met =
        iterate.complementarity() <= target
            && iterate.gap() <= Math.max(ROUNDING, target)
            && iterate.infeasibility() <= rowTarget;
    accepted = met && !racing ? iterate : null;
    return accepted != null || ++steps > MOST_STEPS;
  }
}
