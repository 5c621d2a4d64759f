package org.sluice.io.mps;

import java.util.Arrays;
import org.sluice.internal.Sum;
import org.sluice.io.text.NameTable;

/**
 * A program as an MPS file states it: minimize or maximize {@code constant + cost'x + sum(quadratic
 * x^2) / 2} subject to {@code rowLower <= Ax <= rowUpper} and {@code lower <= x <= upper}.
 *
 * <p>The matrix is stored by columns, without zeros. Rows are all those of the file, in its order;
 * N rows have no limits, and the objective row has no entries. The arrays are shared, not copied,
 * and must not be changed.
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinearProgram(
    String name,
    boolean maximize,
    double constant,
    Rows rows,
    Columns columns,
    int[] columnStart,
    int[] entryRow,
    double[] entryValue) {

  /** The rows; {@code objective} is the number of the objective row, or -1 if there is none. */
  public record Rows(NameTable names, int objective, double[] lower, double[] upper) {}

  /** The columns, with costs in the file's own sense. */
  public record Columns(
      NameTable names, double[] cost, double[] quadratic, double[] lower, double[] upper) {}

  public int rowCount() {
    return rows.lower.length;
  }

  public int columnCount() {
    return columns.cost.length;
  }

  public String rowName(int row) {
    return rows.names.name(row);
  }

  public String columnName(int column) {
    return columns.names.name(column);
  }

  /** The factor that turns the objective into one to minimize. */
  public double sense() {
    return maximize ? -1 : 1;
  }

  /** The product of the matrix and a value for each column, summed with compensation. */
  public double[] activities(double[] values) {
    Sum.Array sums = new Sum.Array(rowCount());
    for (int column = 0; column < values.length; column++) {
      for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
        sums.add(entryRow[entry], entryValue[entry] * values[column]);
      }
    }
    double[] activities = new double[rowCount()];
    Arrays.setAll(activities, sums::value);
    return activities;
  }

  /** The product of one column and a multiplier for each row. */
  public double columnTimes(int column, double[] multipliers) {
    double sum = 0;
    for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
      sum += entryValue[entry] * multipliers[entryRow[entry]];
    }
    return sum;
  }
}
