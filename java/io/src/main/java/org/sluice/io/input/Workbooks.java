package org.sluice.io.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sluice.io.table.RowSource;

/** Reads spreadsheets. The library has no such reader, so that it stays light. */
public interface Workbooks {
  /** The names of a workbook's sheets, in order. */
  List<String> sheets(Path workbook) throws IOException;

  /** The rows of one of those. */
  RowSource rows(Path workbook, String sheet) throws IOException;
}
