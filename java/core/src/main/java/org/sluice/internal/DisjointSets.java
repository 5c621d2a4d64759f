package org.sluice.internal;

import java.util.stream.IntStream;

/** The numbers from 0 up, in sets that can be united. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int count) {
    parent = IntStream.range(0, count).toArray();
  }

  /** Returns the member that stands for a set. */
  public int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Tells whether the two were apart. The member that stood for the second set stands for both. */
  public boolean unite(int one, int other) {
    int first = find(one);
    int second = find(other);
    parent[first] = second;
    return first != second;
  }
}
