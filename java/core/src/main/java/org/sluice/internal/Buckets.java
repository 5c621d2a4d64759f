package org.sluice.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The numbers from 0 up, grouped by a key and in order within each group: a counting sort. */
public final class Buckets {
  private final int[] starts;
  private final int[] items;

  private Buckets(int[] starts, int[] items) {
    this.starts = starts;
    this.items = items;
  }

  /** Groups {@code count} items under keys below {@code keys}; a negative key leaves one out. */
  public static Buckets of(int keys, int count, IntUnaryOperator keyOf) {
    int[] keyOfItem = new int[count];
    Arrays.setAll(keyOfItem, keyOf);
    return of(keys, keyOfItem);
  }

  /** Groups the indices of {@code keyOfItem}, likewise. */
  public static Buckets of(int keys, int[] keyOfItem) {
    int[] starts = new int[keys + 1];
    for (int key : keyOfItem) {
      if (key >= 0) {
        starts[key]++;
      }
    }
    for (int key = 0; key < keys; key++) {
      starts[key + 1] += starts[key];
    }
    int[] items = new int[starts[keys]];
    for (int item = keyOfItem.length - 1; item >= 0; item--) {
      if (keyOfItem[item] >= 0) {
        items[--starts[keyOfItem[item]]] = item;
      }
    }
    return new Buckets(starts, items);
  }

  /** Returns the place of a key's first item. */
  public int start(int key) {
    return starts[key];
  }

  /** Returns the place after a key's last item. */
  public int end(int key) {
    return starts[key + 1];
  }

  public int size(int key) {
    return end(key) - start(key);
  }

  /** Returns a copy of a key's items. */
  public int[] members(int key) {
    return Arrays.copyOfRange(items, start(key), end(key));
  }

  public int item(int place) {
    return items[place];
  }

  /** Returns, not as a copy, where each key's items start, and then where the last one's end. */
  public int[] starts() {
    return starts;
  }

  /** Returns, not as a copy, the items by place. */
  public int[] items() {
    return items;
  }
}
