package org.sluice.flow.presolve;

import java.util.Arrays;
import org.sluice.internal.Driver;

/**
 * Deals with cycles of <i>unlimited</i> arcs: linear ones with no upper bound and no link.
 *
 * <p>One of negative cost makes a feasible problem unbounded. One of zero cost leaves no dual
 * interior, and an interior-point method would drive the flow around it to infinity. But its nodes
 * can trade flow freely, so they are merged into one.
 */
final class FreeCycles implements Graph.Undo {
  /** A cycle's cost below this share of its terms is rounding error, as in 0.1 + 0.2 - 0.3. */
  private static final double ROUNDING = 1e-14;

  private final Graph graph;

  // The graph before merging.
  private final int[] tail;
  private final int[] head;
  private final double[] supply;

  /** By node: the one that it is merged into, and its potential above that one's. */
  private final int[] root;

  private final double[] offset;

  /** Arcs of zero reduced cost that lead from each node to its root, and back; nearest first. */
  private final int[] inward;

  private final int[] outward;

  /** Merges the zero cycles and returns no arcs; or returns those of a negative cycle, in order. */
  static int[] remove(Graph graph, Driver driver) {
    double[] length = new double[graph.arcs()];
    boolean negative = false;
    boolean positive = true;
    for (int arc = 0; arc < length.length; arc++) {
      boolean unlimited =
          graph.upper[arc] == Double.POSITIVE_INFINITY
              && graph.link[arc] < 0
              && graph.quadratic[arc] == 0;
      length[arc] = unlimited ? graph.cost[arc] : Double.POSITIVE_INFINITY;
      negative |= length[arc] < 0;
      positive &= length[arc] > 0;
    }
    double[] potentials = new double[graph.nodes()];
    int[] cycle =
        negative ? Distances.lower(graph, length, potentials, ROUNDING, driver::poll) : new int[0];
    if (cycle.length == 0 && !positive) {
      var tight = new Components(graph, graph.halves(), tightHalves(graph, length, potentials));
      if (tight.count() < graph.nodes()) {
        var merger = new FreeCycles(graph, tight, potentials);
        merger.merge();
        graph.record(merger);
      }
    }
    return cycle;
  }

  private static boolean[] tightHalves(Graph graph, double[] length, double[] potentials) {
    boolean[] tight = new boolean[2 * graph.arcs()];
    for (int arc = 0; arc < length.length; arc++) {
      double atTail = potentials[graph.tail[arc]];
      double atHead = potentials[graph.head[arc]];
      tight[2 * arc] = length[arc] - atTail + atHead <= -ROUNDING * (atTail + atHead);
    }
    return tight;
  }

  private FreeCycles(Graph graph, Components tight, double[] potentials) {
    this.graph = graph;
    tail = graph.tail.clone();
    head = graph.head.clone();
    supply = graph.supply.clone();
    int[] roots = new int[tight.count()];
    for (int node = 0; node < graph.nodes(); node++) {
      roots[tight.of[node]] = node;
    }
    root = Arrays.stream(tight.of).map(component -> roots[component]).toArray();
    offset = new double[root.length];
    Arrays.setAll(offset, node -> potentials[node] - potentials[root[node]]);
    inward = Arrays.stream(tight.tree(roots, false, true)).map(half -> half >> 1).toArray();
    outward = Arrays.stream(tight.tree(roots, true, true)).map(half -> half >> 1).toArray();
  }

  /**
   * Moves the offsets into the costs. Arcs among merged nodes become loops, for DeadArcs to fix.
   */
  private void merge() {
    for (int arc = 0; arc < graph.arcs(); arc++) {
      graph.cost[arc] += offset[head[arc]] - offset[tail[arc]];
      graph.tail[arc] = root[tail[arc]];
      graph.head[arc] = root[head[arc]];
    }
    Arrays.fill(graph.supply, 0);
    for (int node = 0; node < root.length; node++) {
      graph.supply[root[node]] += supply[node];
      graph.constant += supply[node] * offset[node];
    }
  }

  /** Sends each node's surplus to its root, and fetches its shortage from there. */
  @Override
  public void apply(double[] flows, double[] potentials, double[] prices) {
    Arrays.setAll(potentials, node -> potentials[root[node]] + offset[node]);
    double[] surplus = supply.clone();
    for (int arc = 0; arc < flows.length; arc++) {
      surplus[tail[arc]] -= flows[arc];
      surplus[head[arc]] += flows[arc];
    }
    for (int i = inward.length - 1; i >= 0; i--) {
      send(inward[i], surplus[tail[inward[i]]], flows, surplus);
    }
    for (int i = outward.length - 1; i >= 0; i--) {
      send(outward[i], -surplus[head[outward[i]]], flows, surplus);
    }
  }

  private void send(int arc, double amount, double[] flows, double[] surplus) {
    if (amount > 0) {
      flows[arc] += amount;
      surplus[tail[arc]] -= amount;
      surplus[head[arc]] += amount;
    }
  }
}
