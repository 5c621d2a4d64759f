package org.sluice.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sluice.io.DecimalMark;
import org.sluice.io.FileFormatException;
import org.sluice.io.ReadOptions;
import org.sluice.io.text.Encoding;
import org.sluice.io.text.Limits;
import org.sluice.io.text.Numerals;
import org.sluice.io.text.Quotes;
import org.sluice.io.text.Text;

/**
 * The rows of a table under its header, one at a time, without those that are empty. Cells are
 * addressed by their index in the row.
 */
public final class TableCursor implements Closeable {
  /** Below this no character combines with another. */
  private static final char FIRST_COMBINING = 0x300;

  /** The title that pandas gives row numbers which it has read back. */
  public static final String FRAME_INDEX = "Unnamed: 0";

  private final Path file;
  private final RowSource source;
  private final List<Row> firstRows = new ArrayList<>();
  private final List<String> columns = new ArrayList<>();
  private final Notation notation;
  private int nextOfFirst;
  private Row row;
  private final int firstData;

  /** Whether a row may be a comment, which none is in a table that Sluice wrote. */
  private boolean mayHaveComments = true;

  /** The last row of data that starts with a hash sign, and whether any starts with none. */
  private @Nullable Row hashed;

  private boolean hasPlainRows;

  private TableCursor(Path file, RowSource source, ReadOptions options) throws IOException {
    this.file = file;
    this.source = source;
    readFirstRows();
    nextOfFirst = Opening.start(firstRows);
    row = firstRows.get(nextOfFirst++);
    firstData = nextOfFirst;
    for (int cell = 0; cell < row.width(); cell++) {
      columns.add(row.bare(cell));
    }
    if (String.join("", columns).indexOf(0) >= 0) {
      throw error("a zero byte: this is not a table, or it is damaged");
    }
    notation = new Notation(file, firstRows, source.isCommaSeparated(), options);
  }

  /** Takes over some rows, and moves to their header. */
  public static TableCursor of(Path file, RowSource source, ReadOptions options)
      throws IOException {
    try {
      return new TableCursor(file, source, options);
    } catch (IOException e) {
      source.close();
      throw e;
    }
  }

  /** Takes over delimited text, and moves to its header. */
  public static TableCursor of(Text text) throws IOException {
    try {
      return new TableCursor(text.file(), new CsvRows(text), text.options());
    } catch (IOException e) {
      text.close();
      throw e;
    }
  }

  /** The same for a table of a stored result. */
  public static TableCursor ofStored(Path file) throws IOException {
    TableCursor table =
        of(Text.open(file, ReadOptions.defaults().withDecimalMark(DecimalMark.POINT)));
    table.mayHaveComments = false;
    return table;
  }

  /** Stops early at very wide rows, to hold little. */
  private void readFirstRows() throws IOException {
    long size = 0;
    while (firstRows.size() < Opening.ROWS && size < Limits.LINE_BYTES / Integer.BYTES) {
      Row next = nextFilled();
      if (next == null) {
        break;
      }
      firstRows.add(next);
      for (int cell = 0; cell < next.width(); cell++) {
        size += 1 + next.raw(cell).length();
      }
    }
    if (firstRows.isEmpty()) {
      throw new FileFormatException(file, "the table is empty, but must start with a header");
    }
  }

  private @Nullable Row nextFilled() throws IOException {
    Row next = source.next();
    while (next != null && next.firstFilled() == next.width()) {
      next = source.next();
    }
    return next;
  }

  public Path file() {
    return file;
  }

  /** The header's cells. */
  public List<String> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** Whether a column has anything in the first rows below the header. */
  boolean seemsFilled(int cell) {
    return firstRows.subList(firstData, firstRows.size()).stream()
        .anyMatch(each -> !each.bare(cell).isEmpty());
  }

  /**
   * A row with a hash sign before it is a remark if it can't be data, and data if all rows have
   * one, like ids #1 and #2. Anything else may be a row that was meant to be left out.
   */
  private boolean isRemark(Row next) throws FileFormatException {
    boolean isHashed = next.isComment();
    if (isHashed && (next.filled() == 1 || (next.width() != columns.size() && !next.isOfSheet()))) {
      return true;
    }
    hashed = isHashed ? next : hashed;
    hasPlainRows |= !isHashed;
    if (hashed != null && (hasPlainRows || hashed.bare(0).startsWith("# "))) {
      throw new FileFormatException(
          file,
          hashed.line,
          "the row starts with #; to leave it out, remove it, and if that is a name, put another column first");
    }
    return false;
  }

  /** Moves to the next row, or returns false at the end of the table. */
  public boolean next() throws IOException {
    Row next;
    do {
      next = nextOfFirst < firstRows.size() ? firstRows.get(nextOfFirst++) : nextFilled();
    } while (next != null && mayHaveComments && isRemark(next));
    if (next == null) {
      notation.requireSettled();
      return false;
    }
    row = next;
    if (row.width() != columns.size() && !row.isOfSheet()) {
      throw error(
          "expected %s fields (%s), found %s%s"
              .formatted(
                  columns.size(),
                  Quotes.of(String.join(",", columns)),
                  row.width(),
                  row.width() > columns.size() && source.isCommaSeparated()
                      ? "; a number or name with a comma in it must be in quotes"
                      : ""));
    }
    return true;
  }

