package org.sluice.linalg;

import java.util.Arrays;
import java.util.Objects;
import org.sluice.internal.Buckets;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.storage.Storage;

/**
 * An immutable matrix of finite numbers, in compressed columns.
 *
 * <p>The places that are stored form its <em>pattern</em>. A stored zero is part of the pattern, so
 * matrices that are built in the same way can share one {@link SparseCholesky} analysis whatever
 * their values. A symmetric matrix stores both triangles.
 *
 * <pre>{@code
 * SparseMatrix a = SparseMatrix.builder(2, 2).add(0, 0, 4).add(1, 1, 3).addSymmetric(0, 1, 1).build();
 * }</pre>
 */
public final class SparseMatrix implements LinearOperator {
  static {
    Storage.SPARSE.lend(SparseMatrix::stored);
  }

  /** There must be room for one more column start than there are columns. */
  private static final int MAX_DIMENSION = Integer.MAX_VALUE - 16;

  private final int rows;

  // The package reads these in place.
  final int[] columnStarts;
  final int[] rowIndices;
  final double[] values;

  private SparseMatrix(int rows, int[] columnStarts, int[] rowIndices, double[] values) {
    this.rows = rows;
    this.columnStarts = columnStarts;
    this.rowIndices = rowIndices;
    this.values = values;
  }

  /** Returns a builder that takes the entries of a matrix of this shape, in any order. */
  public static Builder builder(int rows, int columns) {
    return new Builder(rows, columns);
  }

  /**
   * Returns a matrix from copies of its compressed columns.
   *
   * @param columnStarts where each column starts in the other two arrays, from 0, and then their
   *     length
   * @param rowIndices the row of each entry, strictly ascending within a column
   * @throws IllegalArgumentException if the arrays are not so, or a value is not finite
   */
  public static SparseMatrix fromColumns(
      int rows, int columns, int[] columnStarts, int[] rowIndices, double[] values) {
    requireShape(rows, columns);
    var matrix = new SparseMatrix(rows, columnStarts.clone(), rowIndices.clone(), values.clone());
    matrix.requireColumnStarts(columns);
    matrix.requireAscendingRows();
    Vectors.requireFinite("values", matrix.values, rowIndices.length);
    return matrix;
  }

  private static void requireShape(int rows, int columns) {
    Sizes.requireBetween("rows", rows, 0, MAX_DIMENSION);
    Sizes.requireBetween("columns", columns, 0, MAX_DIMENSION);
  }

  private void requireColumnStarts(int columns) {
    if (columnStarts.length != columns + 1) {
      throw new IllegalArgumentException(
          "columnStarts has " + columnStarts.length + " entries, but needs " + (columns + 1));
    }
    if (columnStarts[0] != 0 || columnStarts[columns] != rowIndices.length) {
      throw new IllegalArgumentException(
          "columnStarts runs from %d to %d, but must run from 0 to %d, the length of rowIndices"
              .formatted(columnStarts[0], columnStarts[columns], rowIndices.length));
    }
    for (int column = 1; column <= columns; column++) {
      if (columnStarts[column] < columnStarts[column - 1]) {
        throw new IllegalArgumentException(
            "columnStarts[%d] is %d, but must be at least the %d before it"
                .formatted(column, columnStarts[column], columnStarts[column - 1]));
      }
    }
  }

  private void requireAscendingRows() {
    for (int column = 0; column < columns(); column++) {
      int least = 0;
      for (int entry = columnStarts[column]; entry < columnStarts[column + 1]; entry++) {
        if (rowIndices[entry] < least || rowIndices[entry] >= rows) {
          throw new IllegalArgumentException(
              "rowIndices[%d] is %d, but the rows of column %d must ascend strictly within [0, %d)"
                  .formatted(entry, rowIndices[entry], column, rows));
        }
        least = rowIndices[entry] + 1;
      }
    }
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columnStarts.length - 1;
  }

  /** Returns the number of stored entries. */
  public int entries() {
    return values.length;
  }

