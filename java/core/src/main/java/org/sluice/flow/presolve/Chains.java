package org.sluice.flow.presolve;

import static org.sluice.flow.presolve.Graph.sign;

import org.sluice.internal.Buckets;

/**
 * Removes the nodes of a feasible graph that have one arc, whose flow is then known, or two, whose
 * flows then move together.
 */
final class Chains {
  /** Bounds closer than this share of their size may have crossed by rounding. */
  private static final double NARROWEST = 1e-9;

  private static final int GONE = -1;

  private final Graph graph;
  private final Buckets halves;
  private final int[] halfAt;
  private final int[] placeOf;
  private final int[] degree;
  private final NodeQueue pending;

  private Chains(Graph graph) {
    this.graph = graph;
    halves = graph.halves();
    halfAt = halves.items();
    placeOf = new int[2 * graph.arcs()];
    for (int place = 0; place < halfAt.length; place++) {
      placeOf[halfAt[place]] = place;
    }
    degree = new int[graph.nodes()];
    pending = new NodeQueue(graph.nodes());
    for (int node = 0; node < degree.length; node++) {
      degree[node] = halves.end(node) - halves.start(node);
      if (degree[node] <= 2) {
        pending.add(node);
      }
    }
  }

  static void remove(Graph graph) {
    var chains = new Chains(graph);
    while (!chains.pending.isEmpty()) {
      chains.visit(chains.pending.remove());
    }
  }

  private void visit(int node) {
    int first = GONE;
    int second = GONE;
    for (int place = halves.start(node); place < halves.end(node); place++) {
      if (halfAt[place] != GONE) {
        second = first;
        first = halfAt[place];
      }
    }
    if (degree[node] == 1) {
      removeLeaf(node, first);
    } else if (degree[node] == 2 && graph.link[first >> 1] < 0) {
      join(node, first, second);
    } else if (degree[node] == 2 && graph.link[second >> 1] < 0) {
      join(node, second, first);
    }
  }

  private void removeLeaf(int node, int half) {
    graph.fix(half >> 1, graph.clamp(half >> 1, sign(half) * graph.supply[node]));
    detach(half);
    detach(half ^ 1);
    graph.record(new Leaf(graph, half));
  }

  private void detach(int half) {
    halfAt[placeOf[half]] = GONE;
    if (--degree[graph.from(half)] <= 2) {
      pending.add(graph.from(half));
    }
  }

  /** Substitutes {@code dropped flow = base + ratio * kept flow}, and extends the kept arc. */
  private void join(int node, int droppedHalf, int keptHalf) {
    int dropped = droppedHalf >> 1;
    int kept = keptHalf >> 1;
    double base = sign(droppedHalf) * graph.supply[node];
    int ratio = -sign(droppedHalf) * sign(keptHalf);
    double atLower = ratio * (graph.lower[dropped] - base);
    double atUpper = ratio * (graph.upper[dropped] - base);
    double lower = Math.max(graph.lower[kept], Math.min(atLower, atUpper));
    double upper = Math.min(graph.upper[kept], Math.max(atLower, atUpper));
    if (upper - lower <= NARROWEST * Math.abs(lower)) {
      return;
    }
    graph.record(
        new Series(
            graph,
            droppedHalf,
            keptHalf,
            graph.to(keptHalf),
            base,
            graph.cost[kept],
            graph.quadratic[kept],
            lower > graph.lower[kept],
            upper < graph.upper[kept]));
    graph.lower[kept] = lower;
    graph.upper[kept] = upper;
    graph.cost[kept] += ratio * (graph.cost[dropped] + graph.quadratic[dropped] * base);
    graph.quadratic[kept] += graph.quadratic[dropped];
    graph.fix(dropped, base); // That accounts for the base flow; Series adds the rest.

    int far = graph.to(droppedHalf);
    (sign(keptHalf) > 0 ? graph.tail : graph.head)[kept] = far;
    degree[node] = 0;
    placeOf[keptHalf] = placeOf[droppedHalf ^ 1];
    halfAt[placeOf[keptHalf]] = keptHalf;
    if (graph.to(keptHalf) == far) {
      detach(keptHalf);
      detach(keptHalf ^ 1);
    }
  }

  /** Gives a half's first node the potential at which its arc has no reduced cost. */
  private record Leaf(Graph graph, int half) implements Graph.Undo {
    @Override
    public void apply(double[] flows, double[] potentials, double[] prices) {
      double slope = graph.slope(half >> 1, flows[half >> 1], prices);
      potentials[graph.from(half)] = potentials[graph.to(half)] + sign(half) * slope;
    }
  }

  /**
   * Gives the joined arc's reduced cost to the arc whose bound it presses on, and none to the
   * other. The end and the costs of the kept arc are those from before the join.
   */
  private record Series(
      Graph graph,
      int droppedHalf,
      int keptHalf,
      int keptEnd,
      double base,
      double keptCost,
      double keptQuadratic,
      boolean lowerIsDropped,
      boolean upperIsDropped)
      implements Graph.Undo {
    @Override
    public void apply(double[] flows, double[] potentials, double[] prices) {
      int dropped = droppedHalf >> 1;
      int kept = keptHalf >> 1;
      flows[dropped] =
          graph.clamp(dropped, base - sign(droppedHalf) * sign(keptHalf) * flows[kept]);
      double keptSlope = keptCost + keptQuadratic * flows[kept] + graph.toll(kept, prices);
      double byKept = potentials[keptEnd] + sign(keptHalf) * keptSlope;
      double byDropped =
          potentials[graph.to(droppedHalf)]
              + sign(droppedHalf) * graph.slope(dropped, flows[dropped], prices);
      boolean pressesOnLower = sign(keptHalf) * (byKept - byDropped) > 0;
      potentials[graph.from(droppedHalf)] =
          (pressesOnLower ? lowerIsDropped : upperIsDropped) ? byKept : byDropped;
    }
  }
}
