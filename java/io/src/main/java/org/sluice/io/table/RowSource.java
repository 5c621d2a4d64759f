package org.sluice.io.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a text file or of a workbook's sheet, empty ones too. */
public interface RowSource extends Closeable {
  /** The next row, or null after the last. */
  @Nullable Row next() throws IOException;

  /** Whether commas part the fields, so that a point in a number is a decimal one by custom. */
  default boolean isCommaSeparated() {
    return false;
  }
}
