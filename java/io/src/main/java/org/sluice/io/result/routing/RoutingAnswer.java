package org.sluice.io.result.routing;

import java.util.Arrays;
import java.util.List;
import org.sluice.Status;
import org.sluice.flow.Network;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingCheck;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.flow.routing.RoutingSolution;
import org.sluice.internal.Sum;
import org.sluice.io.result.Figures;

/** The routes and prices of a result, with their sums, from a solver or from a folder. */
public final class RoutingAnswer {
  /** The key of the total demand that no route carries, where any has a price. */
  public static final String UNSERVED = "unserved";

  /** The key of the reciprocal of the worst utilization, where that is minimized. */
  public static final String CONCURRENT_FLOW = "concurrentFlow";

  final RoutingProblem problem;

  /** Commodity by commodity. */
  final List<Route> routes;

  final double[] prices;
  final double[] totalFlows;
  final double[] unserved;

  private RoutingAnswer(RoutingProblem problem, List<Route> routes, double[] prices) {
    this.problem = problem;
    this.routes = routes;
    this.prices = prices;
    totalFlows = new double[problem.arcs()];
    unserved = new double[problem.commodities()];
  }

  public RoutingAnswer(RoutingSolution solution) {
    this(solution.problem(), solution.routes(), solution.prices());
    for (int arc = 0; arc < totalFlows.length; arc++) {
      totalFlows[arc] = solution.totalFlow(arc);
    }
    for (int k = 0; k < unserved.length; k++) {
      unserved[k] = solution.unserved(k);
    }
  }

  RoutingAnswer(RoutingProblem problem, List<Route> routes, double[] prices, RoutingCheck check) {
    this(problem, routes, prices);
    Arrays.setAll(totalFlows, check::totalFlow);
    Arrays.setAll(unserved, check::unserved);
  }

  /** The flow that counts against each joint capacity. */
  public double[] loads() {
    double[] loads = new double[problem.jointCapacities()];
    for (int arc = 0; arc < totalFlows.length; arc++) {
      if (problem.jointCapacityOf(arc) != Network.NONE) {
        loads[problem.jointCapacityOf(arc)] += totalFlows[arc];
      }
    }
    return loads;
  }

  /** Adds the figure that the problem's objective calls for, if there is one. */
  public Figures complete(Figures figures, Status status) {
    if (problem.objective() == RoutingProblem.Objective.UTILIZATION) {
      return figures.with(CONCURRENT_FLOW, 1 / figures.objective());
    }
    var total = new Sum();
    boolean priced = false;
    for (int k = 0; k < unserved.length; k++) {
      total.add(unserved[k]);
      priced |= Double.isFinite(problem.unservedPrice(k));
    }
    return priced
        ? figures.with(UNSERVED, status == Status.INFEASIBLE ? Double.NaN : total.value())
        : figures;
  }
}
