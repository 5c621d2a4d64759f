package org.sluice.flow.traffic;

import org.sluice.SolveOptions;
import org.sluice.flow.assignment.FrankWolfe;
import org.sluice.flow.assignment.PathMethod;
import org.sluice.flow.assignment.Simplicial;

/**
 * A method for {@link TrafficProblem}s. Solvers are immutable, so threads may share one.
 *
 * <p>An iteration of any of them searches for shortest paths once. Where link costs have limits,
 * each finds its own feasible start, or proves that there is none. The default limit is 10,000
 * iterations.
 *
 * <p>Only Sluice implements this interface, which may gain methods.
 */
public interface TrafficSolver {
  /** Returns the solver that suits most problems, which is {@link NewtonAssignment}. */
  static TrafficSolver auto() {
    return NewtonAssignment.create();
  }

  /**
   * Returns the diagonally scaled projection over paths, one pair after another, of Jayakrishnan,
   * Tsai, Prashker and Rajadhyaksha, <i>A faster path-based algorithm for traffic assignment</i>.
   * It converges linearly.
   */
  static TrafficSolver gradientProjection() {
    return new MethodSolver("gradient-projection", PathMethod.gradientProjection(), null);
  }

  /**
   * Returns the method of Frank and Wolfe, <i>An algorithm for quadratic programming</i>. It
   * converges sublinearly, and suits gaps down to about 1e-4.
   */
  static TrafficSolver frankWolfe() {
    return new MethodSolver("frank-wolfe", FrankWolfe::plain, null);
  }

  /**
   * Returns the biconjugate Frank-Wolfe method of Mitradjieva and Lindberg, <i>The stiff is moving:
   * conjugate direction Frank-Wolfe methods with applications to traffic assignment</i>. It suits
   * gaps down to about 1e-6.
   */
  static TrafficSolver biconjugateFrankWolfe() {
    return new MethodSolver("frank-wolfe", FrankWolfe::biconjugate, null);
  }

  /**
   * Returns restricted simplicial decomposition, which takes the best mix of up to 100 loadings on
   * shortest paths. It needs fewer searches than Frank and Wolfe's method, but more work between
   * them, and suits gaps down to about 1e-6.
   */
  static TrafficSolver simplicial() {
    return new MethodSolver("simplicial", Simplicial::new, null);
  }

  /** Returns the same method, starting from an earlier solution's routes. */
  TrafficSolver withStart(TrafficStart start);

  /**
   * Solves a problem. Infeasibility, limits and interrupts are statuses, not exceptions.
   *
   * @throws IllegalArgumentException if a link cost gives a time or slope below 0 or NaN, or a time
   *     that is infinite at any flow
   * @throws org.sluice.BackendUnavailableException if the options name a backend that can't load
   */
  TrafficSolution solve(TrafficProblem problem, SolveOptions options);

  /** Solves a problem with {@link SolveOptions#defaults}. */
  default TrafficSolution solve(TrafficProblem problem) {
    return solve(problem, SolveOptions.defaults());
  }
}
