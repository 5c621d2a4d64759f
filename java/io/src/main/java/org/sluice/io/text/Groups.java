package org.sluice.io.text;

/** The items 0 to n - 1 sorted by group, in their own order within each group. */
public final class Groups {
  private final int[] start;
  private final int[] items;

  /** Sorts by counting. An item whose group is negative is left out. */
  public Groups(int[] groupOf, int groups) {
    start = new int[groups + 2];
    for (int group : groupOf) {
      if (group >= 0) {
        start[group + 2]++;
      }
    }
    for (int group = 0; group < groups; group++) {
      start[group + 2] += start[group + 1];
    }
    items = new int[start[groups + 1]];
    for (int item = 0; item < groupOf.length; item++) {
      if (groupOf[item] >= 0) {
        items[start[groupOf[item] + 1]++] = item;
      }
    }
  }

  /** The position of a group's first item. */
  public int start(int group) {
    return start[group];
  }

  /** The position past a group's last item. */
  public int end(int group) {
    return start[group + 1];
  }

  public int size(int group) {
    return start[group + 1] - start[group];
  }

  public int item(int position) {
    return items[position];
  }
}
