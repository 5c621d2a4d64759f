package org.sluice.flow.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sluice.flow.Network;
import org.sluice.flow.paths.Plan;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;

/** Carries a {@link RoutingStart} over to a problem. */
final class StartMatch {
  private final RoutingProblem problem;
  private final RoutingStart start;

  /** By earlier arc: the problem's arc, or none. */
  private final int[] arcOf;

  private StartMatch(RoutingProblem problem, RoutingStart start) {
    this.problem = problem;
    this.start = start;
    arcOf = IntList.filled(start.arcs.size(), Network.NONE);
  }

  /** Returns valid routes and prices for the problem. The flows need not add up to its demands. */
  static Plan of(RoutingProblem problem, RoutingStart start) {
    var match = new StartMatch(problem, start);
    match.findArcs();
    return new Plan(match.routes(), match.prices());
  }

  /** Arcs that kept their names go first, so that a renumbered one can't take their place. */
  private void findArcs() {
    Map<String, Integer> nodes = new HashMap<>();
    for (int node = 0; node < problem.nodes(); node++) {
      nodes.putIfAbsent(problem.nodeName(node), node);
    }
    Buckets byTail = Buckets.of(problem.nodes(), problem.arcs(), problem::tail);
    boolean[] taken = new boolean[problem.arcs()];
    for (boolean byName : new boolean[] {true, false}) {
      for (int earlier = 0; earlier < arcOf.length; earlier++) {
        RoutingStart.Arc wanted = start.arcs.get(earlier);
        Integer tail = arcOf[earlier] == Network.NONE ? nodes.get(wanted.tail()) : null;
        Integer head = tail == null ? null : nodes.get(wanted.head());
        if (tail == null || head == null) {
          continue;
        }
        for (int i = byTail.start(tail); i < byTail.end(tail); i++) {
          int arc = byTail.item(i);
          if (problem.head(arc) == head
              && !taken[arc]
              && (!byName || problem.arcName(arc).equals(wanted.name()))) {
            taken[arc] = true;
            arcOf[earlier] = arc;
            break;
          }
        }
      }
    }
  }

  private double[] prices() {
    double[] prices = new double[problem.jointCapacities()];
    for (int earlier = 0; earlier < arcOf.length; earlier++) {
      int joint =
          arcOf[earlier] == Network.NONE ? Network.NONE : problem.jointCapacityOf(arcOf[earlier]);
      if (joint != Network.NONE && Double.isFinite(problem.capacity(joint))) {
        prices[joint] = Math.max(prices[joint], start.arcs.get(earlier).price());
      }
    }
    return prices;
  }

  /** Commodities with the same ends share each route, in proportion to their demands. */
  private List<Route> routes() {
    int[] byDestination =
        Buckets.of(problem.nodes(), problem.commodities(), problem::destination).items();
    Buckets byOrigin =
        Buckets.of(problem.nodes(), byDestination.length, i -> problem.origin(byDestination[i]));
    int[] commodityAt = byOrigin.items();
    Arrays.setAll(commodityAt, place -> byDestination[commodityAt[place]]);
    List<Route> routes = new ArrayList<>();
    for (Route earlier : start.routes) {
      int[] arcs = earlier.arcs();
      if (earlier.flow() > 0 && arcs.length > 0 && translate(arcs)) {
        int origin = problem.tail(arcs[0]);
        int destination = problem.head(arcs[arcs.length - 1]);
        int first = firstTo(destination, commodityAt, byOrigin.start(origin), byOrigin.end(origin));
        int end = firstTo(destination + 1, commodityAt, first, byOrigin.end(origin));
        double demand = 0;
        for (int place = first; place < end; place++) {
          demand += problem.demand(commodityAt[place]);
        }
        for (int place = first; place < end && demand > 0; place++) {
          int k = commodityAt[place];
          routes.add(new Route(k, arcs, earlier.flow() * (problem.demand(k) / demand)));
        }
      }
    }
    return routes;
  }

  /** Returns the first place in a range whose commodity goes to this destination or a later one. */
  private int firstTo(int destination, int[] commodityAt, int from, int to) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (problem.destination(commodityAt[middle]) < destination) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  /** Renumbers the arcs, and tells whether they still form a route that may be taken. */
  private boolean translate(int[] arcs) {
    for (int position = 0; position < arcs.length; position++) {
      int arc = arcOf[arcs[position]];
      if (arc == Network.NONE || problem.isClosed(arc)) {
        return false;
      }
      int tail = problem.tail(arc);
      if (position > 0
          && (tail != problem.head(arcs[position - 1]) || !problem.allowsThrough(tail))) {
        return false;
      }
      arcs[position] = arc;
    }
    return true;
  }
}