  public boolean isSheet() {
    return row.isOfSheet();
  }

  /** How many cells this row has. Only a sheet's may differ from the header's. */
  public int width() {
    return row.width();
  }

  /** A cell as {@link CsvWriter#name} was given it. */
  public String text(int cell) {
    return Formulas.restored(row.raw(cell));
  }

  /** A cell without the blanks around it. */
  public String word(int cell) throws FileFormatException {
    requireReadable(cell);
    return row.bare(cell);
  }

  private void requireReadable(int cell) throws FileFormatException {
    if (!row.kind(cell).fault.isEmpty()) {
      throw error("%s is %s, %s".formatted(label(cell), quoted(cell), row.kind(cell).fault));
    }
  }

  /** Whether a cell is blank, or its column is {@link Header#ABSENT}. */
  public boolean isEmpty(int cell) {
    return cell == Header.ABSENT || row.bare(cell).isEmpty();
  }

  /**
   * A name, in Unicode's composed form, since systems differ on how they store accents. A line
   * break in one is the mark of a stray quote.
   */
  public String name(int cell) throws FileFormatException {
    String name = Formulas.restored(word(cell));
    if (!Encoding.isDecoded(name)) {
      throw invalid(cell, Encoding.RULE);
    }
    if (name.isEmpty() || hasControls(name)) {
      throw invalid(cell, name.isEmpty() ? "a name" : "a name on one line, with no control codes");
    }
    return composed(name);
  }

  /** Whether {@link #name} would give this text back. */
  public static boolean isName(String text) {
    return !text.isEmpty()
        && !Quotes.isBlank(text.charAt(0))
        && !Quotes.isBlank(text.charAt(text.length() - 1))
        && !hasControls(text)
        && Encoding.isDecoded(text);
  }

  private static boolean hasControls(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isISOControl(text.charAt(at)) && text.charAt(at) != '\t') {
        return true;
      }
    }
    return false;
  }

  private static String composed(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) >= FIRST_COMBINING) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  /** Whether a cell {@link #isEmpty}, or has a program's mark for a number that is not known. */
  public boolean lacksNumber(int cell) throws FileFormatException {
    return isEmpty(cell)
        || List.of("na", "nan", "null", "(null)").contains(word(cell).toLowerCase(Locale.ROOT));
  }

  /** A number, possibly infinite, or NaN if the cell holds none. */
  public double numberOrNaN(int cell) throws FileFormatException {
    requireReadable(cell);
    return notation.read(row, cell);
  }

  /** A finite number, or NaN for an empty cell. */
  public double number(int cell) throws FileFormatException {
    double number = numberOrNaN(cell);
    if (!Double.isFinite(number) && !isEmpty(cell)) {
      throw invalid(cell, "a finite number");
    }
    return number;
  }

  /** A finite number that is not negative. */
  public double amount(int cell) throws FileFormatException {
    double amount = numberOrNaN(cell);
    if (!(amount >= 0 && Double.isFinite(amount))) {
      throw invalid(cell, "a finite number of at least 0, such as 12.5");
    }
    return amount;
  }

  /** A number that is not negative, and infinite if the cell {@link #isEmpty}. */
  public double limit(int cell) throws FileFormatException {
    double limit = isEmpty(cell) ? Double.POSITIVE_INFINITY : numberOrNaN(cell);
    if (!(limit >= 0)) {
      throw invalid(cell, "a number of at least 0, such as 12.5, or empty for none");
    }
    return limit;
  }

  /**
   * A yes or a no, also as spreadsheets in other languages write them, or {@code otherwise} if the
   * cell {@link #isEmpty}.
   */
  public boolean flag(int cell, boolean otherwise) throws FileFormatException {
    if (isEmpty(cell)) {
      return otherwise;
    }
    return switch (word(cell).toLowerCase(Locale.ROOT)) {
      case "yes", "y", "true", "t", "1", "1.0", "wahr", "vrai", "verdadero", "vero" -> true;
      case "no", "n", "false", "f", "0", "0.0", "falsch", "faux", "falso" -> false;
      default -> throw invalid(cell, "yes or no, true or false, or 1 or 0");
    };
  }

  /** The line on which this row ends. */
  public long line() {
    return row.line;
  }

  /** Where this row is, for a message. */
  public String place() {
    return file + ":" + line();
  }

  /** A cell for a message. */
  public String quoted(int cell) {
    return Quotes.of(row.raw(cell));
  }

  private String label(int cell) {
    String title = cell < columns.size() ? columns.get(cell) : "";
    boolean isPlain = isName(title) && Quotes.of(title).equals("'" + title + "'");
    return isPlain && !Numerals.isNumber(title) ? "the " + title : "column " + (cell + 1);
  }

  /** An exception that names a cell, and the rule that it breaks. */
  public FileFormatException invalid(int cell, String rule) {
    return error("%s is %s, but must be %s".formatted(label(cell), quoted(cell), rule));
  }

  /** An exception that names this file and line. */
  public FileFormatException error(String cause) {
    return new FileFormatException(file, line(), cause);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
