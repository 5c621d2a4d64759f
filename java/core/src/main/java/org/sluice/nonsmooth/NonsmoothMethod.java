package org.sluice.nonsmooth;

import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.internal.MeasuredMinimum;
import org.sluice.kernel.Session;
import org.sluice.nonsmooth.engine.Algorithm;
import org.sluice.nonsmooth.engine.Relaxed;
import org.sluice.nonsmooth.engine.Search;

/**
 * A bundle or subgradient method. Methods are immutable, so threads may share one. Limits and
 * interrupts are statuses, and the result then holds the best point so far.
 *
 * <p>Only Sluice extends this class, which may gain methods.
 */
public abstract class NonsmoothMethod {
  private final Algorithm algorithm;

  /**
   * For Sluice's own methods: the argument's type is not exported.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc does hide a constructor.
  protected NonsmoothMethod(Algorithm algorithm) {
    this.algorithm = algorithm;
  }

  /** Minimizes a function with no constraints. */
  public final Minimum minimize(Oracle objective, double[] start, SolveOptions options) {
    return minimize(NonsmoothProblem.of(objective), start, options);
  }

  /**
   * Solves a problem. A constraint counts as met within {@code max(gap, 1e-9)}.
   *
   * @throws OracleException if a function throws, gives what is not finite, or contradicts the
   *     convexity that the method assumes
   * @throws org.sluice.UnsuitableProblemException if the method doesn't take such constraints
   */
  public final Minimum minimize(NonsmoothProblem problem, double[] start, SolveOptions options) {
    try (var session = new Session(options, algorithm.iterationBudget())) {
      var search = new Search(session, problem.model, start, null);
      Status status = search.run(algorithm);
      return new MeasuredMinimum(
          status, search.bestPoint(), search.measures(), session.run(algorithm.name()));
    }
  }

  /** Finds the best Lagrangian bound, from prices of 0. */
  public final LagrangianBound bound(LagrangianProblem problem, SolveOptions options) {
    return bound(problem, new double[problem.rows()], options);
  }

  /**
   * Finds the best Lagrangian bound, from prices by row.
   *
   * @throws OracleException if a block throws, gives what is not finite, or is seen not to have
   *     been solved to optimality
   */
  public final LagrangianBound bound(
      LagrangianProblem problem, double[] prices, SolveOptions options) {
    try (var session = new Session(options, algorithm.iterationBudget())) {
      Relaxed outcome = problem.relaxation.solve(session, algorithm, prices);
      return new LagrangianBound(outcome, session.run(algorithm.name()));
    }
  }
}
