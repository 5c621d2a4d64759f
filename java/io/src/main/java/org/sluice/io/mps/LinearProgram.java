package org.sluice.io.mps;

import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Model;
import org.sluice.block.model.Statement;
import org.sluice.io.text.NameTable;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * A program as an MPS file states it: minimize or maximize {@code constantCost + cost'x + x'Qx / 2}
 * subject to {@code rowLower <= Ax <= rowUpper} and {@code lower <= x <= upper}.
 *
 * <p>The matrix is stored by columns, without zeros. Rows are all those of the file, in its order;
 * N rows have no limits, and the objective row has no entries. The arrays are shared, not copied,
 * and must not be changed.
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinearProgram(
    String name,
    boolean maximize,
    double constantCost,
    Rows rows,
    Columns columns,
    int[] columnStart,
    int[] entryRow,
    double[] entryValue) {

  /** The rows; {@code objective} is the number of the objective row, or -1 if there is none. */
  public record Rows(NameTable names, int objective, double[] lower, double[] upper) {}

  /**
   * The columns, with costs in the file's own sense. Q is its diagonal, and both triangles of the
   * rest.
   */
  public record Columns(
      NameTable names,
      double[] cost,
      double[] quadratic,
      StoredMatrix cross,
      double[] lower,
      double[] upper) {}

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

  /** The same program for the solvers, with the same numbers for rows and columns. */
  public Statement statement() {
    var costs = new Costs(constantCost, columns.cost, columns.quadratic, columns.cross);
    var model =
        new Model(
            maximize ? costs.times(-1) : costs,
            new StoredMatrix(rowCount(), columnStart, entryRow, entryValue),
            new Limits(rows.lower, rows.upper),
            new Limits(columns.lower, columns.upper));
    return new Statement(name, model, maximize, rows.names::name, columns.names::name, null);
  }
}
