package org.sluice.io.text;

import java.util.Arrays;

/** A growing array of doubles. */
public final class DoubleList {
  private double[] items = new double[16];
  private int size;

  public void add(double item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, IntList.grown(size));
    }
    items[size++] = item;
  }

  public double get(int index) {
    return items[index];
  }

  public void set(int index, double item) {
    items[index] = item;
  }

  public int size() {
    return size;
  }

  public double[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** An array of {@code length} copies of {@code value}. */
  public static double[] filled(int length, double value) {
    double[] array = new double[length];
    Arrays.fill(array, value);
    return array;
  }
}
