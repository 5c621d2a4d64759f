package org.sluice.flow;

import org.sluice.SolveOptions;

/** A method for {@link FlowProblem}s. Solvers hold no state, so threads may share one. */
public interface FlowSolver {
  /** Returns the solver that picks a method to suit each problem. */
  static FlowSolver auto() {
    return InteriorPoint.create();
  }

  /**
   * Solves a problem. Infeasibility, limits and interrupts are statuses, not exceptions.
   *
   * @throws org.sluice.BackendUnavailableException if the options name a backend that can't load
   */
  FlowSolution solve(FlowProblem problem, SolveOptions options);

  /** Solves a problem with {@link SolveOptions#defaults}. */
  default FlowSolution solve(FlowProblem problem) {
    return solve(problem, SolveOptions.defaults());
  }
}
