package org.sluice.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Limits;
import org.sluice.io.text.Text;

/** The rows of delimited text, with the {@link Separator} that its start shows. */
final class CsvRows implements RowSource {
  private final Path file;
  private final char separator;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;

  /** Of the last row. */
  private long line;

  /** Read since the last row ended. */
  private long pending;

  /** Takes over the text. */
  CsvRows(Text text) throws IOException {
    file = text.file();
    separator = Separator.of(text.head());
    parser =
        Separator.format(separator).get().parse(new Bounded(new InputStreamReader(text, UTF_8)));
    records = parser.iterator();
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      if (!records.hasNext()) {
        return null;
      }
    } catch (UncheckedIOException e) {
      throw explained(requireNonNull(e.getCause()));
    }
    line = parser.getCurrentLineNumber();
    pending = 0;
    return new Row(line, records.next().values(), null);
  }

  private IOException explained(IOException failure) {
    if (!(failure instanceof CSVException)) {
      return Text.explained(file, line + 1, failure);
    }
    return new FileFormatException(
        file,
        line + 1,
        "a quote in this row is not closed, or more follows it; the file is cut short, or a field"
            + " that holds a quote must be in quotes, with that one doubled");
  }

  @Override
  public boolean isCommaSeparated() {
    return separator == ',';
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  /** The parser would gather a row of any length. It reads in blocks alone. */
  private final class Bounded extends FilterReader {
    Bounded(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      if (pending > Limits.LINE_BYTES) {
        throw Limits.longLine(file, line + 1, "; is a quote left open?");
      }
      int count = in.read(target, offset, length);
      pending += count;
      return count;
    }
  }
}
