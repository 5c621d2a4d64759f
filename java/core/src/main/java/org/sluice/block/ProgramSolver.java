package org.sluice.block;

import org.sluice.SolveOptions;

/** A method for {@link QuadraticProgram}s. Solvers hold no state, so threads may share one. */
public interface ProgramSolver {
  /** Returns the solver that suits any program: the interior point. */
  static ProgramSolver auto() {
    return ProgramInteriorPoint.create();
  }

  /**
   * Solves a program. Infeasibility, limits and interrupts are statuses, not exceptions.
   *
   * @throws org.sluice.UnsuitableProblemException if the objective is not convex, or the method
   *     needs blocks and none are found
   * @throws org.sluice.BackendUnavailableException if the options name a backend that can't load
   */
  ProgramSolution solve(QuadraticProgram program, SolveOptions options);

  /** Solves a program with {@link SolveOptions#defaults}. */
  default ProgramSolution solve(QuadraticProgram program) {
    return solve(program, SolveOptions.defaults());
  }
}
