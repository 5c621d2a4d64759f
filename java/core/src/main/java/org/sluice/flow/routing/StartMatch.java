package org.sluice.flow.routing;

import java.util.ArrayList;
import java.util.List;
import org.sluice.flow.Network;
import org.sluice.flow.model.ArcIdentity;
import org.sluice.flow.model.RouteMatch;
import org.sluice.flow.paths.Plan;
import org.sluice.internal.IntList;

/** Carries a {@link RoutingStart} over to a problem. */
final class StartMatch {
  private StartMatch() {}

  /** Returns valid routes and prices for the problem. The flows need not add up to its demands. */
  static Plan of(RoutingProblem problem, RoutingStart start) {
    int[] arcOf = ArcIdentity.find(start.arcs, problem);
    return new Plan(routes(problem, start, arcOf), prices(problem, start, arcOf));
  }

  private static double[] prices(RoutingProblem problem, RoutingStart start, int[] arcOf) {
    double[] prices = new double[problem.jointCapacities()];
    for (int earlier = 0; earlier < arcOf.length; earlier++) {
      int joint =
          arcOf[earlier] == Network.NONE ? Network.NONE : problem.jointCapacityOf(arcOf[earlier]);
      if (joint != Network.NONE && Double.isFinite(problem.capacity(joint))) {
        prices[joint] = Math.max(prices[joint], start.prices[earlier]);
      }
    }
    return prices;
  }

  /** Commodities with the same ends share each route, in proportion to their demands. */
  private static List<Route> routes(RoutingProblem problem, RoutingStart start, int[] arcOf) {
    var match = new RouteMatch(problem, arcOf);
    var sharing = new IntList();
    List<Route> routes = new ArrayList<>();
    for (Route earlier : start.routes) {
      int[] arcs = earlier.arcs();
      if (earlier.flow() > 0 && match.translate(arcs, arc -> !problem.isClosed(arc))) {
        sharing.clear();
        match.forEachCommodity(arcs, sharing::add);
        double demand = 0;
        for (int i = 0; i < sharing.size(); i++) {
          demand += problem.demand(sharing.get(i));
        }
        for (int i = 0; i < sharing.size() && demand > 0; i++) {
          int k = sharing.get(i);
          routes.add(new Route(k, arcs, earlier.flow() * (problem.demand(k) / demand)));
        }
      }
    }
    return routes;
  }
}
