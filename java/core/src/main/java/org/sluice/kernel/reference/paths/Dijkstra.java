package org.sluice.kernel.reference.paths;

import java.util.Arrays;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;
import org.sluice.kernel.paths.PairGraph;

/**
 * One thread's shortest-path tree, after Dijkstra, <i>A note on two problems in connexion with
 * graphs</i>. The caller settles as many nodes as it needs. A search allocates nothing, and takes
 * time for the nodes that it reaches alone.
 */
public final class Dijkstra {
  /** What {@link #settleNext} returns when no node is left, and the arc into the origin. */
  public static final int NONE = -1;

  /** A graph's arcs in the order of their tails, with lengths. Searches share it. */
  public static final class Star {
    private final PairGraph graph;
    private final int[] tailOfArc;
    private final int[] start;
    private final int[] arc;
    private final int[] head;
    private final double[] length;

    public Star(PairGraph graph) {
      this(graph, graph.tail, graph.head, Buckets.of(graph.nodes(), graph.tail));
    }

    private Star(PairGraph graph, int[] tailOfArc, int[] headOfArc, Buckets byTail) {
      this.graph = graph;
      this.tailOfArc = tailOfArc;
      start = byTail.starts();
      arc = byTail.items();
      head = new int[arc.length];
      length = new double[arc.length];
      for (int place = 0; place < arc.length; place++) {
        head[place] = headOfArc[arc[place]];
      }
    }

    /** Turns every arc around. */
    static Star reversed(PairGraph graph) {
      return new Star(graph, graph.head, graph.tail, Buckets.of(graph.nodes(), graph.head));
    }

    /** Leaves out the arcs into nodes from which no path goes on. */
    static Star withoutDeadEnds(PairGraph graph) {
      boolean[] goesOn = new boolean[graph.nodes()];
      for (int node : graph.tail) {
        goesOn[node] = graph.through[node];
      }
      Buckets byTail =
          Buckets.of(
              graph.nodes(), graph.arcs(), arc -> goesOn[graph.head[arc]] ? graph.tail[arc] : NONE);
      return new Star(graph, graph.tail, graph.head, byTail);
    }

    public void setLengths(double[] byArc) {
      for (int place = 0; place < arc.length; place++) {
        length[place] = byArc[arc[place]];
      }
    }
  }

  private final Star star;
  private final double[] distance;
  private final int[] placeInto;
  private final int[] reached;
  private final DistanceHeap heap;
  private int reachedCount;
  private int origin;

  public Dijkstra(Star star) {
    this.star = star;
    int nodes = star.graph.nodes();
    distance = new double[nodes];
    placeInto = new int[nodes];
    reached = new int[nodes];
    heap = new DistanceHeap(nodes);
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
  }

  /** Forgets the last tree, and starts one. */
  public void start(int origin) {
    while (reachedCount > 0) {
      distance[reached[--reachedCount]] = Double.POSITIVE_INFINITY;
    }
    heap.clear();
    this.origin = origin;
    reach(origin, 0, NONE);
  }

  /** Returns the distance of the next node to be settled, which is infinite if there is none. */
  public double radius() {
    return heap.isEmpty() ? Double.POSITIVE_INFINITY : heap.least();
  }

  /** Returns the number of nodes that are reached but not settled. */
  int waiting() {
    return heap.size();
  }

  /** Returns the nearest node that is not settled yet, whose distance is now final. */
  public int settleNext() {
    if (heap.isEmpty()) {
      return NONE;
    }
    int node = heap.removeNearest();
    if (star.graph.through[node] || node == origin) {
      double here = distance[node];
      for (int place = star.start[node]; place < star.start[node + 1]; place++) {
        double there = here + star.length[place];
        if (there < distance[star.head[place]]) {
          reach(star.head[place], there, place);
        }
      }
    }
    return node;
  }

  private void reach(int node, double length, int place) {
    if (distance[node] == Double.POSITIVE_INFINITY) {
      reached[reachedCount++] = node;
      heap.add(node, length);
    } else {
      heap.lower(node, length);
    }
    distance[node] = length;
    placeInto[node] = place;
  }

  /** Returns the length of the best path to a node so far, which is infinite if there is none. */
  public double distance(int node) {
    return distance[node];
  }

  /** Appends the arcs of the path to a reached node, from the origin on. */
  public void appendPath(int node, IntList arcs) {
    int first = arcs.size();
    appendPathBack(node, arcs);
    arcs.reverseFrom(first);
  }

  /** Appends the same arcs from the node back. */
  void appendPathBack(int node, IntList arcs) {
    for (int at = node; at != origin; ) {
      int arc = star.arc[placeInto[at]];
      arcs.add(arc);
      at = star.tailOfArc[arc];
    }
  }
}
