package org.sluice.block;

import org.sluice.SolveOptions;

/**
 * A method for {@link QuadraticProgram}s. Solvers hold no state, so threads may share one.
 *
 * <p>Only Sluice implements this interface, which may gain methods.
 */
public interface ProgramSolver {
  /**
   * Returns the solver that suits any program: the interior point, and for a linear program on
   * which that stalls, primal partitioning from there.
   */
  static ProgramSolver auto() {
    return new ToVertex(ProgramInteriorPoint.create(), /* onlyIfStalled= */ true);
  }

  /**
   * Solves a program. Infeasibility, limits and interrupts are statuses, not exceptions.
   *
   * @throws org.sluice.UnsuitableProblemException if the objective is not convex, or the method
   *     needs blocks and none are found, or otherwise doesn't apply
   * @throws org.sluice.BackendUnavailableException if the options name a backend that can't load
   */
  ProgramSolution solve(QuadraticProgram program, SolveOptions options);

  /**
   * Returns a solver that runs this one, and then {@link PrimalPartitioning} from its answer to an
   * optimal vertex. It refuses quadratic costs.
   */
  default ProgramSolver toVertex() {
    return new ToVertex(this, /* onlyIfStalled= */ false);
  }

  /** Solves a program with {@link SolveOptions#defaults}. */
  default ProgramSolution solve(QuadraticProgram program) {
    return solve(program, SolveOptions.defaults());
  }
}
