package org.sluice.flow.model;

import org.sluice.flow.PairNetwork;
import org.sluice.kernel.paths.PairGraph;

/** A problem as the shortest-path kernels take it. */
public final class Graphs {
  private Graphs() {}

  /** Returns the problem's graph, with a pair for each commodity. */
  public static PairGraph of(PairNetwork problem) {
    int[] tail = new int[problem.arcs()];
    int[] head = new int[problem.arcs()];
    for (int arc = 0; arc < tail.length; arc++) {
      tail[arc] = problem.tail(arc);
      head[arc] = problem.head(arc);
    }
    boolean[] through = new boolean[problem.nodes()];
    for (int node = 0; node < through.length; node++) {
      through[node] = problem.allowsThrough(node);
    }
    int[] origin = new int[problem.commodities()];
    int[] destination = new int[problem.commodities()];
    for (int k = 0; k < origin.length; k++) {
      origin[k] = problem.origin(k);
      destination[k] = problem.destination(k);
    }
    return new PairGraph(tail, head, through, origin, destination);
  }
}
