package org.sluice.internal;

import java.util.Arrays;

/** The entries of a vector that are not 0, by ascending index. Nobody changes its arrays. */
public final class SparseVector {
  public static final SparseVector ZERO = new SparseVector(new int[0], new double[0]);

  public final int[] index;
  public final double[] value;

  /** Takes over the arrays. */
  public SparseVector(int[] index, double[] value) {
    this.index = index;
    this.value = value;
  }

  public static SparseVector of(double[] dense) {
    int size = 0;
    for (double entry : dense) {
      size += entry != 0 ? 1 : 0;
    }
    var vector = new SparseVector(new int[size], new double[size]);
    for (int i = 0, place = 0; place < size; i++) {
      if (dense[i] != 0) {
        vector.index[place] = i;
        vector.value[place++] = dense[i];
      }
    }
    return vector;
  }

  public double[] toDense(int dimension) {
    double[] dense = new double[dimension];
    addTo(dense, 1);
    return dense;
  }

  public int size() {
    return index.length;
  }

  public double get(int i) {
    int place = Arrays.binarySearch(index, i);
    return place < 0 ? 0 : value[place];
  }

  public double dot(double[] dense) {
    double sum = 0;
    for (int place = 0; place < index.length; place++) {
      sum += value[place] * dense[index[place]];
    }
    return sum;
  }

  public double norm() {
    return Vectors.norm(value);
  }

  /** {@code dense += factor * this}. */
  public void addTo(double[] dense, double factor) {
    for (int place = 0; place < index.length; place++) {
      dense[index[place]] += factor * value[place];
    }
  }

  /** Returns {@code this + factor * other}. */
  public SparseVector plus(double factor, SparseVector other) {
    int[] indices = new int[size() + other.size()];
    double[] values = new double[indices.length];
    int size = 0;
    for (int mine = 0, theirs = 0; mine < size() || theirs < other.size(); ) {
      int left = mine < size() ? index[mine] : Integer.MAX_VALUE;
      int right = theirs < other.size() ? other.index[theirs] : Integer.MAX_VALUE;
      indices[size] = Math.min(left, right);
      values[size] = left <= right ? value[mine++] : 0;
      values[size] += right <= left ? factor * other.value[theirs++] : 0;
      size += values[size] != 0 ? 1 : 0;
    }
    return new SparseVector(Arrays.copyOf(indices, size), Arrays.copyOf(values, size));
  }
}
