package org.sluice.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Quotes;

/**
 * Finds the columns of a table that a person made. Titles are compared by their letters and digits
 * alone, in any case, without a unit in brackets. A column whose title starts with {@code #} is
 * never read.
 */
public final class Header {
  /** The index of a column that the table lacks. */
  public static final int ABSENT = -1;

  /** Titles that can't be another word for any column that matters. */
  private static final Set<String> REMARKS =
      Set.of("note", "notes", "comment", "comments", "description", "label", "geometry", "wkt");

  private final TableCursor table;
  private final List<String> keys = new ArrayList<>();
  private final BitSet known = new BitSet();

  /** Takes a table that is still at its header. */
  public Header(TableCursor table) {
    this.table = table;
    for (String title : table.columns()) {
      int cell = keys.size();
      String key = title.startsWith("#") ? "" : key(title);
      // With no title, a first column holds a data frame's row numbers.
      boolean isSkipped =
          title.isEmpty() ? cell == 0 || !table.seemsFilled(cell) : title.startsWith("#");
      known.set(cell, isSkipped || REMARKS.contains(key) || title.equals(TableCursor.FRAME_INDEX));
      keys.add(key);
    }
  }

  private static String key(String title) {
    StringBuilder key = new StringBuilder();
    for (int at = 0; at < title.length(); at++) {
      if (key.length() > 0 && (title.charAt(at) == '(' || title.charAt(at) == '[')) {
        break;
      }
      if (Character.isLetterOrDigit(title.charAt(at))) {
        key.append(Character.toLowerCase(title.charAt(at)));
      }
    }
    return key.toString();
  }

  /** The one column with any of these titles. */
  public int required(String... titles) throws FileFormatException {
    int cell = optional(titles);
    if (cell == ABSENT) {
      throw table.error(
          "there is no %s column among %s; title it one of %s"
              .formatted(
                  titles[0],
                  Quotes.of(String.join(",", table.columns())),
                  String.join(", ", titles)));
    }
    return cell;
  }

  /** The one column with any of these titles, or {@link #ABSENT}. */
  public int optional(String... titles) throws FileFormatException {
    List<Integer> cells = find(titles);
    if (cells.size() > 1) {
      throw table.error(
          "both %s and %s could be the %s column; put a # before the one to skip"
              .formatted(title(cells.get(0)), title(cells.get(1)), titles[0]));
    }
    return cells.isEmpty() ? ABSENT : cells.get(0);
  }

  /** The column with the earliest of these titles, or {@link #ABSENT}. The others are skipped. */
  public int preferred(String... titles) {
    List<Integer> cells = find(titles);
    return cells.isEmpty() ? ABSENT : cells.get(0);
  }

  /** The same for a column that must be there. */
  public int first(String... titles) throws FileFormatException {
    int cell = preferred(titles);
    return cell == ABSENT ? required(titles) : cell;
  }

  /** The column with the first title, which a standard sets; failing that, the one with another. */
  public int standard(String... titles) throws FileFormatException {
    int cell = optional(titles[0]);
    return cell == ABSENT ? required(titles) : cell;
  }

  private List<Integer> find(String... titles) {
    List<Integer> cells = new ArrayList<>();
    for (String title : titles) {
      String key = key(title);
      for (int cell = 0; cell < keys.size(); cell++) {
        if (keys.get(cell).equals(key)) {
          known.set(cell);
          cells.add(cell);
        }
      }
    }
    return cells;
  }

  /** Refuses any column that was not asked for, since it might be the missing one. */
  public void refuseUnknown(String missing) throws FileFormatException {
    refuseLookalikes(missing, "");
  }

  /** Refuses a column that was not asked for and has one of these stems in its title. */
  public void refuseLookalikes(String meant, String... stems) throws FileFormatException {
    for (int cell = 0; cell < keys.size(); cell++) {
      for (String stem : stems) {
        if (!known.get(cell) && keys.get(cell).contains(stem)) {
          throw table.error(
              "the column %s is unknown; title it %s if it is that, or put a # before it to skip it"
                  .formatted(title(cell), meant));
        }
      }
    }
  }

  private String title(int cell) {
    String title = table.columns().get(cell);
    return title.isEmpty() ? "number " + (cell + 1) + ", with no title," : Quotes.of(title);
  }
}
