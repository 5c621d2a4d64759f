package org.sluice.internal;

import java.util.Arrays;

/** Adds up entries in any order, in time for their number and not for the vector's length. */
public final class SparseSum {
  private double[] dense = new double[0];
  private boolean[] marked = new boolean[0];
  private int[] touched = new int[0];
  private int size;

  public void add(int index, double value) {
    if (index >= dense.length) {
      reserve(Math.max(index + 1, IntList.grown(dense.length)));
    }
    if (!marked[index]) {
      marked[index] = true;
      touched[size++] = index;
    }
    dense[index] += value;
  }

  private void reserve(int length) {
    dense = Arrays.copyOf(dense, length);
    marked = Arrays.copyOf(marked, length);
    touched = Arrays.copyOf(touched, length);
  }

  /** Returns how many entries have been added to. Some may be 0. */
  public int size() {
    return size;
  }

  /** Returns the index of one of them. */
  public int index(int place) {
    return touched[place];
  }

  public double get(int index) {
    return index < dense.length ? dense[index] : 0;
  }

  public void add(double factor, SparseVector vector) {
    for (int place = 0; place < vector.size(); place++) {
      add(vector.index[place], factor * vector.value[place]);
    }
  }

  /** Returns the sum so far. */
  public SparseVector value() {
    if (size == 0) {
      return SparseVector.ZERO;
    }
    Arrays.sort(touched, 0, size);
    int nonzeros = 0;
    for (int place = 0; place < size; place++) {
      nonzeros += dense[touched[place]] != 0 ? 1 : 0;
    }
    var sum = new SparseVector(new int[nonzeros], new double[nonzeros]);
    for (int place = 0, next = 0; next < nonzeros; place++) {
      if (dense[touched[place]] != 0) {
        sum.index[next] = touched[place];
        sum.value[next++] = dense[touched[place]];
      }
    }
    return sum;
  }

  /** Returns the sum, and begins another. */
  public SparseVector take() {
    SparseVector sum = value();
    clear();
    return sum;
  }

  /** {@code target += factor * sum}. */
  public void addTo(double[] target, double factor) {
    for (int place = 0; place < size; place++) {
      target[touched[place]] += factor * dense[touched[place]];
    }
  }

  public void clear() {
    for (; size > 0; size--) {
      dense[touched[size - 1]] = 0;
      marked[touched[size - 1]] = false;
    }
  }
}
