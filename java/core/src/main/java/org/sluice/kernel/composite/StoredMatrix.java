package org.sluice.kernel.composite;

import java.util.Arrays;
import org.sluice.internal.Workers;

/**
 * A matrix by columns, dense or compressed. Its maker has checked the arrays, and nobody changes
 * them.
 */
public final class StoredMatrix {
  private static final int ENTRIES_PER_TASK = 250_000;

  public final int rows;
  public final int columns;

  /** Where each column's entries start, and then their number. */
  public final int[] start;

  /** Each entry's row. It is empty if all entries are stored. */
  public final int[] index;

  public final double[] value;

  public StoredMatrix(int rows, int[] start, int[] index, double[] value) {
    this.rows = rows;
    this.start = start;
    this.index = index;
    this.value = value;
    columns = start.length - 1;
  }

  public static StoredMatrix dense(int rows, int columns, double[] byColumn) {
    int[] start = new int[columns + 1];
    Arrays.setAll(start, column -> column * rows);
    return new StoredMatrix(rows, start, new int[0], byColumn);
  }

  public boolean isDense() {
    return index.length != value.length;
  }

  public int entries(int column) {
    return start[column + 1] - start[column];
  }

  /** Returns the row of an entry in a column. */
  public int row(int column, int place) {
    return isDense() ? place - start[column] : index[place];
  }

  public double dot(int column, double[] y) {
    if (isDense()) {
      return denseDot(start[column], y);
    }
    double sum = 0;
    for (int place = start[column], end = start[column + 1]; place < end; place++) {
      sum += value[place] * y[index[place]];
    }
    return sum;
  }

  /** Four sums, since each addition must wait for the last. */
  private double denseDot(int first, double[] y) {
    double[] entries = value;
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int row = 0;
    for (; row < y.length - 3; row += 4) {
      a += entries[first + row] * y[row];
      b += entries[first + row + 1] * y[row + 1];
      c += entries[first + row + 2] * y[row + 2];
      d += entries[first + row + 3] * y[row + 3];
    }
    for (; row < y.length; row++) {
      a += entries[first + row] * y[row];
    }
    return (a + b) + (c + d);
  }

  /** {@code y += factor * column}. */
  public void addTo(int column, double factor, double[] y) {
    int first = start[column];
    int end = start[column + 1];
    if (isDense()) {
      for (int place = first; place < end; place++) {
        y[place - first] += factor * value[place];
      }
    } else {
      for (int place = first; place < end; place++) {
        y[index[place]] += factor * value[place];
      }
    }
  }

  public void times(double[] x, double[] result) {
    Arrays.fill(result, 0);
    for (int column = 0; column < columns; column++) {
      if (x[column] != 0) {
        addTo(column, x[column], result);
      }
    }
  }

  public void transposeTimes(double[] y, double[] result) {
    transposeTimes(y, result, 0, 1);
  }

  /**
   * The same on all threads, if there is enough to share. The caller begins alone, which leaves the
   * JIT a processor to compile the loop.
   */
  public void transposeTimes(double[] y, double[] result, Workers workers) {
    int tasks = 1 + value.length / ENTRIES_PER_TASK;
    transposeTimes(y, result, 0, tasks);
    workers.run(tasks - 1, task -> transposeTimes(y, result, task + 1, tasks));
  }

  private void transposeTimes(double[] y, double[] result, long task, int tasks) {
    int end = (int) ((task + 1) * columns / tasks);
    for (int column = (int) (task * columns / tasks); column < end; column++) {
      result[column] = dot(column, y);
    }
  }
}
