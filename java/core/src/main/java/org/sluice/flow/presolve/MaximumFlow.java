package org.sluice.flow.presolve;

import java.util.Arrays;
import org.sluice.internal.Buckets;
import org.sluice.internal.Driver;

/**
 * Routes as much of a graph's supply to its demand as the bounds allow, by the push-relabel method
 * of Goldberg and Tarjan, <i>A new approach to the maximum-flow problem</i>. Each push empties a
 * node or fills a half exactly, so it ends in floating point as it does in theory.
 */
final class MaximumFlow {
  /** Room below this share of the most that an arc has carried is rounding error. */
  private static final double ROUNDING = 1e-14;

  private final Graph graph;
  private final Buckets halves;
  private final double[] room;
  private final double[] peak;
  private final double[] excess;
  private final int[] height;
  private final int[] next;
  private final NodeQueue active;
  private int relabels;

  private MaximumFlow(Graph graph, Buckets halves) {
    this.graph = graph;
    this.halves = halves;
    room = new double[2 * graph.arcs()];
    peak = new double[graph.arcs()];
    excess = graph.supply.clone();
    height = new int[graph.nodes()];
    next = new int[graph.nodes()];
    active = new NodeQueue(graph.nodes());
    for (int half : halves.items()) {
      int arc = half >> 1;
      if (half == 2 * arc) {
        room[half] = graph.upper[arc] - graph.lower[arc];
        excess[graph.tail[arc]] -= graph.lower[arc];
        excess[graph.head[arc]] += graph.lower[arc];
      }
    }
  }

  /** Returns, for each half, whether a maximum flow leaves room on it. */
  static boolean[] openHalves(Graph graph, Buckets halves, Driver driver) {
    var flow = new MaximumFlow(graph, halves);
    flow.measureHeights();
    while (!flow.active.isEmpty()) {
      flow.discharge(flow.active.remove());
      if (2 * flow.relabels > graph.nodes()) {
        driver.poll();
        flow.measureHeights();
      }
    }
    boolean[] open = new boolean[flow.room.length];
    for (int half = 0; half < open.length; half++) {
      open[half] = flow.room[half] > ROUNDING * flow.peak[half >> 1];
    }
    return open;
  }

  /** Sets each height to the distance to a node that lacks flow, or to the count of all nodes. */
  private void measureHeights() {
    int nodes = graph.nodes();
    relabels = 0;
    Arrays.fill(height, nodes);
    System.arraycopy(halves.starts(), 0, next, 0, nodes);
    var reached = new NodeQueue(nodes);
    for (int node = 0; node < nodes; node++) {
      if (excess[node] < 0) {
        height[node] = 0;
        reached.add(node);
      } else if (excess[node] > 0) {
        active.add(node);
      }
    }
    while (!reached.isEmpty()) {
      int node = reached.remove();
      for (int i = halves.start(node); i < halves.end(node); i++) {
        int other = graph.to(halves.item(i));
        if (height[other] == nodes && room[halves.item(i) ^ 1] > 0) {
          height[other] = height[node] + 1;
          reached.add(other);
        }
      }
    }
  }

  private void discharge(int node) {
    if (height[node] >= graph.nodes()) {
      return;
    }
    for (; next[node] < halves.end(node); next[node]++) {
      int half = halves.item(next[node]);
      if (room[half] > 0 && height[graph.to(half)] < height[node]) {
        push(node, half);
        if (excess[node] == 0) {
          return;
        }
      }
    }
    relabel(node);
    active.add(node);
  }

  private void push(int node, int half) {
    double amount = Math.min(excess[node], room[half]);
    int other = graph.to(half);
    room[half] -= amount;
    room[half ^ 1] += amount;
    peak[half >> 1] = Math.max(peak[half >> 1], room[half | 1]);
    excess[node] -= amount;
    excess[other] += amount;
    if (excess[other] > 0) {
      active.add(other);
    }
  }

  private void relabel(int node) {
    int lowest = graph.nodes();
    for (int i = halves.start(node); i < halves.end(node); i++) {
      if (room[halves.item(i)] > 0) {
        lowest = Math.min(lowest, height[graph.to(halves.item(i))]);
      }
    }
    height[node] = lowest + 1;
    next[node] = halves.start(node);
    relabels++;
  }
}
