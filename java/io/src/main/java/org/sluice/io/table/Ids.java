package org.sluice.io.table;

import java.util.function.IntFunction;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.NameTable;
import org.sluice.io.text.Quotes;

/** The distinct ids of the things that a table lists, by their numbers. */
public final class Ids implements IntFunction<String> {
  private final String kind;
  private final NameTable ids = new NameTable();
  private final IntList lines = new IntList();
  private int rows;

  public Ids(String kind) {
    this.kind = kind;
  }

  /** Adds the id in a cell or, if the table has no such column, the row's number from 1. */
  public String read(TableCursor row, int cell) throws FileFormatException {
    rows++;
    String id = cell == Header.ABSENT ? Integer.toString(rows) : row.name(cell);
    add(row, id);
    return id;
  }

  public void add(TableCursor row, String id) throws FileFormatException {
    if (ids.add(id) == NameTable.NONE) {
      throw row.error(
          "the %s %s is on line %s already; each needs a name of its own"
              .formatted(kind, Quotes.of(id), lines.get(ids.find(id))));
    }
    lines.add((int) row.line());
  }

  /** The number of an id, or {@link NameTable#NONE}. */
  public int find(String id) {
    return ids.find(id);
  }

  @Override
  public String apply(int number) {
    return ids.name(number);
  }
}
