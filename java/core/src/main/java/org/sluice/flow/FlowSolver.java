package org.sluice.flow;

import org.sluice.SolveOptions;
import org.sluice.block.ProgramSolver;
import org.sluice.flow.routing.RoutingSolver;

/**
 * A method for {@link FlowProblem}s. Solvers hold no state, so threads may share one.
 *
 * <p>Only Sluice implements this interface, which may gain methods.
 */
public interface FlowSolver {
  /**
   * Returns the solver that picks a method to suit each problem. That is the network simplex for
   * most min-cost flows, path generation for a large problem whose shape suits it, and otherwise
   * the interior point. The choice may change in any release.
   */
  static FlowSolver auto() {
    return new AutoFlowSolver();
  }

  /**
   * Returns a solver that gives problems to a method for origin-destination pairs. It applies where
   * each commodity has one source or one sink, and all may use the same arcs at the same linear
   * costs, none negative, with weights of 1 and no bounds of their own that can bind.
   */
  static FlowSolver of(RoutingSolver method) {
    return new RoutedFlows(method);
  }

  /**
   * Returns a solver that gives problems to a method for general programs, with each commodity as a
   * block.
   */
  static FlowSolver of(ProgramSolver method) {
    return new ProgrammedFlows(method);
  }

  /**
   * Solves a problem. Infeasibility, limits and interrupts are statuses, not exceptions.
   *
   * @throws org.sluice.UnsuitableProblemException if the method doesn't apply to the problem
   * @throws org.sluice.BackendUnavailableException if the options name a backend that can't load
   */
  FlowSolution solve(FlowProblem problem, SolveOptions options);

  /**
   * Returns a solver that runs this one, and then {@link org.sluice.block.PrimalPartitioning} from
   * its answer to an optimal vertex. There few flows are nonzero, and with one commodity and
   * integral data they are integral. It refuses quadratic costs.
   */
  default FlowSolver toVertex() {
    return new ToVertex(this, /* onlyIfStalled= */ false);
  }

  /** Solves a problem with {@link SolveOptions#defaults}. */
  default FlowSolution solve(FlowProblem problem) {
    return solve(problem, SolveOptions.defaults());
  }
}
