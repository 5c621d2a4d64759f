package org.sluice.io.text;

import java.util.Arrays;

/** A growing array of ints. Readers grow it with the content, never from a count in a header. */
public final class IntList {
  private int[] items = new int[16];
  private int size;

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, grown(size));
    }
    items[size++] = item;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int removeLast() {
    return items[--size];
  }

  public void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** An array of {@code length} copies of {@code value}. */
  public static int[] filled(int length, int value) {
    int[] array = new int[length];
    Arrays.fill(array, value);
    return array;
  }

  /** The next capacity. Past the largest array it asks for one that the JVM refuses. */
  static int grown(int capacity) {
    return (int) Math.min(Integer.MAX_VALUE, 2L * capacity);
  }
}
