package org.sluice.linalg;

import java.util.Objects;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.storage.Storage;

/**
 * An immutable matrix of finite numbers, all of them stored. A solver multiplies by it with BLAS.
 */
public final class DenseMatrix implements LinearOperator {
  static {
    Storage.DENSE.lend(matrix -> matrix.stored);
  }

  private final StoredMatrix stored;

  private DenseMatrix(StoredMatrix stored) {
    this.stored = stored;
  }

  /** Returns a matrix from a copy of its entries, column after column. */
  public static DenseMatrix fromColumns(int rows, int columns, double[] entries) {
    double[] copy = entries.clone();
    Vectors.requireFinite("entries", copy, size(rows, columns));
    return new DenseMatrix(StoredMatrix.dense(rows, columns, copy));
  }

  /** Returns a matrix from a copy of its rows, which must be of one length. */
  public static DenseMatrix fromRows(double[]... rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    double[] entries = new double[size(rows.length, columns)];
    for (int i = 0; i < rows.length; i++) {
      Vectors.requireFinite("rows[" + i + "]", rows[i], columns);
      for (int j = 0; j < columns; j++) {
        entries[j * rows.length + i] = rows[i][j];
      }
    }
    return new DenseMatrix(StoredMatrix.dense(rows.length, columns, entries));
  }

  private static int size(int rows, int columns) {
    Sizes.requireBetween("rows", rows, 0, Integer.MAX_VALUE);
    return rows
        * Sizes.requireBetween("columns", columns, 0, (Integer.MAX_VALUE - 16) / Math.max(1, rows));
  }

  @Override
  public int rows() {
    return stored.rows;
  }

  @Override
  public int columns() {
    return stored.columns;
  }

  /** Returns an entry, or throws {@link IndexOutOfBoundsException}. */
  public double get(int row, int column) {
    return stored
        .value[Objects.checkIndex(column, columns()) * rows() + Objects.checkIndex(row, rows())];
  }

  @Override
  public void apply(double[] x, double[] result) {
    Operands.require(this, x, result);
    stored.times(x, result);
  }

  @Override
  public void applyTransposed(double[] y, double[] result) {
    Operands.requireTransposed(this, y, result);
    stored.transposeTimes(y, result);
  }

  @Override
  public String toString() {
    return "DenseMatrix[" + rows() + " x " + columns() + "]";
  }
}
