package org.sluice.io.data;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.TableCursor;
import org.sluice.io.text.Encoding;
import org.sluice.io.text.Numerals;
import org.sluice.io.text.Quotes;

/**
 * Reads a table with a row for each observation. The first is a header, unless its features are all
 * numbers.
 */
final class TableReader {
  private static final List<String> TARGET_TITLES =
      List.of("y", "target", "label", "class", "response");
  private static final List<String> MISSING = List.of("", "na", "n/a", "nan", "null", "?");
  private static final List<String> TOTALS = List.of("total", "totals", "sum", "grand total");

  private final TableCursor table;

  /** Up to the last column that has something in the first row. */
  private final List<String> titles = new ArrayList<>();

  private final int target;

  /**
   * The first column that has something in the first row. A data frame's names of rows lie before
   * it.
   */
  private final int first;

  private final int[] features;
  private final boolean hasHeader;

  private TableReader(TableCursor table, @Nullable String wanted) throws FileFormatException {
    this.table = table;
    titles.addAll(table.columns());
    while (titles.get(titles.size() - 1).isEmpty()) {
      titles.remove(titles.size() - 1);
    }
    if (titles.size() < 2) {
      throw table.error(
          "expected target index:value ..., or a table with commas, semicolons or tabs");
    }
    titles.set(0, titles.get(0).replaceFirst("^#\\s*", "")); // As NumPy writes a header.
    titles.set(0, titles.get(0).equals(TableCursor.FRAME_INDEX) ? "" : titles.get(0));
    target = targetOf(wanted);
    first = firstColumn();
    features = IntStream.range(first, titles.size()).filter(cell -> cell != target).toArray();
    hasHeader =
        TARGET_TITLES.contains(folded(titles.get(target)))
            || (wanted != null && isWord(wanted))
            || (first > 0 && !table.isSheet())
            || Arrays.stream(features).anyMatch(cell -> isWord(titles.get(cell)));
  }

  /** A sheet's table may start in any column. */
  private int firstColumn() {
    int first = 0;
    while (first < target && titles.get(first).isEmpty() && (first == 0 || table.isSheet())) {
      first++;
    }
    return first;
  }

  static Dataset read(TableCursor table, @Nullable String wanted) throws IOException {
    return new TableReader(table, wanted).readRows();
  }

  private Dataset readRows() throws IOException {
    requirePlainFirstRow();
    var targets =
        new Targets(hasHeader ? Quotes.of(titles.get(target)) : "in column " + (target + 1));
    var entries = new Entries();
    for (boolean hasRow = !hasHeader || table.next(); hasRow; hasRow = table.next()) {
      requireObservation();
      readFeatures(entries);
      double value = table.numberOrNaN(target);
      String text =
          table.isEmpty(target) || !Double.isNaN(value) ? table.word(target) : table.name(target);
      if (Double.isNaN(value) && MISSING.contains(folded(text))) {
        throw table.error("the target is missing");
      }
      targets.add(text, value, table.line());
    }
    if (entries.rows() == 0) {
      throw table.error("the table has a header, but no rows");
    }
    List<String> names =
        IntStream.range(0, features.length)
            .mapToObj(j -> hasHeader ? titles.get(features[j]) : Integer.toString(j + 1))
            .toList();
    return new Dataset(table.file(), entries.matrix(0, features.length), names::get, targets);
  }

  private void requirePlainFirstRow() throws FileFormatException {
    for (int cell = 0; hasHeader && cell < titles.size(); cell++) {
      if (!Encoding.isDecoded(titles.get(cell))) {
        throw table.error("the title of column " + (cell + 1) + " must be " + Encoding.RULE);
      }
    }
    if (!hasHeader
        && titles.size() > 2
        && IntStream.range(0, titles.size())
            .allMatch(cell -> titles.get(cell).equals(Integer.toString(cell)))) {
      throw table.error(
          "0, 1, 2 may be a data frame's titles; if so put words there, and if it is data write 0.0");
    }
  }

  private void requireObservation() throws FileFormatException {
    if (first > 0 && TOTALS.contains(folded(table.text(first - 1).strip()))) {
      throw table.error("this row seems to hold totals; remove it, or give it another name");
    }
    for (int cell = 0; cell < table.width(); cell++) {
      boolean isOutside = cell >= titles.size() || cell < (hasHeader ? first - 1 : first);
      if (isOutside && !table.isEmpty(cell)) {
        throw table.error(
            "column %s holds %s, but is empty in the first row"
                .formatted(cell + 1, table.quoted(cell)));
      }
    }
  }

  private void readFeatures(Entries entries) throws FileFormatException {
    for (int j = 0; j < features.length; j++) {
      double value = table.numberOrNaN(features[j]);
      if (!(Math.abs(value) <= Entries.LARGEST)) {
        throw table.error(
            "column %s holds %s, but a feature must be a number within 1e100"
                .formatted(features[j] + 1, table.quoted(features[j])));
      }
      entries.add(j, value);
    }
    entries.endRow();
  }

  private int targetOf(@Nullable String wanted) throws FileFormatException {
    List<String> known = titles.stream().map(TableReader::folded).toList();
    if (wanted == null) {
      return TARGET_TITLES.stream()
          .mapToInt(known::indexOf)
          .filter(cell -> cell >= 0)
          .findFirst()
          .orElse(known.size() - 1);
    }
    boolean isPlace = wanted.matches("\\d{1,9}") && Integer.parseInt(wanted) <= known.size();
    int cell = isPlace ? Integer.parseInt(wanted) - 1 : known.indexOf(folded(wanted));
    if (cell < 0) {
      throw table.error(
          "there is no column %s; name a title, or a number from 1 to %s"
              .formatted(Quotes.of(wanted), known.size()));
    }
    return cell;
  }

  private static String folded(String title) {
    return Normalizer.normalize(title, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** The marks of a missing value make no header. */
  private static boolean isWord(String text) {
    return !Numerals.isNumber(text) && !MISSING.contains(folded(text));
  }
}
