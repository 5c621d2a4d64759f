package org.sluice.linalg;

import java.util.Arrays;
import org.sluice.internal.IntList;

/** Reads the lower triangle out of symmetric matrices of one pattern, and checks that they are. */
final class LowerTriangle {
  /**
   * Mirror entries may differ by this share of their size, or of the geometric mean of their two
   * diagonal entries: far more than rounding does to a product such as A D A', far less than a
   * mistake.
   */
  private static final double SYMMETRY_TOLERANCE = 1e-12;

  final int[] rows;
  final int[] columns;

  private final int[] columnStarts;
  private final int[] rowIndices;

  /** For each entry of the whole matrix, where its mirror image is stored, or a negative number. */
  private final int[] mirror;

  LowerTriangle(SparseMatrix matrix) {
    if (matrix.rows() != matrix.columns()) {
      throw new IllegalArgumentException(
          "the matrix is " + matrix.rows() + " x " + matrix.columns() + ", but must be square");
    }
    columnStarts = matrix.columnStarts;
    rowIndices = matrix.rowIndices;
    mirror = new int[matrix.entries()];
    var lowerRows = new IntList();
    var lowerColumns = new IntList();
    for (int j = 0; j < order(); j++) {
      for (int entry = columnStarts[j]; entry < columnStarts[j + 1]; entry++) {
        int i = rowIndices[entry];
        mirror[entry] = matrix.find(j, i);
        if (i >= j) {
          lowerRows.add(i);
          lowerColumns.add(j);
        }
      }
    }
    rows = lowerRows.toArray();
    columns = lowerColumns.toArray();
  }

  int order() {
    return columnStarts.length - 1;
  }

  /** Returns the values at {@link #rows} and {@link #columns}. */
  double[] values(SparseMatrix matrix) {
    requireSamePattern(matrix);
    double[] lower = new double[rows.length];
    int next = 0;
    for (int j = 0; j < order(); j++) {
      for (int entry = columnStarts[j]; entry < columnStarts[j + 1]; entry++) {
        double value = matrix.values[entry];
        double image = mirror[entry] < 0 ? 0 : matrix.values[mirror[entry]];
        if (value != image) {
          requireClose(matrix, rowIndices[entry], j, value, image);
        }
        if (rowIndices[entry] >= j) {
          lower[next++] = value;
        }
      }
    }
    return lower;
  }

  private void requireSamePattern(SparseMatrix matrix) {
    if (matrix.rows() != order() || matrix.columns() != order()) {
      throw new IllegalArgumentException(
          "the matrix is %d x %d, but the analyzed one was of order %d"
              .formatted(matrix.rows(), matrix.columns(), order()));
    }
    if (Arrays.equals(matrix.columnStarts, columnStarts)
        && Arrays.equals(matrix.rowIndices, rowIndices)) {
      return;
    }
    int column = 0;
    while (Arrays.equals(
        matrix.rowIndices,
        matrix.columnStarts[column],
        matrix.columnStarts[column + 1],
        rowIndices,
        columnStarts[column],
        columnStarts[column + 1])) {
      column++;
    }
    throw new IllegalArgumentException(
        "column "
            + column
            + " stores other rows than in the analyzed pattern;"
            + " store zeros to keep the pattern, or analyze again");
  }

  private static void requireClose(SparseMatrix matrix, int i, int j, double value, double image) {
    double mean = Math.sqrt(Math.abs(matrix.get(i, i))) * Math.sqrt(Math.abs(matrix.get(j, j)));
    if (Math.abs(value - image) > SYMMETRY_TOLERANCE * Math.max(Math.abs(value), mean)) {
      throw new IllegalArgumentException(
          "the matrix is not symmetric: entry (%d, %d) is %s, but (%d, %d) is %s%s"
              .formatted(
                  i, j, value, j, i, image, matrix.find(j, i) < 0 ? "; store both triangles" : ""));
    }
  }
}
