package org.sluice.flow.routing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.FlowSolver;
import org.sluice.flow.forms.NodeArcForm;
import org.sluice.flow.forms.RouteSplitter;
import org.sluice.internal.Run;
import org.sluice.internal.Workers;

/** Solves the node-arc form of a problem, and has the answer judged on the problem itself. */
record NodeArcRouting(FlowSolver method) implements RoutingSolver {
  /**
   * Splitting flows into routes loses their imbalances, so they are solved to this share of the
   * gap.
   */
  private static final double GAP_SHARE = 1e-2;

  /**
   * The shares of a demand that get no route of their own: short of an optimum, and at the least.
   */
  private static final double ROUGH_TRACE = 1e-2;

  private static final double FINE_TRACE = 1e-13;

  @Override
  public RoutingSolution solve(RoutingProblem problem, SolveOptions options) {
    if (problem.objective() != RoutingProblem.Objective.COST) {
      throw new UnsuitableProblemException(
          "a node-arc method can't minimize utilization; use the method paths");
    }
    long start = System.nanoTime();
    var form = new NodeArcForm(problem);
    double gap = Math.max(Double.MIN_NORMAL, GAP_SHARE * options.gap());
    FlowSolution flows = method.solve(form.flowProblem(), options.withGap(gap));
    boolean optimal = flows.status() == Status.OPTIMAL;
    Verdict verdict =
        judge(problem, flows, split(form, flows, optimal ? gap : ROUGH_TRACE), options);
    if (verdict.status == Status.STALLED) {
      verdict = judge(problem, flows, split(form, flows, FINE_TRACE), options);
    }
    var elapsed = Duration.ofNanos(System.nanoTime() - start);
    var run =
        new Run(flows.method(), flows.backend(), flows.threads(), flows.iterations(), elapsed);
    return new RoutingSolution(problem, verdict, run);
  }

  private static List<Route> split(NodeArcForm form, FlowSolution flows, double trace) {
    List<Route> routes =
        new ArrayList<>(RouteSplitter.split(form, flows, Math.max(trace, FINE_TRACE)));
    routes.sort(Comparator.comparingInt(Route::commodity).thenComparingDouble(r -> -r.flow()));
    return routes;
  }

  private static Verdict judge(
      RoutingProblem problem, FlowSolution flows, List<Route> routes, SolveOptions options) {
    try (var workers = new Workers(options.threads())) {
      var duality = new Duality(problem, workers, () -> {});
      double[] prices = flows.prices();
      return switch (flows.status()) {
        case OPTIMAL, INFEASIBLE, STALLED ->
            Verdict.on(flows.status(), routes, prices, duality, options.gap());
        default -> Verdict.stopped(flows.status(), routes, prices, problem, duality.bound(prices));
      };
    }
  }
}
