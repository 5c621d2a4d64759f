package org.sluice.flow.paths;

import java.util.List;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingProblem;

/** Routes and prices, in the numbering and units of the user's problem. */
public final class Plan {
  public final List<Route> routes;
  public final double[] prices;

  public Plan(List<Route> routes, double[] prices) {
    this.routes = routes;
    this.prices = prices;
  }

  /** Returns the plan with no route and no price. */
  public static Plan empty(RoutingProblem problem) {
    return new Plan(List.of(), new double[problem.jointCapacities()]);
  }
}
