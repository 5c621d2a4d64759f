package org.sluice.flow.traffic;

import java.util.List;
import org.sluice.flow.routing.Route;

/** A select-link analysis: where the traffic on some arcs comes from and goes. Immutable. */
public final class SelectedFlows {
  private final List<Route> routes;
  private final double[] totalFlow;
  private final double[] demand;

  SelectedFlows(TrafficProblem problem, List<Route> routes) {
    this.routes = routes;
    totalFlow = new double[problem.arcs()];
    demand = new double[problem.commodities()];
    for (Route route : routes) {
      UserClass userClass = problem.userClasses().get(problem.userClassOf(route.commodity()));
      demand[route.commodity()] += route.flow();
      for (int position = 0; position < route.length(); position++) {
        totalFlow[route.arc(position)] += route.flow() * userClass.carEquivalents();
      }
    }
  }

  /** Returns the selected routes, commodity by commodity. */
  public List<Route> routes() {
    return routes;
  }

  /** Returns the selected routes' flow on any arc, in car equivalents. */
  public double totalFlow(int arc) {
    return totalFlow[arc];
  }

  /** Returns the vehicles of a commodity that take a selected route. */
  public double demand(int commodity) {
    return demand[commodity];
  }
}
