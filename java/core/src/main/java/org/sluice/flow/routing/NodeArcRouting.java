package org.sluice.flow.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.FlowSolver;
import org.sluice.flow.forms.NodeArcForm;
import org.sluice.flow.forms.RouteSplitter;
import org.sluice.internal.Driver;
import org.sluice.internal.Run;
import org.sluice.internal.Sequel;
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
    try (var clock = new Driver(options, 0)) {
      var form = new NodeArcForm(problem);
      FlowProblem flowProblem;
      try {
        flowProblem = form.flowProblem(clock::poll);
        clock.poll();
      } catch (CancellationException stop) {
        return unstarted(problem, clock.stopStatus(stop), options, clock);
      }
      return solve(form, flowProblem, problem, options, clock);
    }
  }

  /** The method still runs on an empty problem, to tell its name and its backend. */
  private RoutingSolution unstarted(
      RoutingProblem problem, Status status, SolveOptions options, Driver clock) {
    FlowSolution empty = method.solve(FlowProblem.builder().build(), options);
    var verdict =
        Verdict.stopped(status, List.of(), new double[problem.jointCapacities()], problem, 0);
    return new RoutingSolution(problem, verdict, runOf(empty, clock));
  }

  private static Run runOf(FlowSolution flows, Driver clock) {
    return new Run(
        flows.method(), flows.backend(), flows.threads(), flows.iterations(), clock.elapsed());
  }

  private RoutingSolution solve(
      NodeArcForm form,
      FlowProblem flowProblem,
      RoutingProblem problem,
      SolveOptions options,
      Driver clock) {
    double gap = Math.max(Double.MIN_NORMAL, GAP_SHARE * options.gap());
    FlowSolution flows =
        method.solve(flowProblem, Sequel.leftAfter(clock.elapsed(), options.withGap(gap)));
    boolean optimal = flows.status() == Status.OPTIMAL;
    Verdict verdict =
        judge(problem, flows, split(form, flows, optimal ? gap : ROUGH_TRACE), options);
    if (verdict.status == Status.STALLED) {
      verdict = judge(problem, flows, split(form, flows, FINE_TRACE), options);
    }
    return new RoutingSolution(problem, verdict, runOf(flows, clock));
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
