package org.sluice.io.table;

import java.util.List;
import org.sluice.io.text.Numerals;

/** Finds where a table starts, below any title, comments or details of its export. */
final class Opening {
  /** How many rows that are not empty are looked at. */
  static final int ROWS = 64;

  private Opening() {}

  /**
   * The index of the header, which is the fullest row of words. It must be fuller than each row
   * above it but comments, so no data is ever passed over. With no such row, the table starts below
   * the comments and lone words.
   */
  static int start(List<Row> rows) {
    int header = -1;
    int fullest = 1;
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      if (!row.isComment()) {
        int filled = row.filled();
        if (filled > fullest && hasOnlyWords(row)) {
          header = index;
        }
        fullest = Math.max(fullest, filled);
      }
    }
    if (header >= 0) {
      return header;
    }
    int first = 0;
    while (first + 1 < rows.size() && isRemark(rows.get(first), rows.get(first + 1))) {
      first++;
    }
    return fullest > 1 ? first : 0;
  }

  /** A comment right above the data, with as many fields, is its header, as NumPy writes one. */
  private static boolean isRemark(Row row, Row next) {
    return row.isComment()
        ? next.isComment() || row.width() != next.width() || row.filled() == 1
        : row.filled() == 1 && hasOnlyWords(row);
  }

  private static boolean hasOnlyWords(Row row) {
    for (int cell = 0; cell < row.width(); cell++) {
      if (Numerals.isNumber(row.bare(cell))) {
        return false;
      }
    }
    return true;
  }
}
