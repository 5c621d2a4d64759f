package org.sluice.io.table;

import org.jspecify.annotations.Nullable;
import org.sluice.io.text.Quotes;

/** One row of a table, as its file has it. */
public final class Row {
  /** What a workbook knows of a cell. In a text file all is {@link #TEXT}. */
  public enum Kind {
    TEXT(""),
    /** Spelled with a decimal point, whatever the spreadsheet showed. */
    NUMBER(""),
    DATE("a date or time; if the spreadsheet made that of a number or a name, type it again"),
    ERROR("an error; mend its formula"),
    UNCOMPUTED("a formula with no stored value; open the workbook in a spreadsheet, and save it");

    /** Why such a cell can't be read, or empty. */
    final String fault;

    Kind(String fault) {
      this.fault = fault;
    }
  }

  /** What old DOS programs write at the end of a file. */
  private static final char END_OF_FILE = 0x1A;

  final long line;
  private final String[] cells;
  private final Kind @Nullable [] kinds;

  /** Takes the line on which the row ends, and the kinds if the row is a workbook's. */
  public Row(long line, String[] cells, Kind @Nullable [] kinds) {
    this.line = line;
    this.cells = cells;
    this.kinds = kinds;
  }

  int width() {
    return cells.length;
  }

  /** A row of a sheet ends at its last filled cell, and is not cut short by that. */
  boolean isOfSheet() {
    return kinds != null;
  }

  Kind kind(int cell) {
    return kinds == null || cell >= cells.length ? Kind.TEXT : kinds[cell];
  }

  String raw(int cell) {
    return cell < cells.length ? cells[cell] : "";
  }

  /** A cell without the blanks of any kind around it. */
  String bare(int cell) {
    String text = raw(cell);
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char letter) {
    return (letter <= ' ' || letter > '~') && (letter == END_OF_FILE || Quotes.isBlank(letter));
  }

  boolean isComment() {
    return bare(0).startsWith("#");
  }

  /** The first cell that has something in it, or the width. */
  int firstFilled() {
    int cell = 0;
    while (cell < cells.length && bare(cell).isEmpty()) {
      cell++;
    }
    return cell;
  }

  /** How many cells have something in them. */
  int filled() {
    int filled = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      filled += bare(cell).isEmpty() ? 0 : 1;
    }
    return filled;
  }
}
