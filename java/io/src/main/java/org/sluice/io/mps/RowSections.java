package org.sluice.io.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.jspecify.annotations.Nullable;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;
import org.sluice.io.text.NameTable;

/** Collects the ROWS, RHS and RANGES sections into the limits of each row. */
final class RowSections {
  private final Lines line;
  private final NameTable names = new NameTable();
  private final IntList types = new IntList();

  /** NaN until the file gives a value. */
  private final DoubleList rightSides = new DoubleList();

  private final DoubleList ranges = new DoubleList();
  private final VectorName rightSideName = new VectorName(Section.RHS);
  private final VectorName rangeName = new VectorName(Section.RANGES);
  private @Nullable String objectiveName;
  private int objective = -1;

  RowSections(Lines line) {
    this.line = line;
  }

  NameTable names() {
    return names;
  }

  /** The N row that OBJNAME names, or else the first; -1 if there is none. */
  int objective() {
    return objective;
  }

  void nameObjective(String name) {
    objectiveName = name;
  }

  void readRow() throws FileFormatException {
    line.expect(2, "type and name of a row");
    int type = Character.toUpperCase(line.firstByte(0));
    if (line.endOf(0) - line.startOf(0) != 1 || "NELG".indexOf(type) < 0) {
      throw line.error("the row type is " + line.quoted(0) + ", but must be N, E, L or G");
    }
    int row = line.add(1, names);
    if (row == NameTable.NONE) {
      throw line.error("row " + line.quoted(1) + " is declared twice; row names must differ");
    }
    types.add(type);
    rightSides.add(Double.NaN);
    ranges.add(Double.NaN);
    if (type == 'N'
        && objective < 0
        && (objectiveName == null || objectiveName.equals(line.text(1)))) {
      objective = row;
    }
  }

  void endRows() throws FileFormatException {
    if (objectiveName != null && objective < 0) {
      throw line.error("OBJNAME names '" + objectiveName + "', but ROWS has no such N row");
    }
  }

  /** The row that a token names. */
  int row(int token) throws FileFormatException {
    int row = line.find(token, names);
    if (row == NameTable.NONE) {
      throw line.error("row " + line.quoted(token) + " is not declared in ROWS");
    }
    return row;
  }

  void readRightSides() throws FileFormatException {
    readValues(rightSideName, rightSides, "the right-hand side");
  }

  void readRanges() throws FileFormatException {
    readValues(rangeName, ranges, "the range");
  }

  private void readValues(VectorName vector, DoubleList values, String what)
      throws FileFormatException {
    if (line.count() < 2 || line.count() > 5) {
      throw line.error(
          "expected a vector's name and one or two pairs of row and value, found "
              + line.count()
              + " fields");
    }
    int first = line.count() % 2;
    vector.accept(line, first - 1);
    for (int token = first; token < line.count(); token += 2) {
      int row = row(token);
      if (!vector.takes(row)) {
        continue;
      }
      if (!Double.isNaN(values.get(row))) {
        throw line.error(what + " of row " + line.quoted(token) + " is given twice");
      }
      values.set(row, MpsReader.withInfinity(line.limit(token + 1, what)));
      if (Double.isInfinite(rightSides.get(row)) && !mayBeInfinite(row)) {
        throw line.error("row " + line.quoted(token) + " needs a finite right-hand side");
      }
    }
  }

  private boolean mayBeInfinite(int row) {
    return types.get(row) == (rightSides.get(row) > 0 ? 'L' : 'G') && Double.isNaN(ranges.get(row));
  }

  /** A right-hand side on the objective row is the objective's constant, negated. */
  double constant() {
    return objective < 0 ? 0 : 0 - rightSide(objective);
  }

  private double rightSide(int row) {
    return Double.isNaN(rightSides.get(row)) ? 0 : rightSides.get(row);
  }

  LinearProgram.Rows build() throws FileFormatException {
    rightSideName.requireNoDoubt();
    rangeName.requireNoDoubt();
    double[] lower = new double[types.size()];
    double[] upper = new double[types.size()];
    for (int row = 0; row < lower.length; row++) {
      setLimits(row, lower, upper);
    }
    return new LinearProgram.Rows(names, objective, lower, upper);
  }

  private void setLimits(int row, double[] lower, double[] upper) {
    int type = types.get(row);
    double side = rightSide(row);
    double range = ranges.get(row);
    lower[row] = type == 'E' || type == 'G' ? side : NEGATIVE_INFINITY;
    upper[row] = type == 'E' || type == 'L' ? side : POSITIVE_INFINITY;
    if (Double.isNaN(range) || type == 'N') {
      return;
    }
    // Only on an equality does the sign of a range matter: it says which side moves.
    if (type == 'L' || (type == 'E' && range < 0)) {
      lower[row] = side - Math.abs(range);
    } else {
      upper[row] = side + Math.abs(range);
    }
  }
}
