package org.sluice.io.mps;

import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;
import org.sluice.io.text.NameTable;

/** Collects the COLUMNS section into costs and a matrix by columns. */
final class MatrixSection {
  final NameTable names = new NameTable();
  final DoubleList costs = new DoubleList();
  final IntList starts = new IntList();
  final IntList entryRows = new IntList();
  final DoubleList entryValues = new DoubleList();

  private final Lines line;
  private final RowSections rows;

  /** For each row, the last column that had an entry in it. */
  private int[] lastColumn = new int[0];

  private int column = -1;

  MatrixSection(Lines line, RowSections rows) {
    this.line = line;
    this.rows = rows;
  }

  void begin() {
    lastColumn = IntList.filled(rows.names().size(), -1);
  }

  void readEntries() throws FileFormatException {
    if (line.count() != 3 && line.count() != 5) {
      throw line.error(
          "expected a column and one or two pairs of row and value, found "
              + line.count()
              + " fields");
    }
    if (!line.isName(0, names, column)) {
      startColumn();
    }
    for (int token = 1; token < line.count(); token += 2) {
      readEntry(token);
    }
  }

  private void startColumn() throws FileFormatException {
    column = line.add(0, names);
    if (column == NameTable.NONE) {
      throw line.error(
          "column " + line.quoted(0) + " appeared earlier; the lines of a column must be together");
    }
    starts.add(entryRows.size());
    costs.add(0);
  }

  private void readEntry(int token) throws FileFormatException {
    int row = rows.row(token);
    double value = line.finite(token + 1, "the coefficient");
    if (lastColumn[row] == column) {
      throw line.error(
          "column " + line.quoted(0) + " has a second entry in row " + line.quoted(token));
    }
    lastColumn[row] = column;
    if (row == rows.objective()) {
      costs.set(column, value);
    } else if (value != 0) {
      entryRows.add(row);
      entryValues.add(value);
    }
  }
}
