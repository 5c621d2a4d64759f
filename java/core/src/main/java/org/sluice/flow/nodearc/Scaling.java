package org.sluice.flow.nodearc;

import java.util.Arrays;
import java.util.List;
import org.sluice.flow.presolve.Graph;
import org.sluice.flow.presolve.Presolve;

/**
 * The units in which the method sees a reduced problem, so that typical flows, loads and costs are
 * near 1. They are powers of two, so scaling loses no digit. Typical means a geometric mean, which
 * one huge cost or bound hardly moves.
 */
final class Scaling {
  /** Supplies below this share of the largest may be what rounding left in presolve. */
  private static final double NOISE = 1e-9;

  /** By commodity, the flow that counts as 1. */
  final double[] flow;

  /** By joint capacity, the load that counts as 1. */
  final double[] load;

  /** The cost that counts as 1. */
  final double objective;

  Scaling(Presolve reduced, int jointCapacities) {
    List<Graph> graphs = reduced.graphs();
    flow = graphs.stream().mapToDouble(graph -> typicalFlow(graph, reduced)).toArray();
    var costs = new Mean();
    var loads = new Mean[jointCapacities];
    Arrays.setAll(loads, link -> new Mean());
    for (int k = 0; k < flow.length; k++) {
      add(graphs.get(k), flow[k], costs, loads);
    }
    load = Arrays.stream(loads).mapToDouble(mean -> mean.or(1)).toArray();
    if (reduced.goal() == Presolve.Goal.LEAST_OVERLOAD) {
      Arrays.stream(load).forEach(costs::add);
    }
    objective = costs.or(1);
  }

  private static void add(Graph graph, double flow, Mean costs, Mean[] loads) {
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (!graph.removed[arc]) {
        costs.add(flow * (Math.abs(graph.cost[arc]) + graph.quadratic[arc] * flow));
        if (graph.link[arc] >= 0) {
          loads[graph.link[arc]].add(flow * graph.weight[arc]);
        }
      }
    }
  }

  /** Supplies tell best; a circulation has none, and is shaped by its bounds and capacities. */
  private static double typicalFlow(Graph graph, Presolve reduced) {
    double[] supply = graph.supply.clone();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (!graph.removed[arc] && graph.lower[arc] > 0) { // A forced flow acts as a supply does.
        supply[graph.tail[arc]] = Math.abs(supply[graph.tail[arc]]) + graph.lower[arc];
      }
    }
    double largest = 0;
    for (double amount : supply) {
      largest = Math.max(largest, Math.abs(amount));
    }
    var supplies = new Mean();
    for (double amount : supply) {
      supplies.add(Math.abs(amount) > NOISE * largest ? amount : 0);
    }
    var limits = new Mean();
    for (int arc = 0; arc < graph.arcs() && largest == 0; arc++) {
      double capacity =
          graph.link[arc] < 0
              ? Double.POSITIVE_INFINITY
              : reduced.capacity(graph.link[arc]) / graph.weight[arc];
      limits.add(Math.min(capacity, graph.upper[arc] - graph.lower[arc]));
      limits.add(graph.lower[arc]);
    }
    return supplies.or(limits.or(1));
  }

  /**
   * The geometric mean of sizes that are neither zero nor infinite, to the nearest power of two.
   */
  private static final class Mean {
    private long exponents;
    private int count;

    void add(double value) {
      if (value != 0 && Double.isFinite(value)) {
        exponents += Math.getExponent(value);
        count++;
      }
    }

    double or(double otherwise) {
      return count == 0 ? otherwise : Math.scalb(1.0, (int) Math.round((double) exponents / count));
    }
  }
}
