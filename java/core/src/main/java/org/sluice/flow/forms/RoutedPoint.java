package org.sluice.flow.forms;

import org.sluice.Status;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.Network;
import org.sluice.flow.model.Graphs;
import org.sluice.flow.presolve.FlowPoint;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.flow.routing.RoutingSolution;
import org.sluice.kernel.paths.PairGraph;
import org.sluice.kernel.reference.paths.Dijkstra;

/**
 * Turns the solution of a {@link PairForm} into flows, prices and potentials. A commodity's
 * potentials are the distances from or to its hub, so no reduced cost is negative.
 */
public final class RoutedPoint {
  /**
   * A certificate's prices, at most 1, are cut to multiples of this. Then distances add up exactly.
   */
  private static final double GRAIN = 0x1p-32;

  private final PairForm form;
  private final FlowProblem problem;
  private final FlowPoint point;
  private final Dijkstra outward;
  private final Dijkstra inward;

  private RoutedPoint(PairForm form, RoutingSolution solution) {
    this.form = form;
    problem = form.problem;
    point = new FlowPoint(problem);
    boolean certificate = solution.status() == Status.INFEASIBLE;
    double[] prices = solution.prices();
    for (int joint = 0; joint < prices.length; joint++) {
      point.prices[joint] = certificate ? GRAIN * Math.floor(prices[joint] / GRAIN) : prices[joint];
    }
    RoutingProblem routing = solution.problem();
    double[] length = new double[problem.arcs()];
    for (int arc = 0; arc < length.length; arc++) {
      int joint = problem.jointCapacityOf(arc);
      length[arc] =
          (certificate ? 0 : routing.cost(arc)) + (joint == Network.NONE ? 0 : point.prices[joint]);
    }
    PairGraph graph = Graphs.of(routing);
    outward = tree(graph, length);
    inward = tree(graph.reversed(), length);
  }

  private static Dijkstra tree(PairGraph graph, double[] length) {
    var star = new Dijkstra.Star(graph);
    star.setLengths(length);
    return new Dijkstra(star);
  }

  public static FlowPoint of(PairForm form, RoutingSolution solution) {
    var routed = new RoutedPoint(form, solution);
    for (Route route : solution.routes()) {
      int k = form.commodityOf[route.commodity()];
      for (int position = 0; position < route.length(); position++) {
        routed.point.flows[form.problem.variable(k, route.arc(position))] += route.flow();
      }
    }
    int cutOff =
        solution
            .bottleneck()
            .map(cause -> cause.commodity().orElse(Network.NONE))
            .orElse(Network.NONE);
    if (cutOff != Network.NONE) {
      routed.setPotentials(form.commodityOf[cutOff], 1);
    } else {
      for (int k = 0; k < form.hub.length; k++) {
        if (form.hub[k] != Network.NONE) {
          routed.setPotentials(k, 0);
        }
      }
    }
    return routed.point;
  }

  /** Nodes that are out of reach count as lying this far beyond the farthest one. */
  private void setPotentials(int k, double beyond) {
    Dijkstra tree = form.isSource(k) ? outward : inward;
    tree.start(problem.nodeOf(form.hub[k]));
    double farthest = 0;
    for (int node = tree.settleNext(); node != Dijkstra.NONE; node = tree.settleNext()) {
      farthest = tree.distance(node);
    }
    for (int b = problem.firstBalance(k); b < problem.firstBalance(k + 1); b++) {
      double distance = Math.min(tree.distance(problem.nodeOf(b)), farthest + beyond);
      point.potentials[b] = form.isSource(k) ? 0 - distance : distance;
    }
  }
}
