package org.sluice.io.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.sluice.internal.DoubleList;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;
import org.sluice.io.text.NameTable;

/** Collects what follows COLUMNS and is about columns: bounds and quadratic costs. */
final class ColumnSections {
  private enum Bound {
    UP(true, false),
    LO(true, false),
    FX(true, false),
    FR(false, false),
    MI(false, false),
    PL(false, false),
    BV(false, true),
    LI(true, true),
    UI(true, true);

    final boolean hasValue;
    final boolean integer;

    Bound(boolean hasValue, boolean integer) {
      this.hasValue = hasValue;
      this.integer = integer;
    }
  }

  private static final Bound[] BOUNDS = Bound.values();

  private final Lines line;
  private final NameTable names;
  private final boolean relaxIntegers;
  private final VectorName vector = new VectorName(Section.BOUNDS);
  private final double[] lower;
  private final double[] upper;
  private final QuadraticSection quadratic;
  private final boolean[] lowerStated;
  private int previous = -1;

  ColumnSections(Lines line, NameTable names, boolean relaxIntegers) {
    this.line = line;
    this.names = names;
    this.relaxIntegers = relaxIntegers;
    lower = new double[names.size()];
    upper = DoubleList.filled(names.size(), POSITIVE_INFINITY);
    quadratic = new QuadraticSection(line, names);
    lowerStated = new boolean[names.size()];
  }

  @SuppressWarnings("EnumOrdinal") // Any numbering of the types would do.
  void readBound() throws FileFormatException {
    Bound bound = boundType();
    int count = line.count();
    if (count > 4 || count < (bound.hasValue ? 3 : 2)) {
      throw line.error(
          "expected a bound's type, vector, column and value, found " + count + " fields");
    }
    // The vector's name may be missing, and a type that needs no value may still have one.
    boolean named =
        count == 4 || (count == 3 && !bound.hasValue && line.find(2, names) != NameTable.NONE);
    vector.accept(line, named ? 1 : -1);
    if (!named && count == 3 && Double.isNaN(line.numberOrNaN(2))) {
      throw line.error(
          bound.hasValue
              ? "a bound of type " + bound + " needs a value after its column"
              : "column " + line.quoted(2) + " is not declared in COLUMNS");
    }
    int token = named ? 2 : 1;
    int column = column(token);
    if (bound.integer && !relaxIntegers) {
      throw MpsReader.integersRefused(line, "column " + line.quoted(token) + " is integer");
    }
    double value = bound.hasValue ? line.limit(token + 1, "the bound") : 0;
    if (vector.takes(column * BOUNDS.length + bound.ordinal())) {
      set(bound, column, MpsReader.withInfinity(value));
    }
  }

  private Bound boundType() throws FileFormatException {
    for (Bound bound : BOUNDS) {
      if (line.is(0, bound.name())) {
        return bound;
      }
    }
    throw line.error(
        line.is(0, "SC") || line.is(0, "SI")
            ? "a semi-continuous column makes the problem nonconvex, which Sluice does not solve"
            : "the bound type is "
                + line.quoted(0)
                + ", but must be UP, LO, FX, FR, MI, PL, BV, LI or UI");
  }

  private void set(Bound bound, int column, double value) throws FileFormatException {
    switch (bound) {
      case UP, UI -> {
        upper[column] = value;
        // By convention, a negative upper bound lifts the default lower bound of zero.
        if (!lowerStated[column]) {
          lower[column] = value < 0 ? NEGATIVE_INFINITY : 0;
        }
      }
      case LO, LI -> setBoth(column, value, upper[column]);
      case FX -> setBoth(column, value, value);
      case FR -> setBoth(column, NEGATIVE_INFINITY, POSITIVE_INFINITY);
      case MI -> setBoth(column, NEGATIVE_INFINITY, upper[column]);
      case PL -> upper[column] = POSITIVE_INFINITY;
      case BV -> setBoth(column, 0, 1);
    }
    if (lower[column] == POSITIVE_INFINITY || upper[column] == NEGATIVE_INFINITY) {
      throw line.error("no finite value meets this bound of column '" + names.name(column) + "'");
    }
  }

  private void setBoth(int column, double least, double most) {
    lower[column] = least;
    upper[column] = most;
    lowerStated[column] = true;
  }

  void readQuadratic(Section section) throws FileFormatException {
    line.expect(3, "two columns and a value");
    quadratic.add(section, column(0), column(1), line.finite(2, "the quadratic cost"));
  }

  /** Files list columns in order, so two comparisons mostly save the look-up. */
  private int column(int token) throws FileFormatException {
    if (line.isName(token, names, previous + 1)) {
      previous++;
    } else if (!line.isName(token, names, previous)) {
      previous = line.find(token, names);
      if (previous == NameTable.NONE) {
        throw line.error("column " + line.quoted(token) + " is not declared in COLUMNS");
      }
    }
    return previous;
  }

  LinearProgram.Columns build(double[] costs) throws FileFormatException {
    vector.requireNoDoubt();
    return new LinearProgram.Columns(
        names, costs, quadratic.diagonal, quadratic.cross(), lower, upper);
  }
}
