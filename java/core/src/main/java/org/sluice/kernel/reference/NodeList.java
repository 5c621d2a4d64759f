package org.sluice.kernel.reference;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** A growable list of node numbers. */
final class NodeList {
  private static final int[] EMPTY = {};

  private int[] nodes;
  private int size;

  NodeList() {
    this(EMPTY);
  }

  /** Takes over the array. */
  NodeList(int[] nodes) {
    this.nodes = nodes;
    this.size = nodes.length;
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int get(int place) {
    return nodes[place];
  }

  void add(int node) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size + 2);
    }
    nodes[size++] = node;
  }

  void forEach(IntConsumer action) {
    for (int place = 0; place < size; place++) {
      action.accept(nodes[place]);
    }
  }

  /** Keeps the nodes that pass, in their order. */
  void retain(IntPredicate test) {
    int kept = 0;
    for (int place = 0; place < size; place++) {
      if (test.test(nodes[place])) {
        nodes[kept++] = nodes[place];
      }
    }
    size = kept;
  }

  void clear() {
    nodes = EMPTY;
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(nodes, size);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof NodeList list
        && Arrays.equals(nodes, 0, size, list.nodes, 0, list.size);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int place = 0; place < size; place++) {
      hash = 31 * hash + nodes[place];
    }
    return hash;
  }
}
