package org.sluice.kernel.reference.paths;

/**
 * A priority queue of nodes by distance: a heap with four children to an entry, which is shallow.
 */
final class DistanceHeap {
  private static final int CHILDREN = 4;

  private final int[] nodeAt;
  private final double[] keyAt;
  private final int[] placeOf;
  private int size;

  DistanceHeap(int nodes) {
    nodeAt = new int[nodes];
    keyAt = new double[nodes];
    placeOf = new int[nodes];
  }

  boolean isEmpty() {
    return size == 0;
  }

  int size() {
    return size;
  }

  double least() {
    return keyAt[0];
  }

  void clear() {
    size = 0;
  }

  void add(int node, double key) {
    rise(size++, node, key);
  }

  void lower(int node, double key) {
    rise(placeOf[node], node, key);
  }

  int removeNearest() {
    int nearest = nodeAt[0];
    double key = keyAt[--size];
    int hole = 0;
    for (int first = 1; first < size; first = CHILDREN * hole + 1) {
      int least = first;
      for (int child = first + 1; child < Math.min(first + CHILDREN, size); child++) {
        least = keyAt[child] < keyAt[least] ? child : least;
      }
      if (keyAt[least] >= key) {
        break;
      }
      store(hole, nodeAt[least], keyAt[least]);
      hole = least;
    }
    store(hole, nodeAt[size], key);
    return nearest;
  }

  private void rise(int hole, int node, double key) {
    while (hole > 0 && key < keyAt[(hole - 1) / CHILDREN]) {
      int parent = (hole - 1) / CHILDREN;
      store(hole, nodeAt[parent], keyAt[parent]);
      hole = parent;
    }
    store(hole, node, key);
  }

  private void store(int place, int node, double key) {
    nodeAt[place] = node;
    keyAt[place] = key;
    placeOf[node] = place;
  }
}
