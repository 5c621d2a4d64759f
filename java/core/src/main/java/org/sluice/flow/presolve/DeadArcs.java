package org.sluice.flow.presolve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sluice.internal.Buckets;
import org.sluice.internal.Driver;
import org.sluice.internal.IntList;

/**
 * Fixes every arc that sits at one bound in all feasible flows of its commodity.
 *
 * <p>Two feasible flows differ by cycles of halves that have room. So after one maximum flow, these
 * arcs are the ones that join different strongly connected components of such halves. And if a
 * component's supplies then don't sum to zero, there is no feasible flow.
 */
final class DeadArcs {
  /**
   * An imbalance below this share of a node's supply passes the check at any gap, if left there.
   */
  private static final double TOLERANCE = 5e-10;

  /** The share of a sum's terms that its rounding error may reach. */
  private static final double ROUNDING = 1e-13;

  private final Graph graph;
  private final boolean[] open;
  private final Components components;
  private final IntList crossing = new IntList();
  private final double[] magnitude;

  private DeadArcs(Graph graph, Driver driver) {
    this.graph = graph;
    Buckets halves = graph.halves();
    open = MaximumFlow.openHalves(graph, halves, driver);
    components = new Components(graph, halves, open);
    magnitude = new double[components.count()];
  }

  /**
   * Reduces the graph; or returns potentials, each 0, 1 or -1, that mark a cut no flow can cross.
   */
  static Optional<double[]> remove(Graph graph, Driver driver) {
    var dead = new DeadArcs(graph, driver);
    double[] supply = graph.supply.clone();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (!graph.removed[arc]) {
        dead.fixIfDead(arc);
      }
    }
    Optional<double[]> cut = dead.balance(supply);
    if (cut.isEmpty() && dead.crossing.size() > 0) {
      graph.record(new Shifts(graph, dead.components, dead.crossing));
    }
    return cut;
  }

  private void fixIfDead(int arc) {
    int from = components.of[graph.tail[arc]];
    int to = components.of[graph.head[arc]];
    if (from == to && graph.lower[arc] < graph.upper[arc]) {
      if (graph.tail[arc] == graph.head[arc] && graph.link[arc] < 0) {
        graph.fix(arc, cheapestFlow(arc));
      }
      return;
    }
    int half = open[2 * arc + 1] ? 2 * arc + 1 : 2 * arc;
    double flow = half == 2 * arc ? graph.lower[arc] : graph.upper[arc];
    graph.fix(arc, flow);
    magnitude[from] += Math.abs(flow);
    magnitude[to] += Math.abs(flow);
    if (open[half] && from != to) {
      crossing.add(half);
    }
  }

  /** For a loop, which is a problem of its own. One that gains without end was found earlier. */
  private double cheapestFlow(int arc) {
    if (graph.quadratic[arc] > 0) {
      return graph.clamp(arc, -graph.cost[arc] / graph.quadratic[arc]);
    }
    return graph.cost[arc] < 0 && Double.isFinite(graph.upper[arc])
        ? graph.upper[arc]
        : graph.lower[arc];
  }

  /** Leaves each component's imbalance at its largest supply, or finds that it is too large. */
  private Optional<double[]> balance(double[] given) {
    double[] net = new double[components.count()];
    int[] largest = new int[components.count()];
    Arrays.fill(largest, -1);
    for (int node = 0; node < graph.nodes(); node++) {
      int component = components.of[node];
      net[component] += graph.supply[node];
      magnitude[component] += Math.abs(given[node]);
      if (largest[component] < 0 || Math.abs(given[node]) > Math.abs(given[largest[component]])) {
        largest[component] = node;
      }
    }
    for (int component = 0; component < net.length; component++) {
      int node = largest[component];
      if (Math.abs(net[component])
          > TOLERANCE * Math.abs(given[node]) + ROUNDING * magnitude[component]) {
        return Optional.of(cutAround(net, net[component] > 0));
      }
      graph.supply[node] -= net[component];
    }
    return Optional.empty();
  }

  /** Marks all that the surplus can reach, or all that can reach the shortage. */
  private double[] cutAround(double[] net, boolean surplus) {
    double sign = surplus ? 1 : -1;
    int[] roots =
        IntStream.range(0, graph.nodes())
            .filter(node -> sign * net[components.of[node]] > 0)
            .toArray();
    double[] potentials = new double[graph.nodes()];
    for (int root : roots) {
      potentials[root] = sign;
    }
    for (int half : components.tree(roots, surplus, false)) {
      potentials[graph.to(half)] = sign;
    }
    return potentials;
  }

  /**
   * Lowers the potentials of each component as a whole, which leaves the bound as it is, until no
   * fixed arc would gain by moving. Open halves lead to components that were done earlier.
   */
  private static final class Shifts implements Graph.Undo {
    private final Graph graph;
    private final int[] componentOf;
    private final int components;
    private final int[] halves;

    Shifts(Graph graph, Components found, IntList crossing) {
      this.graph = graph;
      componentOf = found.of;
      components = found.count();
      halves =
          Buckets.of(components, crossing.size(), i -> componentOf[graph.from(crossing.get(i))])
              .items();
      Arrays.setAll(halves, i -> crossing.get(halves[i]));
    }

    @Override
    public void apply(double[] flows, double[] potentials, double[] prices) {
      double[] shift = new double[components];
      for (int half : halves) {
        int from = graph.from(half);
        int to = graph.to(half);
        double slope = graph.slope(half >> 1, flows[half >> 1], prices);
        double highest = potentials[to] + shift[componentOf[to]] + Graph.sign(half) * slope;
        shift[componentOf[from]] = Math.min(shift[componentOf[from]], highest - potentials[from]);
      }
      for (int node = 0; node < potentials.length; node++) {
        potentials[node] += shift[componentOf[node]];
      }
    }
  }
}
