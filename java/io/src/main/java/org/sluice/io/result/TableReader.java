package org.sluice.io.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Decimals;

/** The rows of one stored table, after its header has been verified. */
final class TableReader implements Closeable {
  private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

  private final Path file;
  private final List<String> columns;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private List<String> cells = List.of();

  TableReader(Path folder, Table table) throws IOException {
    file = folder.resolve(table.fileName());
    columns = table.columns();
    if (!Files.isRegularFile(file)) {
      throw new FileFormatException(
          file, "no such file, but a result of this status and instance has one");
    }
    parser = CSVFormat.DEFAULT.parse(new InputStreamReader(Files.newInputStream(file), UTF_8));
    records = parser.iterator();
    try {
      if (!advance()
          || !String.join(",", cells).replace(BYTE_ORDER_MARK, "").equals(table.header)) {
        throw new FileFormatException(file, 1, "the header must be " + table.header);
      }
    } catch (FileFormatException e) {
      parser.close();
      throw e;
    }
  }

  boolean next() throws FileFormatException {
    if (!advance()) {
      return false;
    }
    if (cells.size() != columns.size()) {
      throw error("expected the fields " + String.join(",", columns) + ", found " + cells.size());
    }
    return true;
  }

  private boolean advance() throws FileFormatException {
    try {
      cells = records.hasNext() ? List.of(records.next().values()) : List.of();
      return !cells.isEmpty();
    } catch (UncheckedIOException e) {
      throw error("not valid CSV: " + e.getMessage());
    }
  }

  String column(int cell) {
    return columns.get(cell);
  }

  String text(int cell) {
    return cells.get(cell);
  }

  /** A finite number, or NaN for an empty cell. */
  double number(int cell) throws FileFormatException {
    String text = cells.get(cell).strip();
    double number = Decimals.parse(text);
    if (!text.isEmpty() && !Double.isFinite(number)) {
      throw error("the " + column(cell) + " is '" + text + "', but must be a finite number");
    }
    return number;
  }

  /** The number of the thing that a cell names. */
  int lookUp(int cell, Map<String, Integer> numbers) throws FileFormatException {
    Integer number = numbers.get(text(cell));
    if (number == null) {
      throw error(
          "the instance has no %s '%s'; is this the result of another instance?"
              .formatted(
                  cell == 0 && column(0).equals("name") ? "such name as" : column(cell),
                  text(cell)));
    }
    return number;
  }

  /** Where the current row is, for a message. */
  String place() {
    return file + ":" + parser.getCurrentLineNumber();
  }

  FileFormatException error(String cause) {
    return new FileFormatException(file, parser.getCurrentLineNumber(), cause);
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
