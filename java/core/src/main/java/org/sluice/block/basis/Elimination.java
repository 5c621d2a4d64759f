package org.sluice.block.basis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.internal.IntList;
import org.sluice.internal.SparseVector;

/**
 * The part of a square matrix that Gaussian elimination has yet to reach. Pivots follow Markowitz's
 * rule.
 */
final class Elimination {
  /**
   * A pivot is at least this share of its column's largest entry, and larger than what is
   * negligible.
   */
  private static final double THRESHOLD = 0.1;

  private static final double NEGLIGIBLE = 1e-11;

  /** So many of the shortest columns are searched for a pivot. */
  private static final int SEARCHED = 4;

  private final int[][] rows;
  private final double[][] values;

  /** By column; -1 once it is eliminated. */
  private final int[] length;

  /** A row's columns include eliminated ones, but its count does not. */
  private final int[][] columnsOf;

  private final int[] listed;
  private final int[] count;
  private final IntList shortColumns = new IntList();
  private final IntList shortRows = new IntList();
  private final int[] open;
  private int opened;
  private final int[] placeOfRow;

  /** The pivot that {@link #choose} found. */
  int row;

  int column;

  /** Takes over the columns' arrays. */
  Elimination(SparseVector[] columns) {
    int order = columns.length;
    rows = new int[order][];
    values = new double[order][];
    length = new int[order];
    count = new int[order];
    listed = new int[order];
    columnsOf = new int[order][];
    open = IntStream.range(0, order).toArray();
    opened = order;
    placeOfRow = IntList.filled(order, -1);
    for (int j = 0; j < order; j++) {
      rows[j] = columns[j].index;
      values[j] = columns[j].value;
      length[j] = rows[j].length;
      columnsOf[j] = new int[2];
    }
    for (int j = 0; j < order; j++) {
      for (int i : rows[j]) {
        list(i, j);
      }
      if (length[j] == 1) {
        shortColumns.add(j);
      }
    }
  }

  private void list(int i, int j) {
    if (listed[i] == columnsOf[i].length) {
      columnsOf[i] = Arrays.copyOf(columnsOf[i], 2 * listed[i]);
    }
    columnsOf[i][listed[i]++] = j;
    count[i]++;
  }

  /** Finds the next pivot. Without one, all that is left is negligible. */
  boolean choose() {
    column = -1;
    while (shortColumns.size() > 0) {
      int j = shortColumns.removeLast();
      if (length[j] == 1 && consider(j, Long.MAX_VALUE) == 0) {
        return true;
      }
    }
    while (shortRows.size() > 0) {
      int i = shortRows.removeLast();
      for (int place = 0; count[i] == 1 && place < listed[i]; place++) {
        if (length[columnsOf[i][place]] > 0 && consider(columnsOf[i][place], 1) == 0) {
          return true;
        }
      }
    }
    while (column < 0 && opened > 0) {
      searchShortest();
    }
    return column >= 0;
  }

  private void searchShortest() {
    int shortest = Integer.MAX_VALUE;
    int kept = 0;
    for (int place = 0; place < opened; place++) {
      if (length[open[place]] > 0) {
        shortest = Math.min(shortest, length[open[place]]);
        open[kept++] = open[place];
      }
    }
    opened = kept;
    long fill = Long.MAX_VALUE;
    for (int place = 0, searched = 0; place < opened && searched < SEARCHED; place++) {
      if (length[open[place]] == shortest) {
        fill = consider(open[place], fill);
        searched++;
      }
    }
  }

  /**
   * Takes a pivot in a column if it fills less than so much, and returns the lesser. A negligible
   * column is dropped.
   */
  private long consider(int j, long least) {
    double largest = 0;
    for (int place = 0; place < length[j]; place++) {
      largest = Math.max(largest, Math.abs(values[j][place]));
    }
    if (!(largest > NEGLIGIBLE)) {
      drop(j);
    }
    long best = least;
    for (int place = 0; place < length[j]; place++) {
      long fill = (length[j] - 1L) * (count[rows[j][place]] - 1);
      if (fill < best && Math.abs(values[j][place]) >= THRESHOLD * largest) {
        best = fill;
        row = rows[j][place];
        column = j;
      }
    }
    return best;
  }

  private void drop(int j) {
    for (int place = 0; place < length[j]; place++) {
      if (--count[rows[j][place]] == 1) {
        shortRows.add(rows[j][place]);
      }
    }
    length[j] = -1;
  }

  /**
   * Eliminates the pivot, and returns it. Its multipliers and the rest of its row become a line
   * each.
   */
  double eliminate(SparseLines lower, SparseLines upper) {
    double pivot = remove(column);
    int others = length[column];
    for (int place = 0; place < others; place++) {
      values[column][place] /= pivot;
      lower.add(rows[column][place], values[column][place]);
    }
    drop(column);
    count[row] = 0;
    for (int place = 0; place < listed[row]; place++) {
      int j = columnsOf[row][place];
      if (length[j] > 0) {
        double entry = remove(j);
        upper.add(j, entry);
        if (others > 0) {
          subtract(j, entry, others);
        }
        if (length[j] == 1) {
          shortColumns.add(j);
        }
      }
    }
    lower.endLine();
    upper.endLine();
    return pivot;
  }

  /** Takes the pivot row's entry out of a column. */
  private double remove(int j) {
    int place = 0;
    while (rows[j][place] != row) {
      place++;
    }
    double entry = values[j][place];
    length[j]--;
    rows[j][place] = rows[j][length[j]];
    values[j][place] = values[j][length[j]];
    return entry;
  }

  private void subtract(int j, double factor, int multipliers) {
    int before = length[j];
    if (before + multipliers > rows[j].length) {
      rows[j] = Arrays.copyOf(rows[j], 2 * before + multipliers);
      values[j] = Arrays.copyOf(values[j], rows[j].length);
    }
    for (int place = 0; place < before; place++) {
      placeOfRow[rows[j][place]] = place;
    }
    for (int place = 0; place < multipliers; place++) {
      int i = rows[column][place];
      if (placeOfRow[i] >= 0) {
        values[j][placeOfRow[i]] -= factor * values[column][place];
      } else {
        rows[j][length[j]] = i;
        values[j][length[j]++] = -factor * values[column][place];
        list(i, j);
      }
    }
    for (int place = 0; place < before; place++) {
      placeOfRow[rows[j][place]] = -1;
    }
  }
}
