package org.sluice.kernel;

import java.util.Arrays;

/**
 * The graph of a symmetric matrix. Each edge is stored in both directions; the neighbours of a node
 * are sorted, distinct, and never the node itself.
 */
public final class Pattern {
  /** Both directions of every edge must fit in one array. */
  private static final int MAX_EDGES = Integer.MAX_VALUE / 2 - 8;

  private final int[] start;
  private final int[] index;

  private Pattern(int[] start, int[] index) {
    this.start = start;
    this.index = index;
  }

  /**
   * Returns the graph with an edge between {@code first[k]} and {@code second[k]} for each k. Loops
   * and repeats are dropped.
   *
   * @throws IllegalArgumentException if an end is not in {@code [0, order)}
   */
  public static Pattern fromEdges(int order, int[] first, int[] second) {
    checkEdges(order, first, second);
    int[] start = new int[order + 1];
    for (int edge = 0; edge < first.length; edge++) {
      start[first[edge] + 1]++;
      start[second[edge] + 1]++;
    }
    for (int node = 0; node < order; node++) {
      start[node + 1] += start[node];
    }
    int[] index = new int[start[order]];
    int[] next = start.clone();
    for (int edge = 0; edge < first.length; edge++) {
      index[next[first[edge]]++] = second[edge];
      index[next[second[edge]]++] = first[edge];
    }
    return withoutLoopsOrRepeats(start, index);
  }

  private static Pattern withoutLoopsOrRepeats(int[] start, int[] index) {
    int[] keptStart = new int[start.length];
    int kept = 0;
    for (int node = 0; node + 1 < start.length; node++) {
      Arrays.sort(index, start[node], start[node + 1]);
      int previous = -1;
      for (int entry = start[node]; entry < start[node + 1]; entry++) {
        if (index[entry] != node && index[entry] != previous) {
          previous = index[entry];
          index[kept++] = previous;
        }
      }
      keptStart[node + 1] = kept;
    }
    return new Pattern(keptStart, Arrays.copyOf(index, kept));
  }

  /** Throws what {@link #fromEdges} would. */
  public static void checkEdges(int order, int[] first, int[] second) {
    if (order < 0 || order == Integer.MAX_VALUE) {
      throw new IllegalArgumentException("order is " + order + ", but must be in [0, 2^31 - 1)");
    }
    if (first.length != second.length) {
      throw new IllegalArgumentException(
          "edges have " + first.length + " first ends but " + second.length + " second ends");
    }
    if (first.length > MAX_EDGES) {
      throw new IllegalArgumentException(
          "there are " + first.length + " edges, but a pattern holds at most " + MAX_EDGES);
    }
    for (int edge = 0; edge < first.length; edge++) {
      if (Math.min(first[edge], second[edge]) < 0 || Math.max(first[edge], second[edge]) >= order) {
        throw new IllegalArgumentException(
            "edge %d joins %d and %d, but nodes must be in [0, %d)"
                .formatted(edge, first[edge], second[edge], order));
      }
    }
  }

  /** Returns the number of nodes. */
  public int order() {
    return start.length - 1;
  }

  /** Returns the number of edges, each counted once. */
  public int edges() {
    return index.length / 2;
  }

  /** Returns a copy of where each node's neighbours start in {@link #index}, and the last end. */
  public int[] start() {
    return start.clone();
  }

  /** Returns a copy of all the lists of neighbours, end to end. */
  public int[] index() {
    return index.clone();
  }

  /** Returns the number of neighbours of a node. */
  public int degree(int node) {
    return start[node + 1] - start[node];
  }

  /** Returns a copy of the neighbours of a node, ascending. */
  public int[] neighbours(int node) {
    return Arrays.copyOfRange(index, start[node], start[node + 1]);
  }
}