  /**
   * Returns an entry, which is 0 if it is not stored.
   *
   * @throws IndexOutOfBoundsException if the place is outside the matrix
   */
  public double get(int row, int column) {
    int entry = find(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns()));
    return entry < 0 ? 0 : values[entry];
  }

  /** Returns where an entry is stored, or a negative number. */
  int find(int row, int column) {
    return Arrays.binarySearch(rowIndices, columnStarts[column], columnStarts[column + 1], row);
  }

  /** Returns the entries whose row and column are equal. */
  public double[] diagonal() {
    double[] diagonal = new double[Math.min(rows, columns())];
    Arrays.setAll(diagonal, i -> get(i, i));
    return diagonal;
  }

  /** Returns where each column starts among the entries, and then their number. */
  public int[] columnStarts() {
    return columnStarts.clone();
  }

  /** Returns the row of each entry: column by column, and ascending within each. */
  public int[] rowIndices() {
    return rowIndices.clone();
  }

  /** Returns the value of each entry, in the order of {@link #rowIndices}. */
  public double[] values() {
    return values.clone();
  }

  /**
   * Returns the matrix with this pattern and other values, given in the order of {@link #values}.
   *
   * @throws IllegalArgumentException if their number is wrong, or one is not finite
   */
  public SparseMatrix withValues(double[] newValues) {
    double[] copy = newValues.clone();
    Vectors.requireFinite("values", copy, entries());
    return new SparseMatrix(rows, columnStarts, rowIndices, copy);
  }

  @Override
  public void apply(double[] x, double[] result) {
    Operands.require(this, x, result);
    stored().times(x, result);
  }

  @Override
  public void applyTransposed(double[] y, double[] result) {
    Operands.requireTransposed(this, y, result);
    stored().transposeTimes(y, result);
  }

  private StoredMatrix stored() {
    return new StoredMatrix(rows, columnStarts, rowIndices, values);
  }

  @Override
  public String toString() {
    return "SparseMatrix[" + rows + " x " + columns() + ", " + entries() + " entries]";
  }

  private static void requireInside(int row, int column, int rows, int columns) {
    if (row < 0 || row >= rows || column < 0 || column >= columns) {
      throw new IllegalArgumentException(
          "entry (%d, %d) is outside the %d x %d matrix, whose rows and columns count from 0"
              .formatted(row, column, rows, columns));
    }
  }

  /** Collects entries in any order; those in the same place add up. Not thread-safe. */
  public static final class Builder {
    private final int rows;
    private final int columns;
    private final IntList entryRows = new IntList();
    private final IntList entryColumns = new IntList();
    private final DoubleList entryValues = new DoubleList();

    private Builder(int rows, int columns) {
      requireShape(rows, columns);
      this.rows = rows;
      this.columns = columns;
    }

    /**
     * Adds a value to an entry.
     *
     * @throws IllegalArgumentException if the place is outside the matrix, or the value is not
     *     finite
     */
    public Builder add(int row, int column, double value) {
      requireInside(row, column, rows, columns);
      requireFinite(row, column, value);
      entryRows.add(row);
      entryColumns.add(column);
      entryValues.add(value);
      return this;
    }

    /** Adds a value to an entry and to its mirror image; on the diagonal, once. */
    public Builder addSymmetric(int first, int second, double value) {
      requireInside(second, first, rows, columns);
      add(first, second, value);
      return first == second ? this : add(second, first, value);
    }

    /**
     * Returns the matrix so far.
     *
     * @throws IllegalArgumentException if the sum in some place overflows
     */
    public SparseMatrix build() {
      // Two stable counting sorts: by row, and then by column.
      int count = entryRows.size();
      Buckets byRow = Buckets.of(rows, count, entryRows::get);
      Buckets byColumn = Buckets.of(columns, count, place -> entryColumns.get(byRow.item(place)));
      int[] starts = new int[columns + 1];
      int[] indices = new int[count];
      double[] sums = new double[count];
      int stored = 0;
      for (int column = 0; column < columns; column++) {
        for (int place = byColumn.start(column); place < byColumn.end(column); place++) {
          int entry = byRow.item(byColumn.item(place));
          int row = entryRows.get(entry);
          if (stored == starts[column] || indices[stored - 1] != row) {
            indices[stored++] = row;
          }
          sums[stored - 1] += entryValues.get(entry);
          requireFinite(row, column, sums[stored - 1]);
        }
        starts[column + 1] = stored;
      }
      return new SparseMatrix(
          rows, starts, Arrays.copyOf(indices, stored), Arrays.copyOf(sums, stored));
    }

    private static void requireFinite(int row, int column, double value) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(
            "entry (" + row + ", " + column + ") is " + value + ", but must be finite");
      }
    }
  }
}
