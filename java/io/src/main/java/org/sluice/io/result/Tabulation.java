package org.sluice.io.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.sluice.io.table.CsvWriter;
import org.sluice.io.table.Rows;

/** The rows of each table for an answer. Writing and checking both go through here. */
public abstract class Tabulation {

  /** The tables that the answer has. */
  protected abstract Set<Table> tables();

  protected abstract void emit(Table table, Rows rows) throws IOException;

  /** Writes what is not a table, such as {@link ResultFolder#START}. */
  protected void writeOtherFiles(Path folder) throws IOException {}

  /** Says which tables a user might expect, and will not find. */
  public List<String> omissions() {
    return List.of();
  }

  /** Writes a table as CSV, and leaves the stream open. */
  final void write(Table table, OutputStream out) throws IOException {
    var text = new OutputStreamWriter(out, UTF_8);
    var rows = new CsvWriter(text, table.header);
    emit(table, rows);
    rows.flush();
    text.flush();
  }
}
