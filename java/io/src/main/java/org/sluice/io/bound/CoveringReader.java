package org.sluice.io.bound;

import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Limits;

/**
 * Reads set covering. After the numbers of rows and columns come either all costs and then each
 * row's columns, or each column's cost and rows. A list begins with its length.
 */
final class CoveringReader {
  private final Numbers numbers;
  private final int rows;
  private final int columns;
  private final IntList rowOfEntry = new IntList();
  private final IntList columnOfEntry = new IntList();

  private CoveringReader(Numbers numbers) throws FileFormatException {
    this.numbers = numbers;
    numbers.moveTo(0);
    rows = numbers.integer("the number of rows", 1, Math.max(numbers.size(), 1 << 20));
    columns = numbers.integer("the number of columns", 1, Limits.COUNT);
  }

  /**
   * The layout is the one that fits. The lines only say which to try first, and whose error to
   * tell.
   */
  static SetCovering read(Numbers numbers) throws FileFormatException {
    boolean byColumn = linesHoldColumns(numbers);
    try {
      return new CoveringReader(numbers).read(byColumn);
    } catch (FileFormatException likelier) {
      try {
        return new CoveringReader(numbers).read(!byColumn);
      } catch (FileFormatException neither) {
        throw likelier;
      }
    }
  }

  private static boolean linesHoldColumns(Numbers numbers) {
    int place = 2;
    for (int column = 0; column < 3 && place + 1 < numbers.size(); column++) {
      double count = numbers.at(place + 1);
      if (count < 0 || count > numbers.size() || !numbers.beginsLine(place)) {
        return false;
      }
      place += 2 + (int) count;
    }
    return place == numbers.size() || numbers.beginsLine(place);
  }

  private SetCovering read(boolean byColumn) throws FileFormatException {
    double[] cost = byColumn ? byColumn() : byRow();
    numbers.requireEnd(byColumn ? "column " + columns : "row " + rows);
    return new SetCovering(rows, cost, rowOfEntry.toArray(), columnOfEntry.toArray());
  }

  private double[] byRow() throws FileFormatException {
    double[] cost = numbers.take(columns, "costs");
    for (int row = 0; row < rows; row++) {
      for (int left = numbers.integer("a row's count of columns", 0, numbers.size());
          left > 0;
          left--) {
        rowOfEntry.add(row);
        columnOfEntry.add(numbers.integer("a row's column", 1, columns) - 1);
      }
    }
    return cost;
  }

  private double[] byColumn() throws FileFormatException {
    var cost = new DoubleList();
    for (int column = 0; column < columns; column++) {
      cost.add(numbers.next("a column's cost"));
      for (int left = numbers.integer("a column's count of rows", 0, numbers.size());
          left > 0;
          left--) {
        rowOfEntry.add(numbers.integer("a column's row", 1, rows) - 1);
        columnOfEntry.add(column);
      }
    }
    return cost.toArray();
  }
}
