package org.sluice.io.table;

import java.io.IOException;

/** Takes a table cell by cell. Every row starts with a name. */
public interface Rows {
  Rows name(String name) throws IOException;

  /** A number that is not finite is an empty cell. */
  Rows number(double number) throws IOException;

  void endRow() throws IOException;
}
