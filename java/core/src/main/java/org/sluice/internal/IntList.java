package org.sluice.internal;

import java.util.Arrays;

/** A growing list of unboxed ints. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, grown(size));
    }
    values[size++] = value;
  }

  public void addAll(int[] more) {
    while (values.length - size < more.length) {
      values = Arrays.copyOf(values, grown(values.length));
    }
    System.arraycopy(more, 0, values, size, more.length);
    size += more.length;
  }

  /** Reverses the order of the values from an index on. */
  public void reverseFrom(int first) {
    for (int left = first, right = size - 1; left < right; left++, right--) {
      int value = values[left];
      values[left] = values[right];
      values[right] = value;
    }
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int removeLast() {
    return values[--size];
  }

  public void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Returns an array of {@code length} copies of {@code value}. */
  public static int[] filled(int length, int value) {
    int[] array = new int[length];
    Arrays.fill(array, value);
    return array;
  }

  /** Returns the next capacity. Past the largest array it asks for one that the JVM refuses. */
  public static int grown(int capacity) {
    return (int) Math.min(Integer.MAX_VALUE, 2L * capacity);
  }
}
