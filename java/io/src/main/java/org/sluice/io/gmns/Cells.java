package org.sluice.io.gmns;

import org.sluice.io.FileFormatException;
import org.sluice.io.table.TableCursor;

/** Reads cells as the programs that write GMNS spell them. */
final class Cells {
  private Cells() {}

  /** Whether a cell has no value, or the table has no such column. */
  static boolean isMissing(TableCursor row, int cell) throws FileFormatException {
    if (row.isEmpty(cell)) {
      return true;
    }
    String text = row.word(cell);
    return text.equalsIgnoreCase("NaN")
        || text.equalsIgnoreCase("null")
        || text.equalsIgnoreCase("(null)");
  }

  /** A finite number that is not negative, or {@code otherwise} if it is missing. */
  static double amount(TableCursor row, int cell, double otherwise) throws FileFormatException {
    return row.lacksNumber(cell) ? otherwise : row.amount(cell);
  }

  /** An id. A data frame writes 12 as 12.0 in a column with gaps, and the two must match. */
  static String id(TableCursor row, int cell) throws FileFormatException {
    if (isMissing(row, cell)) {
      throw row.invalid(cell, "an id");
    }
    String id = row.name(cell);
    int digits = 0;
    while (digits < id.length() && id.charAt(digits) >= '0' && id.charAt(digits) <= '9') {
      digits++;
    }
    return digits > 0 && digits == id.length() - 2 && id.endsWith(".0")
        ? id.substring(0, digits)
        : id;
  }
}
