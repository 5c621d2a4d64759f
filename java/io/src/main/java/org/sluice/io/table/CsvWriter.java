package org.sluice.io.table;

import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import org.apache.commons.csv.CSVFormat;
import org.sluice.io.text.Decimals;

/** Writes rows as CSV in full precision. The caller flushes it, and closes the writer. */
public final class CsvWriter implements Rows, Flushable {
  private static final int BUFFER_CHARS = 1 << 13;

  private final Writer out;
  private final StringBuilder text = new StringBuilder();
  private boolean rowStarted;

  /** A route's flow is repeated for each of its arcs, and formatting is most of a row's cost. */
  private double lastNumber;

  private String lastDigits = "0";

  public CsvWriter(Writer out, String header) {
    this.out = out;
    text.append(header).append('\n');
  }

  @Override
  public CsvWriter name(String name) throws IOException {
    String cell = Formulas.disarmed(name);
    if (isPlain(cell)) {
      (rowStarted ? text.append(',') : text).append(cell);
    } else {
      CSVFormat.RFC4180.print(cell, text, /* newRecord= */ !rowStarted);
    }
    rowStarted = true;
    return this;
  }

  /** Whether a name surely needs no quotes, which the library takes far longer to find. */
  private static boolean isPlain(String name) {
    for (int at = 0; at < name.length(); at++) {
      char letter = name.charAt(at);
      if (letter <= ',' && (letter != ' ' || at == 0 || at == name.length() - 1)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  @Override
  public CsvWriter number(double number) {
    if (number != lastNumber) {
      lastNumber = number;
      lastDigits = Double.isFinite(number) ? Decimals.format(number) : "";
    }
    text.append(',').append(lastDigits);
    return this;
  }

  @Override
  public void endRow() throws IOException {
    text.append('\n');
    rowStarted = false;
    if (text.length() >= BUFFER_CHARS) {
      flush();
    }
  }

  /** Hands what is buffered to the writer. */
  @Override
  public void flush() throws IOException {
    out.append(text);
    text.setLength(0);
  }
}
