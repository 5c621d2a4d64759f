package org.sluice.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Decimals;
import org.sluice.io.text.Lines;

/**
 * The rows of a CSV file under its header. It undoes compression, and skips a byte-order mark and
 * rows with nothing in them. Cells are addressed by their index in the row.
 */
public final class CsvReader implements Closeable {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char UNDECODABLE = 0xFFFD;

  private final Path file;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final List<String> columns;
  private String[] cells = {};

  private CsvReader(Path file, PushbackReader text) throws IOException {
    this.file = file;
    int first = text.read();
    if (first >= 0 && first != BYTE_ORDER_MARK) {
      text.unread(first);
    }
    parser = CSVFormat.DEFAULT.builder().setIgnoreSurroundingSpaces(true).get().parse(text);
    records = parser.iterator();
    if (!advance()) {
      throw new FileFormatException(file, "the file is empty, but must start with a header");
    }
    columns = List.of(cells);
    requireCommaSeparatedText(String.join("", columns));
  }

  /** Opens a file and reads its header. */
  public static CsvReader open(Path file) throws IOException {
    var text = new PushbackReader(new InputStreamReader(Lines.content(file), UTF_8));
    try {
      return new CsvReader(file, text);
    } catch (IOException e) {
      text.close();
      throw e instanceof FileFormatException || e instanceof InterruptedIOException
          ? e
          : Lines.unreadable(file, 0, e);
    }
  }

  private void requireCommaSeparatedText(String header) throws FileFormatException {
    if (header.indexOf(0) >= 0) {
      throw error("a zero byte: this is binary, damaged or UTF-16; save it as CSV in UTF-8");
    }
    if (columns.size() == 1 && (header.contains(";") || header.contains("\t"))) {
      throw error(
          "the fields are separated by %s; save the table with commas, and with decimal points"
              .formatted(header.contains(";") ? "semicolons" : "tabs"));
    }
  }

  /** The header's cells. */
  public List<String> columns() {
    return columns;
  }

  /** Moves to the next row, or returns false at the end of the file. */
  public boolean next() throws IOException {
    if (!advance()) {
      return false;
    }
    if (cells.length != columns.size()) {
      throw error(
          "expected %s fields (%s), found %s"
              .formatted(columns.size(), String.join(",", columns), cells.length));
    }
    return true;
  }

  private boolean advance() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted while reading " + file);
    }
    try {
      while (records.hasNext()) {
        cells = records.next().values();
        for (String cell : cells) {
          if (!cell.isBlank()) {
            return true;
          }
        }
      }
      return false;
    } catch (UncheckedIOException e) {
      throw error("not valid CSV: " + e.getMessage());
    }
  }

  public String text(int cell) {
    return cells[cell];
  }

  /** Whether a cell is blank, or its column is {@link Header#ABSENT}. */
  public boolean isEmpty(int cell) {
    return cell == Header.ABSENT || cells[cell].isBlank();
  }

  /** A name, without the blanks around it. A line break in one is the mark of a stray quote. */
  public String name(int cell) throws FileFormatException {
    String name = cells[cell].strip();
    if (name.indexOf(UNDECODABLE) >= 0) {
      throw invalid(cell, "UTF-8 text; save the table as CSV in UTF-8");
    }
    if (!isName(name)) {
      throw invalid(cell, "a name on one line");
    }
    return name;
  }

  /** Whether {@link #name} would give this text back. */
  public static boolean isName(String text) {
    return !text.isEmpty()
        && text.strip().length() == text.length()
        && text.indexOf('\n') < 0
        && text.indexOf('\r') < 0;
  }

  /** A finite number, or NaN for an empty cell. */
  public double number(int cell) throws FileFormatException {
    double number = Decimals.parse(cells[cell].strip());
    if (!Double.isFinite(number) && !isEmpty(cell)) {
      throw invalid(cell, "a finite number");
    }
    return number;
  }

  /** A finite number that is not negative. */
  public double amount(int cell) throws FileFormatException {
    double amount = Decimals.parse(cells[cell].strip());
    if (!(amount >= 0 && Double.isFinite(amount))) {
      throw invalid(cell, "a finite number of at least 0, such as 12.5");
    }
    return amount;
  }

  /** A number that is not negative, and infinite if the cell {@link #isEmpty}. */
  public double limit(int cell) throws FileFormatException {
    double limit = isEmpty(cell) ? Double.POSITIVE_INFINITY : Decimals.parse(cells[cell].strip());
    if (!(limit >= 0)) {
      throw invalid(cell, "a number of at least 0, such as 12.5, or empty for none");
    }
    return limit;
  }

  /** A yes or a no, or {@code otherwise} if the cell {@link #isEmpty}. */
  public boolean flag(int cell, boolean otherwise) throws FileFormatException {
    if (isEmpty(cell)) {
      return otherwise;
    }
    return switch (cells[cell].strip().toLowerCase(Locale.ROOT)) {
      case "yes", "y", "true", "1" -> true;
      case "no", "n", "false", "0" -> false;
      default -> throw invalid(cell, "yes or no, true or false, or 1 or 0");
    };
  }

  /** The line on which this row ends. */
  public long line() {
    return parser.getCurrentLineNumber();
  }

  /** Where this row is, for a message. */
  public String place() {
    return file + ":" + line();
  }

  /** An exception that names a cell, and the rule that it breaks. */
  public FileFormatException invalid(int cell, String rule) {
    return error(
        "the %s is %s, but must be %s"
            .formatted(columns.get(cell), Lines.quote(cells[cell]), rule));
  }

  /** An exception that names this file and line. */
  public FileFormatException error(String cause) {
    return new FileFormatException(file, line(), cause);
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
