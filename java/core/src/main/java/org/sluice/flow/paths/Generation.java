package org.sluice.flow.paths;

import org.sluice.Status;
import org.sluice.flow.paths.pool.Bound;
import org.sluice.flow.paths.pool.Goal;
import org.sluice.flow.paths.pool.Pool;
import org.sluice.flow.paths.pool.Pricing;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.Driver;
import org.sluice.internal.Workers;
import org.sluice.kernel.Kernels;

/**
 * One solve by path generation. Each round solves a {@link Master} over the paths in the {@link
 * Pool}, and {@link Pricing} then adds better ones. If the prices prove the problem infeasible, the
 * rounds start over with the least overflow as their {@link Goal}.
 */
public final class Generation implements AutoCloseable {
  private final Decomposition state;

  public Generation(
      RoutingProblem problem, double gap, Kernels kernels, Workers workers, Driver driver) {
    state = new Decomposition(problem, gap, kernels, workers, driver);
  }

  /** Returns what the {@link #best} plan claims to be, or throws when the driver does. */
  public Status run(Plan start) {
    if (!state.begin(start)) {
      return Status.INFEASIBLE;
    }
    state.report();
    CentralRounds.End end;
    do {
      end = new RoughRounds(state).run() ? finish() : CentralRounds.End.NEW_GOAL;
    } while (end == CentralRounds.End.NEW_GOAL);
    if (hasCertificate()) {
      return Status.INFEASIBLE;
    }
    return end == CentralRounds.End.SOLVED ? Status.OPTIMAL : Status.STALLED;
  }

  private CentralRounds.End finish() {
    var rounds = new CentralRounds(state);
    CentralRounds.End end = rounds.run();
    if (end == CentralRounds.End.SOLVED) {
      Traces.clear(state, rounds);
    }
    return end;
  }

  /** Returns the flows that came nearest to a solution, and the prices of the best bound. */
  public Plan best() {
    return state.best();
  }

  /** Tells whether the best plan's prices claim to prove the problem infeasible. */
  public boolean hasCertificate() {
    return state.onCost != null;
  }

  /** Returns the prices of the best bound on the problem's own objective. */
  public double[] boundPrices() {
    return ownBound().prices;
  }

  /** Returns a bound that those prices give or exceed. */
  public double bound() {
    return ownBound().value;
  }

  private Bound ownBound() {
    return state.onCost == null ? state.proven : state.onCost;
  }

  @Override
  public void close() {
    state.close();
  }
}
