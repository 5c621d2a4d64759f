package org.sluice.flow.routing;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.paths.Generation;
import org.sluice.flow.paths.Plan;
import org.sluice.internal.Driver;
import org.sluice.internal.Run;
import org.sluice.internal.Workers;
import org.sluice.kernel.Backends;
import org.sluice.kernel.Kernels;

/**
 * The decomposition of Dantzig and Wolfe, <i>Decomposition principle for linear programs</i>, with
 * paths as its columns. Immutable: {@link #withStart} makes a copy.
 *
 * <p>An iteration solves a master problem over the paths so far by the interior-point method, and
 * then adds the paths that are shorter under its prices. Each master is solved only a little beyond
 * the current gap, as in Gondzio, González-Brevis and Munari, <i>New developments in the
 * primal-dual column generation technique</i>, so the prices stay central and steady. The default
 * limit is 10,000 iterations.
 */
public final class PathGeneration implements RoutingSolver {
  /** A commodity gains one path in an iteration, and a large one may need thousands. */
  private static final int ITERATION_BUDGET = 10_000;

  /** The part of the promised second that a stopped run may spend on a certificate. */
  private static final long GRACE_NANOS = 400_000_000;

  private final @Nullable RoutingStart start;

  private PathGeneration(@Nullable RoutingStart start) {
    this.start = start;
  }

  /** Returns the method, starting from each commodity's cheapest route. */
  public static PathGeneration create() {
    return new PathGeneration(null);
  }

  /** Starts from the routes and prices of an earlier solution instead. */
  public PathGeneration withStart(RoutingStart start) {
    return new PathGeneration(requireNonNull(start, "start"));
  }

  @Override
  public RoutingSolution solve(RoutingProblem problem, SolveOptions options) {
    try (Kernels kernels = Backends.open(options.backend(), options.threads());
        Workers workers = new Workers(options.threads());
        Driver driver = new Driver(options, ITERATION_BUDGET);
        Generation generation = new Generation(problem, options.gap(), kernels, workers, driver)) {
      driver.watch(kernels::cancel);
      Verdict verdict;
      try {
        Status claim =
            generation.run(start == null ? Plan.empty(problem) : StartMatch.of(problem, start));
        var duality = new Duality(problem, workers, driver::poll);
        Plan plan = generation.best();
        verdict = Verdict.on(claim, plan.routes, plan.prices, duality, options.gap());
      } catch (CancellationException stop) {
        verdict = afterStop(driver.stopStatus(stop), generation, problem, workers);
      }
      var run =
          new Run(
              "paths", kernels.backend(), options.threads(), driver.iterations(), driver.elapsed());
      return new RoutingSolution(problem, verdict, run);
    }
  }

  /** A run that was only refining its shortfall is still infeasible, if that is quick to check. */
  private static Verdict afterStop(
      Status status, Generation generation, RoutingProblem problem, Workers workers) {
    Plan plan = generation.best();
    var stopped =
        Verdict.stopped(status, plan.routes, generation.boundPrices(), problem, generation.bound());
    if (!generation.hasCertificate()) {
      return stopped;
    }
    long start = System.nanoTime();
    Runnable poll =
        () -> {
          if (System.nanoTime() - start > GRACE_NANOS) {
            throw new CancellationException();
          }
        };
    try {
      Verdict verdict =
          Verdict.on(
              Status.INFEASIBLE, plan.routes, plan.prices, new Duality(problem, workers, poll), 0);
      return verdict.status == Status.INFEASIBLE ? verdict : stopped;
    } catch (CancellationException tooSlow) {
      return stopped;
    }
  }
}
