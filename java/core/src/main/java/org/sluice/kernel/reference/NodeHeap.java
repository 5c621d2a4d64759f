package org.sluice.kernel.reference;

import java.util.Arrays;

/** A priority queue of nodes. Of those with the least key, the one put last comes first. */
final class NodeHeap {
  private static final int ABSENT = -1;

  private final int[] heap;
  private final int[] place;
  private final int[] key;
  private final long[] putAt;
  private long clock;
  private int size;

  NodeHeap(int nodes) {
    heap = new int[nodes];
    place = new int[nodes];
    key = new int[nodes];
    putAt = new long[nodes];
    Arrays.fill(place, ABSENT);
  }

  boolean isEmpty() {
    return size == 0;
  }

  int first() {
    return heap[0];
  }

  /** Inserts a node, or changes its key. */
  void put(int node, int newKey) {
    key[node] = newKey;
    putAt[node] = clock++;
    settle(node, place[node] == ABSENT ? size++ : place[node]);
  }

  /** Removes a node if it is there. */
  void remove(int node) {
    int hole = place[node];
    if (hole != ABSENT) {
      place[node] = ABSENT;
      if (hole < --size) {
        settle(heap[size], hole);
      }
    }
  }

  /** Moves a hole up or down to where the node belongs, and fills it. */
  private void settle(int node, int hole) {
    while (hole > 0 && precedes(node, heap[(hole - 1) / 2])) {
      store(heap[(hole - 1) / 2], hole);
      hole = (hole - 1) / 2;
    }
    while (hole < size / 2) {
      int child = 2 * hole + 1;
      if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (!precedes(heap[child], node)) {
        break;
      }
      store(heap[child], hole);
      hole = child;
    }
    store(node, hole);
  }

  private void store(int node, int at) {
    heap[at] = node;
    place[node] = at;
  }

  private boolean precedes(int node, int other) {
    return key[node] != key[other] ? key[node] < key[other] : putAt[node] > putAt[other];
  }
}
