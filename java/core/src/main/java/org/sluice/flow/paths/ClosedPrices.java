package org.sluice.flow.paths;

import org.sluice.flow.model.Graphs;
import org.sluice.flow.paths.pool.Goal;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.Buckets;
import org.sluice.kernel.paths.PairGraph;
import org.sluice.kernel.reference.paths.Dijkstra;

/**
 * Lowers the prices of capacities of 0. Such a capacity is worth nothing at any price, so a master
 * gives it any that keeps the flow off. The one that a planner wants is the least of those: the
 * most that one unit of any commodity would save by passing.
 */
final class ClosedPrices {
  private final Goal goal;
  private final RoutingProblem problem;
  private final Dijkstra.Star forward;
  private final Dijkstra.Star backward;
  private final Dijkstra fromHead;
  private final Dijkstra toTail;

  private ClosedPrices(Goal goal) {
    this.goal = goal;
    problem = goal.problem;
    PairGraph graph = Graphs.of(problem);
    forward = new Dijkstra.Star(graph);
    backward = new Dijkstra.Star(graph.reversed());
    fromHead = new Dijkstra(forward);
    toTail = new Dijkstra(backward);
  }

  /** Returns the prices with those of closed capacities lowered, one after another. */
  static double[] lower(Decomposition state, double[] prices) {
    Goal goal = state.goal;
    Buckets arcs =
        Buckets.of(
            prices.length,
            goal.limitOf.length,
            arc -> {
              int joint = goal.limitOf[arc];
              return joint >= 0 && prices[joint] > 0 && goal.problem.capacity(joint) == 0
                  ? joint
                  : -1;
            });
    if (arcs.items().length == 0) {
      return prices;
    }
    double[] distance = state.pricing.distances(prices);
    var closed = new ClosedPrices(goal);
    double[] lowered = prices.clone();
    for (int joint = 0; joint < prices.length; joint++) {
      double saving = 0;
      for (int i = arcs.start(joint); i < arcs.end(joint); i++) {
        state.driver.poll();
        saving = Math.max(saving, closed.saving(arcs.item(i), lowered, distance));
      }
      lowered[joint] = arcs.size(joint) > 0 ? Math.min(saving, prices[joint]) : prices[joint];
    }
    return lowered;
  }

  /** Returns the most by which an arc without its price would shorten a commodity's distance. */
  private double saving(int arc, double[] prices, double[] distance) {
    double[] length = goal.lengths(1, prices);
    forward.setLengths(length);
    backward.setLengths(length);
    int tail = problem.tail(arc);
    int head = problem.head(arc);
    growFully(toTail, tail);
    growFully(fromHead, head);
    double saving = 0;
    for (int k = 0; k < distance.length; k++) {
      int origin = problem.origin(k);
      int destination = problem.destination(k);
      if ((origin == tail || problem.allowsThrough(tail))
          && (destination == head || problem.allowsThrough(head))) {
        double through =
            toTail.distance(origin) + problem.cost(arc) + fromHead.distance(destination);
        saving = problem.demand(k) > 0 ? Math.max(saving, distance[k] - through) : saving;
      }
    }
    return saving;
  }

  private static void growFully(Dijkstra tree, int root) {
    tree.start(root);
    while (tree.settleNext() != Dijkstra.NONE) {
      // Each call settles one more node.
    }
  }
}
