package org.sluice.composite.fit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.CompositeMethod;
import org.sluice.composite.engine.Pursuit;
import org.sluice.composite.engine.Scheme;
import org.sluice.composite.linearized.SmoothAlternation;
import org.sluice.composite.regression.Design;
import org.sluice.composite.regression.Fitting;
import org.sluice.internal.Parameters;
import org.sluice.internal.Run;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;

/**
 * A method for {@link Regression}s. Immutable, so threads may share one. The default limit is
 * 100,000 iterations, and for a whole path that times the number of its fits.
 */
public final class RegressionSolver {
  private final @Nullable Scheme scheme;
  private final double @Nullable [] weights;
  private final double intercept;

  private RegressionSolver(@Nullable Scheme scheme, double @Nullable [] weights, double intercept) {
    this.scheme = scheme;
    this.weights = weights;
    this.intercept = intercept;
  }

  /** Returns the fastest solver: a proximal Newton method on working sets. */
  public static RegressionSolver auto() {
    return new RegressionSolver(null, null, 0);
  }

  /**
   * Returns a solver that runs a gradient method on all weights, with the features' mean squares as
   * its metric.
   */
  public static RegressionSolver of(CompositeMethod method) {
    return new RegressionSolver(Scheme.OF_METHOD.apply(method), null, 0);
  }

  /**
   * Returns a solver that alternates between penalty and loss. An inner gradient method solves the
   * loss's subproblems.
   */
  public static RegressionSolver alternatingLinearization() {
    return new RegressionSolver(SmoothAlternation.SCHEME, null, 0);
  }

  /**
   * Starts from these weights, by feature, instead of from 0. The intercept counts only if the
   * problem has one.
   */
  public RegressionSolver withStart(double[] firstWeights, double firstIntercept) {
    return new RegressionSolver(
        scheme,
        Vectors.finiteCopy("weights", firstWeights),
        Parameters.finite("intercept", firstIntercept));
  }

  /** Solves a problem. Limits and interrupts are statuses, and the fit is then the best so far. */
  public Fit solve(Regression problem, SolveOptions options) {
    return path(problem, new double[] {problem.design.l1()}, options).get(0);
  }

  /** Solves a problem with {@link SolveOptions#defaults}. */
  public Fit solve(Regression problem) {
    return solve(problem, SolveOptions.defaults());
  }

  /**
   * Solves a problem for each l1 in turn, in place of its own, each from the fit before. Give them
   * in descending order. The options' limits hold for the whole path, which ends with the fit that
   * meets one.
   */
  public List<Fit> path(Regression problem, double[] l1, SolveOptions options) {
    List<Design> designs = new ArrayList<>();
    for (double each : l1) {
      designs.add(problem.withL1(each).design);
    }
    double[] x = start(problem);
    List<Fit> fits = new ArrayList<>();
    int budget = (int) Math.min(Integer.MAX_VALUE, (long) l1.length * Pursuit.ITERATION_BUDGET);
    try (var session = new Session(options, budget)) {
      var fitting = new Fitting(session, problem.design.matrix());
      var before = new Run("", options.backend(), 0, 0, Duration.ZERO);
      for (Design design : designs) {
        Fitting.Outcome outcome = fitting.fit(design, scheme, x);
        Run all = session.run(scheme == null ? "working-sets" : scheme.name());
        fits.add(
            new Fit(
                design,
                problem.centring,
                outcome,
                new Run(
                    all.method(),
                    all.backend(),
                    all.threads(),
                    all.iterations() - before.iterations(),
                    all.elapsed().minus(before.elapsed()))));
        if (!List.of(Status.OPTIMAL, Status.CONVERGED, Status.STALLED).contains(outcome.status)) {
          break;
        }
        x = outcome.x;
        before = all;
      }
    }
    return List.copyOf(fits);
  }

  private double[] start(Regression problem) {
    double[] x = new double[problem.design.matrix().columns];
    if (weights != null) {
      Vectors.requireLength("the start", weights, problem.features());
      System.arraycopy(weights, 0, x, 0, weights.length);
    }
    if (problem.hasIntercept()) {
      x[problem.features()] =
          weights != null
              ? intercept + problem.centring.offset(weights)
              : problem.design.loss().bestConstant();
    }
    return x;
  }
}
