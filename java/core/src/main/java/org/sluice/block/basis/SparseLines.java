package org.sluice.block.basis;

import java.util.Arrays;
import org.sluice.internal.IntList;

/** A sequence of sparse vectors that are built one after another. */
final class SparseLines {
  private int[] start = new int[16];
  private int[] index = new int[16];
  private double[] value = new double[16];
  private int lines;
  private int entries;

  /** Adds an entry to the line that is open. */
  void add(int at, double entry) {
    if (entries == index.length) {
      index = Arrays.copyOf(index, IntList.grown(entries));
      value = Arrays.copyOf(value, index.length);
    }
    index[entries] = at;
    value[entries++] = entry;
  }

  void endLine() {
    if (lines + 1 == start.length) {
      start = Arrays.copyOf(start, IntList.grown(start.length));
    }
    start[++lines] = entries;
  }

  double dot(int line, double[] vector) {
    double sum = 0;
    for (int place = start[line], end = start[line + 1]; place < end; place++) {
      sum += value[place] * vector[index[place]];
    }
    return sum;
  }

  /** {@code vector -= factor * line}. */
  void subtract(int line, double factor, double[] vector) {
    if (factor != 0) {
      for (int place = start[line], end = start[line + 1]; place < end; place++) {
        vector[index[place]] -= factor * value[place];
      }
    }
  }

  void clear() {
    lines = 0;
    entries = 0;
  }
}
