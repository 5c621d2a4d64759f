package org.sluice.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Quotes;

/** The distinct ids of the things that a table lists, by their numbers. */
public final class Ids implements IntFunction<String> {
  private final String kind;
  private final List<String> ids = new ArrayList<>();
  private final Map<String, Long> lines = new HashMap<>();
  private int rows;

  public Ids(String kind) {
    this.kind = kind;
  }

  /** Adds the id in a cell or, if the table has no such column, the row's number from 1. */
  public String read(TableCursor row, int cell) throws FileFormatException {
    rows++;
    if (cell == Header.ABSENT) {
      ids.add(Integer.toString(rows));
    } else {
      add(row, row.name(cell));
    }
    return ids.get(ids.size() - 1);
  }

  public void add(TableCursor row, String id) throws FileFormatException {
    Long earlier = lines.putIfAbsent(id, row.line());
    if (earlier != null) {
      throw row.error(
          "the %s %s is on line %s already; each needs a name of its own"
              .formatted(kind, Quotes.of(id), earlier));
    }
    ids.add(id);
  }

  @Override
  public String apply(int number) {
    return ids.get(number);
  }
}
