package org.sluice.cli.job;

import java.time.Duration;
import java.util.List;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.cli.display.FitText;
import org.sluice.composite.fit.Fit;
import org.sluice.composite.fit.Regression;
import org.sluice.composite.fit.RegressionSolver;
import org.sluice.io.data.Dataset;
import org.sluice.io.data.FitTables;
import org.sluice.io.result.Figures;
import org.sluice.io.result.Summary;
import org.sluice.io.result.options.FitTerms;

/**
 * Fits a model for each of some values of l1. The last is the result, unless an earlier one
 * stalled.
 */
public final class FitJob implements Job {
  private final Dataset data;
  private final FitTerms loss;
  private final Regression problem;
  private final RegressionSolver solver;
  private final double[] path;

  public FitJob(
      Dataset data, FitTerms loss, Regression problem, RegressionSolver solver, double[] path) {
    this.data = data;
    this.loss = loss;
    this.problem = problem;
    this.solver = solver;
    this.path = path;
  }

  @Override
  public String sizes() {
    return data.describe(loss == FitTerms.LOGISTIC);
  }

  @Override
  public Outcome solve(SolveOptions options, Duration read) {
    long start = System.nanoTime();
    List<Fit> fits = solver.path(problem, path, options);
    Duration solve = Duration.ofNanos(System.nanoTime() - start);
    Fit last = fits.get(fits.size() - 1);
    int iterations = 0;
    Status status = last.status();
    for (Fit fit : fits) {
      iterations += fit.iterations();
      status = fit.status() == Status.STALLED && status == Status.OPTIMAL ? Status.STALLED : status;
    }
    Figures figures =
        Figures.of(last).with("l1", last.l1()).with("nonzeros", FitTables.nonzeros(last));
    return new Outcome(
        new Summary(status, figures, false, last, iterations, read, solve),
        new FitText(data, problem.hasIntercept(), fits),
        new FitTables(data, problem.hasIntercept(), fits, path.length > 1),
        List.of());
  }
}
