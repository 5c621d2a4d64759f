package org.sluice.flow.presolve;

import java.util.Arrays;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;

/**
 * Lowers potentials until no arc of a given set has a negative reduced cost, {@code length -
 * potential at tail + potential at head}, by the label-correcting method of Bellman, Ford and
 * Moore.
 */
final class Distances {
  private Distances() {}

  /**
   * Lowers the potentials in place. Returns no arcs, or those of a negative cycle, in order.
   *
   * @param length by arc; infinite for one that is not in the set
   * @param rounding the share of the numbers involved below which a reduced cost counts as zero
   */
  static int[] lower(
      Graph graph, double[] length, double[] potentials, double rounding, Runnable poll) {
    int nodes = graph.nodes();
    Buckets entering =
        Buckets.of(nodes, graph.arcs(), arc -> Double.isFinite(length[arc]) ? graph.head[arc] : -1);
    int[] exit = new int[nodes];
    Arrays.fill(exit, -1);
    var changed = new NodeQueue(nodes);
    for (int node = 0; node < nodes; node++) {
      changed.add(node);
    }
    for (long scans = 1; !changed.isEmpty(); scans++) {
      int head = changed.remove();
      for (int i = entering.start(head); i < entering.end(head); i++) {
        int arc = entering.item(i);
        double through = potentials[head] + length[arc];
        if (through + rounding * (Math.abs(potentials[head]) + Math.abs(length[arc]))
            < potentials[graph.tail[arc]]) {
          potentials[graph.tail[arc]] = through;
          exit[graph.tail[arc]] = arc;
          changed.add(graph.tail[arc]);
        }
      }
      if (scans % nodes == 0) {
        poll.run();
        int[] cycle = cycleAmong(graph, exit);
        if (cycle.length > 0) {
          return cycle;
        }
      }
    }
    return new int[0];
  }

  /** The arcs that last lowered their tails form a forest, unless there is a negative cycle. */
  private static int[] cycleAmong(Graph graph, int[] exit) {
    int[] walk = new int[exit.length];
    for (int start = 0; start < exit.length; start++) {
      int node = start;
      while (walk[node] == 0 && exit[node] >= 0) {
        walk[node] = start + 1;
        node = graph.head[exit[node]];
      }
      if (walk[node] == start + 1) {
        var cycle = new IntList();
        int at = node;
        do {
          cycle.add(exit[at]);
          at = graph.head[exit[at]];
        } while (at != node);
        return cycle.toArray();
      }
    }
    return new int[0];
  }
}
