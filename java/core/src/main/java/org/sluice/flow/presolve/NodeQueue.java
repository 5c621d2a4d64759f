package org.sluice.flow.presolve;

/** A first-in, first-out queue that holds each node at most once. */
final class NodeQueue {
  private final int[] ring;
  private final boolean[] queued;
  private int first;
  private int size;

  NodeQueue(int nodes) {
    ring = new int[nodes];
    queued = new boolean[nodes];
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int node) {
    if (!queued[node]) {
      queued[node] = true;
      int last = first + size++;
      ring[last < ring.length ? last : last - ring.length] = node;
    }
  }

  int remove() {
    int node = ring[first];
    queued[node] = false;
    first = first + 1 < ring.length ? first + 1 : 0;
    size--;
    return node;
  }
}
