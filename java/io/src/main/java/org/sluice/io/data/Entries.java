package org.sluice.io.data;

import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.linalg.DenseMatrix;
import org.sluice.linalg.LinearOperator;
import org.sluice.linalg.SparseMatrix;

/** A matrix's entries, as they come row by row. */
final class Entries {
  /** Sums of squares of larger numbers could overflow. */
  static final double LARGEST = 1e100;

  /** Dense storage is faster once one entry in this many is not 0. */
  private static final int DENSE_SHARE = 3;

  private final IntList rowEnd = new IntList();
  private final IntList column = new IntList();
  private final DoubleList value = new DoubleList();

  /** A column comes at most once in a row. */
  void add(int itsColumn, double itsValue) {
    if (itsValue != 0) {
      column.add(itsColumn);
      value.add(itsValue);
    }
  }

  void endRow() {
    rowEnd.add(column.size());
  }

  int rows() {
    return rowEnd.size();
  }

  /** Returns the columns from {@code first} up to {@code end}, which hold all entries. */
  LinearOperator matrix(int first, int end) {
    int columns = end - first;
    long size = (long) rows() * columns;
    boolean isDense = size <= Math.min(Integer.MAX_VALUE - 16, (long) DENSE_SHARE * column.size());
    int[] start = new int[columns + 1];
    for (int place = 0; !isDense && place < column.size(); place++) {
      start[column.get(place) - first + 1]++;
    }
    for (int j = 0; j < columns; j++) {
      start[j + 1] += start[j];
    }
    int[] next = start.clone();
    int[] index = new int[isDense ? 0 : column.size()];
    double[] values = new double[isDense ? (int) size : column.size()];
    for (int row = 0, place = 0; row < rows(); row++) {
      for (int last = rowEnd.get(row); place < last; place++) {
        int j = column.get(place) - first;
        int at = isDense ? j * rows() + row : next[j]++;
        values[at] = value.get(place);
        if (!isDense) {
          index[at] = row;
        }
      }
    }
    return isDense
        ? DenseMatrix.fromColumns(rows(), columns, values)
        : SparseMatrix.fromColumns(rows(), columns, start, index, values);
  }
}
