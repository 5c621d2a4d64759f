package org.sluice.flow.presolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sluice.flow.FlowProblem;

/** The reductions that concern joint capacities, and so look at all commodities together. */
final class Links {
  /** Room below this share of a capacity is rounding error. */
  private static final double ROUNDING = 1e-14;

  private final FlowProblem problem;
  private final List<Graph> graphs;

  /** The variables whose upper bound stands in for their link. */
  private final BitSet tightened = new BitSet();

  // By link, as of the last tally.
  private final int[] arcs;
  private final double[] least;
  private final double[] most;

  /** What is left of each capacity for the remaining arcs; infinite once the link is dropped. */
  final double[] capacity;

  Links(FlowProblem problem, List<Graph> graphs) {
    this.problem = problem;
    this.graphs = graphs;
    arcs = new int[problem.jointCapacities()];
    least = new double[arcs.length];
    most = new double[arcs.length];
    capacity = new double[arcs.length];
  }

  /** Counts each link's remaining arcs, and the least and most load that their bounds allow. */
  void tally() {
    Arrays.fill(arcs, 0);
    Arrays.fill(least, 0);
    Arrays.fill(most, 0);
    Arrays.setAll(capacity, problem::capacity);
    graphs.forEach(this::tally);
  }

  private void tally(Graph graph) {
    for (int arc = 0; arc < graph.arcs(); arc++) {
      int link = graph.link[arc];
      if (link >= 0 && graph.removed[arc]) {
        capacity[link] -= graph.weight[arc] * graph.fixedFlow[arc];
      } else if (link >= 0) {
        arcs[link]++;
        least[link] += graph.weight[arc] * graph.lower[arc];
        most[link] += graph.weight[arc] * graph.upper[arc];
      }
    }
  }

  private double room(int link) {
    return capacity[link] - least[link];
  }

  private double rounding(int link) {
    return ROUNDING * problem.capacity(link);
  }

  /** Tells whether lower bounds and fixed flows alone exceed some capacity. */
  boolean anyOverloaded() {
    for (int link = 0; link < arcs.length; link++) {
      if (room(link) < -rounding(link)) {
        return true;
      }
    }
    return false;
  }

  /** Turns the links that have one arc, or no room, into bounds. It comes before all else. */
  void turnIntoBounds() {
    for (int k = 0; k < graphs.size(); k++) {
      turnIntoBounds(graphs.get(k), problem.firstVariable(k));
    }
  }

  private void turnIntoBounds(Graph graph, int firstVariable) {
    for (int arc = 0; arc < graph.arcs(); arc++) {
      int link = graph.link[arc];
      if (link >= 0 && (arcs[link] == 1 || room(link) <= rounding(link))) {
        double upper =
            graph.lower[arc] + (room(link) <= rounding(link) ? 0 : room(link) / graph.weight[arc]);
        tightened.set(firstVariable + arc, upper < graph.upper[arc]);
        graph.upper[arc] = Math.min(graph.upper[arc], upper);
        graph.link[arc] = FlowProblem.NONE;
      }
    }
  }

  /**
   * Prices each such link so that none of its arcs would gain by passing the bound it gave them.
   */
  void restorePrices(double[] flows, double[] prices, double[] potentials) {
    for (int v = tightened.nextSetBit(0); v >= 0; v = tightened.nextSetBit(v + 1)) {
      int link = problem.jointCapacityOf(problem.arcOf(v));
      double drop = potentials[problem.tailBalance(v)] - potentials[problem.headBalance(v)];
      double gain = drop - problem.cost(v) - problem.quadraticCost(v) * flows[v];
      prices[link] = Math.max(prices[link], gain / problem.weight(v));
    }
  }

  /** Drops the links that the bounds keep from binding. */
  void dropSlack() {
    for (int link = 0; link < arcs.length; link++) {
      if (most[link] <= capacity[link] + rounding(link)) {
        capacity[link] = Double.POSITIVE_INFINITY;
      }
    }
  }

  /** Drops the upper bounds that a remaining link implies. */
  void dropImpliedBounds(Graph graph) {
    for (int arc = 0; arc < graph.arcs(); arc++) {
      int link = graph.link[arc];
      if (link >= 0
          && !graph.removed[arc]
          && graph.weight[arc] * (graph.upper[arc] - graph.lower[arc]) >= room(link)) {
        graph.upper[arc] = Double.POSITIVE_INFINITY;
      }
    }
  }
}
