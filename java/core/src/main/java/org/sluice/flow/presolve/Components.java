package org.sluice.flow.presolve;

import java.util.Arrays;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;

/** Connectivity along some of a graph's halves, which are called open. */
final class Components {
  private static final int UNSET = -1;

  /** Each node's strongly connected component. An open half never leads to a higher number. */
  final int[] of;

  private final Graph graph;
  private final Buckets halves;
  private final boolean[] open;
  private int count;

  /** Runs Tarjan's algorithm, with a stack of its own so that no network is too deep. */
  Components(Graph graph, Buckets halves, boolean[] open) {
    this.graph = graph;
    this.halves = halves;
    this.open = open;
    int nodes = graph.nodes();
    of = new int[nodes];
    Arrays.fill(of, UNSET);
    int[] next = halves.starts().clone();
    int[] path = new int[nodes];
    // Visited nodes wait, at places from 1, until their component is complete.
    int[] waiting = new int[nodes + 1];
    int[] place = new int[nodes];
    int[] earliest = new int[nodes];
    int top = 0;
    for (int root = 0; root < nodes; root++) {
      path[0] = root;
      for (int depth = place[root] == 0 ? 0 : -1; depth >= 0; ) {
        int node = path[depth];
        if (place[node] == 0) {
          waiting[++top] = node;
          earliest[node] = place[node] = top;
        }
        if (next[node] == halves.end(node)) {
          if (earliest[node] == place[node]) {
            while (top >= place[node]) {
              of[waiting[top--]] = count;
            }
            count++;
          }
          depth--;
          continue;
        }
        int half = halves.item(next[node]);
        int other = graph.to(half);
        if (open[half] && place[other] == 0) {
          path[++depth] = other; // This half is looked at again on the way back.
          continue;
        }
        if (open[half] && of[other] == UNSET) {
          earliest[node] = Math.min(earliest[node], earliest[other]);
        }
        next[node]++;
      }
    }
  }

  int count() {
    return count;
  }

  /**
   * Searches breadth first from some nodes, along open halves or against them. Returns, for each
   * further node in the order reached, the half that leads to it from an earlier one.
   *
   * @param within whether to stay within the components of the roots
   */
  int[] tree(int[] roots, boolean along, boolean within) {
    boolean[] seen = new boolean[graph.nodes()];
    for (int root : roots) {
      seen[root] = true;
    }
    var tree = new IntList();
    for (int done = 0; done < roots.length + tree.size(); done++) {
      int node = done < roots.length ? roots[done] : graph.to(tree.get(done - roots.length));
      for (int i = halves.start(node); i < halves.end(node); i++) {
        int half = halves.item(i);
        int other = graph.to(half);
        if (open[along ? half : half ^ 1] && !seen[other] && (!within || of[other] == of[node])) {
          seen[other] = true;
          tree.add(half);
        }
      }
    }
    return tree.toArray();
  }
}
