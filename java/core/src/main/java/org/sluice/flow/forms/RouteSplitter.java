package org.sluice.flow.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.Network;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;

/**
 * Splits the flows of a {@link NodeArcForm} into routes. It walks back from a destination along the
 * fullest arcs, and takes off what the walk can carry. A cycle on the way is cancelled, which never
 * costs more. Each step empties an arc or serves a pair, so there are few routes.
 */
public final class RouteSplitter {
  private final RoutingProblem problem;
  private final double trace;
  private final Buckets arcsByHead;
  private final double[] left;
  private final IntList walk = new IntList();

  /** By node: how many arcs the walk had when it came there, or -1. */
  private final int[] reachedAfter;

  private final List<Route> routes = new ArrayList<>();

  private RouteSplitter(RoutingProblem problem, double trace) {
    this.problem = problem;
    this.trace = trace;
    arcsByHead = Buckets.of(problem.nodes(), problem.arcs(), problem::head);
    left = new double[problem.arcs()];
    reachedAfter = IntList.filled(problem.nodes(), -1);
  }

  /**
   * Returns the routes, in no order. What the flows don't deliver is missing from them too.
   *
   * @param trace once only this share of a pair is left, that goes on its first route
   */
  public static List<Route> split(NodeArcForm form, FlowSolution solution, double trace) {
    var splitter = new RouteSplitter(form.problem, trace);
    FlowProblem flowProblem = solution.problem();
    double[] flows = solution.flows();
    for (int commodity = 0; commodity < form.origins.length; commodity++) {
      Arrays.fill(splitter.left, 0);
      for (int v = flowProblem.firstVariable(commodity);
          v < flowProblem.firstVariable(commodity + 1);
          v++) {
        if (flowProblem.arcOf(v) < splitter.left.length) {
          splitter.left[flowProblem.arcOf(v)] = flows[v];
        }
      }
      int origin = form.origins[commodity];
      for (int i = form.pairsByOrigin.start(origin); i < form.pairsByOrigin.end(origin); i++) {
        int k = form.pairsByOrigin.item(i);
        double unserved =
            form.bypass[k] == Network.NONE ? 0 : solution.flow(commodity, form.bypass[k]);
        splitter.serve(k, form.problem.demand(k) - Math.max(0, unserved));
      }
    }
    return splitter.routes;
  }

  private void serve(int pair, double amount) {
    int first = routes.size();
    double missing = amount;
    while (missing > trace * problem.demand(pair) && walkBack(pair)) {
      double flow = takeOff(0, missing);
      walk.reverseFrom(0);
      routes.add(Route.of(pair, flow, walk.toArray()));
      missing -= flow;
    }
    if (routes.size() > first && missing <= trace * problem.demand(pair)) {
      Route main = routes.get(first);
      routes.set(first, Route.of(pair, main.flow() + missing, main.arcs()));
    }
  }

  /** Finds a walk from the destination back to the origin, and tells whether there is one. */
  private boolean walkBack(int pair) {
    int destination = problem.destination(pair);
    walk.clear();
    int at = destination;
    reachedAfter[at] = 0;
    while (at != problem.origin(pair)) {
      int arc = fullestInto(at);
      if (arc == Network.NONE && at == destination) {
        break;
      } else if (arc == Network.NONE) { // Rounding left flow that comes from nowhere.
        left[walk.get(walk.size() - 1)] = 0;
        at = shortenTo(walk.size() - 1, at);
      } else {
        walk.add(arc);
        int tail = problem.tail(arc);
        if (reachedAfter[tail] < 0) {
          reachedAfter[tail] = walk.size();
          at = tail;
        } else {
          takeOff(reachedAfter[tail], Double.POSITIVE_INFINITY);
          walk.removeLast();
          at = shortenTo(reachedAfter[tail], at);
        }
      }
    }
    reachedAfter[destination] = -1;
    for (int i = 0; i < walk.size(); i++) {
      reachedAfter[problem.tail(walk.get(i))] = -1;
    }
    return at == problem.origin(pair);
  }

  /** Cuts the walk down to some arcs, and returns the node where it then ends. */
  private int shortenTo(int arcs, int at) {
    while (walk.size() > arcs) {
      reachedAfter[at] = -1;
      at = problem.head(walk.removeLast());
    }
    return at;
  }

  private int fullestInto(int node) {
    int fullest = Network.NONE;
    for (int i = arcsByHead.start(node); i < arcsByHead.end(node); i++) {
      int arc = arcsByHead.item(i);
      if (left[arc] > (fullest == Network.NONE ? 0 : left[fullest])) {
        fullest = arc;
      }
    }
    return fullest;
  }

  /** Takes as much as fits, up to a limit, off the walk's arcs from one on, and returns that. */
  private double takeOff(int first, double limit) {
    double amount = limit;
    for (int i = first; i < walk.size(); i++) {
      amount = Math.min(amount, left[walk.get(i)]);
    }
    for (int i = first; i < walk.size(); i++) {
      left[walk.get(i)] -= amount;
    }
    return amount;
  }
}
