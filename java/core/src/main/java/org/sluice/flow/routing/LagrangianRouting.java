package org.sluice.flow.routing;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.paths.Plan;
import org.sluice.flow.relaxed.RouteRelaxation;
import org.sluice.kernel.Session;
import org.sluice.nonsmooth.engine.Algorithm;
import org.sluice.nonsmooth.proximal.Proximal;

/**
 * Prices the joint capacities by the proximal bundle method, with a model of each commodity's
 * shortest path. The routes are the mix of paths that its multipliers give. Immutable: {@link
 * #withStart} makes a copy.
 *
 * <p>Its work grows with the square of the number of full arcs, so {@link PathGeneration} is faster
 * on large problems. An infeasible problem's shortfall is proven, but is not the greatest that
 * could be. The default limit is 50,000 iterations.
 */
public final class LagrangianRouting implements RoutingSolver {
  private final @Nullable RoutingStart start;

  private LagrangianRouting(@Nullable RoutingStart start) {
    this.start = start;
  }

  /** Returns the method, starting from prices of 0. */
  public static LagrangianRouting create() {
    return new LagrangianRouting(null);
  }

  /** Starts from the prices of an earlier solution instead. */
  public LagrangianRouting withStart(RoutingStart start) {
    return new LagrangianRouting(requireNonNull(start, "start"));
  }

  @Override
  public RoutingSolution solve(RoutingProblem problem, SolveOptions options) {
    Algorithm method = Proximal.DEFAULT;
    double gap = RouteRelaxation.innerGap(problem, options.gap());
    try (var session = new Session(options.withGap(gap), method.iterationBudget());
        var relaxation = new RouteRelaxation(problem, session)) {
      Plan none = Plan.empty(problem);
      Verdict verdict = Verdict.stopped(Status.STALLED, none.routes, none.prices, problem, 0);
      try {
        Status claim =
            relaxation.solve(method, (start == null ? none : StartMatch.of(problem, start)).prices);
        Plan plan = relaxation.plan();
        verdict = Verdict.stopped(claim, plan.routes, plan.prices, problem, relaxation.bound());
        if (claim == Status.OPTIMAL || claim == Status.INFEASIBLE || claim == Status.STALLED) {
          var duality = new Duality(problem, session.workers, session.driver::poll);
          verdict = Verdict.on(claim, plan.routes, plan.prices, duality, options.gap());
        }
      } catch (CancellationException stop) {
        verdict =
            Verdict.stopped(
                session.driver.stopStatus(stop),
                verdict.routes,
                verdict.prices,
                problem,
                verdict.check.lowerBound());
      }
      return new RoutingSolution(problem, verdict, session.run(method.name()));
    }
  }
}
