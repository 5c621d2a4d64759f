package org.sluice.flow;

import java.time.Duration;
import java.util.List;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.forms.PairForm;
import org.sluice.flow.forms.RoutedPoint;
import org.sluice.flow.nodearc.Answer;
import org.sluice.flow.presolve.FlowPoint;
import org.sluice.flow.routing.RoutingSolution;
import org.sluice.flow.routing.RoutingSolver;
import org.sluice.internal.Run;

/**
 * Solves the origin-destination form of a problem, and has the answer judged on the problem itself.
 */
record RoutedFlows(RoutingSolver method) implements FlowSolver {
  @Override
  public FlowSolution solve(FlowProblem problem, SolveOptions options) {
    return solve(problem, new PairForm(problem), options);
  }

  FlowSolution solve(FlowProblem problem, PairForm form, SolveOptions options) {
    long start = System.nanoTime();
    RoutingSolution routed = method.solve(form.routingProblem(), options);
    FlowPoint point = RoutedPoint.of(form, routed);
    FlowCheck check = point.check(problem);
    boolean holds =
        switch (routed.status()) {
          case OPTIMAL -> check.isOptimal(options.gap());
          case INFEASIBLE -> FlowCheck.provenShortfall(problem, point.prices, point.potentials) > 0;
          default -> true;
        };
    var answer = new Answer(holds ? routed.status() : Status.STALLED, point, check, List.of());
    var elapsed = Duration.ofNanos(System.nanoTime() - start);
    var run =
        new Run(routed.method(), routed.backend(), routed.threads(), routed.iterations(), elapsed);
    return new FlowSolution(problem, answer, run);
  }
}
