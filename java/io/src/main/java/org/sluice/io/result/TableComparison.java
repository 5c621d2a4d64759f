package org.sluice.io.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluice.io.table.Rows;
import org.sluice.io.table.TableCursor;
import org.sluice.io.text.Decimals;
import org.sluice.io.text.SameBytes;

/** Compares a stored table, cell by cell, with the one that follows from an answer. */
public final class TableComparison implements Rows {
  /** Leaves room for another order of summation, and for nothing that a user could care about. */
  private static final double TOLERANCE = 1e-12;

  private final TableCursor stored;
  private int cell;
  private @Nullable String difference;

  private TableComparison(TableCursor stored) {
    this.stored = stored;
  }

  /** The first difference, if there is one. */
  static Optional<String> of(Path folder, Table table, Tabulation expected) throws IOException {
    // An untouched table is nearly always the same to the byte, which is far quicker to see.
    try (var stored = new SameBytes(Table.existing(folder, table.fileName()))) {
      expected.write(table, stored);
      if (stored.isWholeFile()) {
        return Optional.empty();
      }
    }
    try (TableCursor stored = table.open(folder)) {
      TableComparison comparison = new TableComparison(stored);
      expected.emit(table, comparison);
      if (comparison.difference == null && stored.next()) {
        return Optional.of(stored.place() + ": the table has a row too many");
      }
      return Optional.ofNullable(comparison.difference);
    }
  }

  /** Whether a stored number is a recomputed one; NaN stands for all that are not finite. */
  public static boolean agree(double stored, double recomputed) {
    return Double.isFinite(recomputed)
        ? Math.abs(stored - recomputed) <= TOLERANCE * Math.max(1, Math.abs(recomputed))
        : Double.isNaN(stored);
  }

  @Override
  public TableComparison name(String name) throws IOException {
    if (difference == null && cell == 0 && !stored.next()) {
      difference = stored.place() + ": the table ends before the row of " + name;
    }
    if (difference == null && !stored.text(cell).equals(name)) {
      differ(name);
    }
    cell++;
    return this;
  }

  @Override
  public TableComparison number(double number) throws IOException {
    if (difference == null && !agree(stored.number(cell), number)) {
      differ(Double.isFinite(number) ? Decimals.format(number) : "");
    }
    cell++;
    return this;
  }

  private void differ(String expected) {
    difference =
        "%s: the %s is '%s', but the instance and the other tables give '%s'"
            .formatted(stored.place(), stored.columns().get(cell), stored.text(cell), expected);
  }

  @Override
  public void endRow() {
    cell = 0;
  }
}
