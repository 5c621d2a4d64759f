package org.sluice.io.table;

import static java.util.Objects.requireNonNull;
import static org.sluice.io.DecimalMark.COMMA;
import static org.sluice.io.DecimalMark.POINT;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.io.DecimalMark;
import org.sluice.io.FileFormatException;
import org.sluice.io.ReadOptions;
import org.sluice.io.text.Decimals;
import org.sluice.io.text.Numerals;
import org.sluice.io.text.Quotes;

/**
 * Reads a table's numbers, which must all have one decimal mark. Most show it, like 2,5 or
 * 1,000.25. One like 1.234 does not: it is read by the likelier mark, and then some other number
 * must bear that out before the table ends. Only between commas does a point need no such proof.
 */
final class Notation {
  private record Sighting(long line, String text) {}

  private final Path file;
  private final List<Row> firstRows;
  private final boolean isCommaSeparated;
  private final boolean isStated;
  private @Nullable DecimalMark mark;

  /** The number that first made use of the mark, and whether any has shown it beyond doubt. */
  private Sighting first = new Sighting(0, "");

  private boolean isShown;
  private @Nullable Sighting doubt;

  Notation(Path file, List<Row> firstRows, boolean isCommaSeparated, ReadOptions options) {
    this.file = file;
    this.firstRows = firstRows;
    this.isCommaSeparated = isCommaSeparated;
    mark = options.decimalMark().orElse(null);
    isStated = mark != null;
    isShown = isStated;
  }

  /** A cell's value, possibly infinite, or NaN if it is no number. */
  double read(Row row, int cell) throws FileFormatException {
    String text = row.bare(cell);
    if (row.kind(cell) == Row.Kind.NUMBER) {
      return Decimals.parse(text);
    }
    if (isShown) {
      double value = Numerals.parse(text, requireNonNull(mark));
      if (Double.isNaN(value) && Numerals.isNumber(text)) {
        throw mixed(row, text);
      }
      return value;
    }
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return Numerals.parse(text, POINT);
    }
    return Numerals.isNumber(text) ? learnFrom(row, cell, text) : Double.NaN;
  }

  private double learnFrom(Row row, int cell, String text) throws FileFormatException {
    DecimalMark shown = shownBy(text);
    boolean isCustomary = isCommaSeparated && text.indexOf('.') >= 0;
    if (mark == null) {
      mark = shown != null ? shown : likelier(cell, isCustomary);
      first = new Sighting(row.line, text);
    }
    if (shown == null) {
      if (doubt == null && !(isCustomary && mark == POINT)) {
        doubt = new Sighting(row.line, text);
      }
    } else if (shown == mark) {
      isShown = true;
    } else {
      throw mixed(row, text);
    }
    return Numerals.parse(text, mark);
  }

  /** The one mark under which the text is a number, if there is just one. */
  private static @Nullable DecimalMark shownBy(String text) {
    boolean byPoint = !Double.isNaN(Numerals.parse(text, POINT));
    boolean byComma = !Double.isNaN(Numerals.parse(text, COMMA));
    return byPoint == byComma ? null : byPoint ? POINT : COMMA;
  }

  /** What the first rows show in this column, or failing that in any, which may hold names. */
  private DecimalMark likelier(int column, boolean isCustomary) {
    DecimalMark elsewhere = null;
    for (Row row : firstRows) {
      for (int cell = 0; cell < row.width(); cell++) {
        DecimalMark shown = row.kind(cell) == Row.Kind.TEXT ? shownBy(row.bare(cell)) : null;
        if (shown != null && cell == column) {
          return shown;
        }
        elsewhere = elsewhere == null ? shown : elsewhere;
      }
    }
    return elsewhere == null || isCustomary ? POINT : elsewhere;
  }

  private FileFormatException mixed(Row row, String text) {
    String other = mark == POINT ? "point" : "comma";
    String cause =
        isStated
            ? "%s is no number under --decimal %s".formatted(Quotes.of(text), other)
            : ("%s does not go with %s on line %s, read with a decimal %s; write all numbers"
                    + " alike, or give --decimal point or --decimal comma")
                .formatted(Quotes.of(text), Quotes.of(first.text), first.line, other);
    return new FileFormatException(file, row.line, cause);
  }

  /** Refuses a table that has ended with its mark still in doubt. */
  void requireSettled() throws FileFormatException {
    if (doubt != null && !isShown) {
      throw new FileFormatException(
          file,
          doubt.line,
          ("%s is %s with a decimal point and %s with a decimal comma, and no other number in the"
                  + " table tells which; give --decimal point or --decimal comma")
              .formatted(
                  Quotes.of(doubt.text),
                  Decimals.format(Numerals.parse(doubt.text, POINT)),
                  Decimals.format(Numerals.parse(doubt.text, COMMA))));
    }
  }
}
