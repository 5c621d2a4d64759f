package org.sluice.flow.routing;

import org.sluice.SolveOptions;
import org.sluice.flow.FlowSolver;

/**
 * A method for {@link RoutingProblem}s. Solvers hold no state, so threads may share one.
 *
 * <p>Only Sluice implements this interface, which may gain methods.
 */
public interface RoutingSolver {
  /**
   * Returns the solver that picks a method to suit each problem's shape. That is {@link
   * PathGeneration}, unless there are few origins and many capacities that will be full. The choice
   * may change in any release.
   */
  static RoutingSolver auto() {
    return new AutoRoutingSolver();
  }

  /**
   * Returns a solver that gives problems to a node-arc method, with one commodity for each origin,
   * and splits the flows into routes. Its memory grows with origins times arcs, and it can't
   * minimize utilization.
   */
  static RoutingSolver of(FlowSolver method) {
    return new NodeArcRouting(method);
  }

  /**
   * Solves a problem. Infeasibility, limits and interrupts are statuses, not exceptions.
   *
   * @throws org.sluice.UnsuitableProblemException if the method doesn't apply to the problem
   * @throws org.sluice.BackendUnavailableException if the options name a backend that can't load
   */
  RoutingSolution solve(RoutingProblem problem, SolveOptions options);

  /** Solves a problem with {@link SolveOptions#defaults}. */
  default RoutingSolution solve(RoutingProblem problem) {
    return solve(problem, SolveOptions.defaults());
  }
}
