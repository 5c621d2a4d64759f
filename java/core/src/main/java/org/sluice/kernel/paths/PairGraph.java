package org.sluice.kernel.paths;

import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;

/** A directed graph, and the origin-destination pairs whose shortest paths are wanted in it. */
public final class PairGraph {
  public final int[] tail;
  public final int[] head;

  /** By node: whether a path may pass through it. A path may start or end anywhere. */
  public final boolean[] through;

  /** By pair. Pairs come in any order, may repeat, and may join a node to itself. */
  public final int[] origin;

  public final int[] destination;

  /** Checks the arrays, and takes them over. Parallel arcs and loops are allowed. */
  public PairGraph(int[] tail, int[] head, boolean[] through, int[] origin, int[] destination) {
    this.tail = tail;
    this.head = head;
    this.through = through;
    this.origin = origin;
    this.destination = destination;
    Sizes.requireIndices("tail", tail, arcs(), nodes());
    Sizes.requireIndices("head", head, arcs(), nodes());
    Sizes.requireIndices("origin", origin, pairs(), nodes());
    Sizes.requireIndices("destination", destination, pairs(), nodes());
  }

  /** Returns the graph with every arc and pair turned round. */
  public PairGraph reversed() {
    return new PairGraph(head, tail, through, destination, origin);
  }

  public int nodes() {
    return through.length;
  }

  public int arcs() {
    return tail.length;
  }

  public int pairs() {
    return origin.length;
  }

  /** Checks the arguments of a search. */
  public void checkSearch(double[] length, double[] distance) {
    Vectors.requireLength("length", length, arcs());
    Vectors.requireLength("distance", distance, pairs());
    for (double value : length) {
      if (!(value >= 0)) {
        throw new IllegalArgumentException("a length is " + value + ", but must be at least 0");
      }
    }
  }
}
