package org.sluice.internal;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A growing list of unboxed doubles that takes no room while they are all the same, as the lower
 * bounds and weights of a large problem mostly are.
 */
public final class DoubleList {
  private double common;
  private double @Nullable [] values;
  private int size;

  public void add(double value) {
    if (size == 0) {
      common = value;
    }
    if (values != null && size == values.length) {
      values = Arrays.copyOf(values, IntList.grown(size));
    }
    set(size++, value);
  }

  public void set(int index, double value) {
    Objects.checkIndex(index, size);
    if (values == null) {
      if (value == common) {
        return;
      }
      values = filled(IntList.grown(size), common);
    }
    values[index] = value;
  }

  public double get(int index) {
    Objects.checkIndex(index, size);
    return values == null ? common : values[index];
  }

  public int size() {
    return size;
  }

  /** Returns a new list of the values at these indices. */
  public DoubleList select(int[] indices) {
    var selected = new DoubleList();
    selected.common = common;
    selected.size = indices.length;
    if (values != null && indices.length > 0) {
      selected.values = new double[indices.length];
      for (int i = 0; i < indices.length; i++) {
        selected.values[i] = values[indices[i]];
      }
    }
    return selected;
  }

  public double[] toArray() {
    return values == null ? filled(size, common) : Arrays.copyOf(values, size);
  }

  /** Returns an array of {@code length} copies of {@code value}. */
  public static double[] filled(int length, double value) {
    double[] array = new double[length];
    Arrays.fill(array, value);
    return array;
  }
}
