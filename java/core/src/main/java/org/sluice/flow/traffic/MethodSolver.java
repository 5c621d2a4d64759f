package org.sluice.flow.traffic;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.assignment.Assignment;
import org.sluice.flow.assignment.Method;
import org.sluice.flow.assignment.check.Proofs;
import org.sluice.internal.Driver;
import org.sluice.internal.Run;
import org.sluice.internal.Workers;
import org.sluice.kernel.Backends;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.paths.LoadedPaths;

/** Runs a {@link Method} under the options' limits. */
record MethodSolver(String name, Method.Factory method, @Nullable TrafficStart start)
    implements TrafficSolver {
  /** Only the baselines come near it. */
  private static final int ITERATION_BUDGET = 10_000;

  @Override
  public TrafficSolver withStart(TrafficStart start) {
    return new MethodSolver(name, method, requireNonNull(start, "start"));
  }

  @Override
  public TrafficSolution solve(TrafficProblem problem, SolveOptions options) {
    try (Kernels kernels = Backends.open(options.backend(), options.threads());
        Workers workers = new Workers(options.threads());
        Driver driver = new Driver(options, ITERATION_BUDGET)) {
      driver.watch(kernels::cancel);
      var proofs = new Proofs(problem, workers, driver::poll);
      var assignment = new Assignment(problem, options.gap(), proofs, driver);
      double startShare = Double.NaN;
      Status status;
      try {
        LoadedPaths paths =
            start == null ? LoadedPaths.none() : start.pathsFor(problem, driver::poll);
        startShare = start == null ? Double.NaN : shareServed(problem, paths);
        status = assignment.run(method, paths, kernels);
      } catch (CancellationException stop) {
        status = driver.stopStatus(stop);
      }
      var check = new TrafficCheck(problem, assignment.audit());
      var run =
          new Run(
              name, kernels.backend(), options.threads(), driver.iterations(), driver.elapsed());
      return new TrafficSolution(
          problem, status, check, assignment.certificate(), assignment.history(), startShare, run);
    }
  }

  /** The paths ascend by pair. Demand that stays at its origin needs none, and doesn't count. */
  private static double shareServed(TrafficProblem problem, LoadedPaths paths) {
    double served = 0;
    double all = 0;
    for (int k = 0, path = 0; k < problem.commodities(); k++) {
      while (path < paths.size() && paths.pair[path] < k) {
        path++;
      }
      served += path < paths.size() && paths.pair[path] == k ? problem.demand(k) : 0;
      all += problem.origin(k) == problem.destination(k) ? 0 : problem.demand(k);
    }
    return all > 0 ? served / all : 1;
  }
}
