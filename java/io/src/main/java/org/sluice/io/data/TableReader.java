package org.sluice.io.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.CsvReader;
import org.sluice.io.text.Decimals;
import org.sluice.io.text.Lines;

/**
 * Reads CSV with a row for each observation. The first is a header, unless its features are all
 * numbers.
 */
final class TableReader {
  private static final List<String> TARGET_TITLES =
      List.of("y", "target", "label", "class", "response");

  private TableReader() {}

  static Dataset read(Path file, @Nullable String wanted) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new FileFormatException(
          file, "CSV data is read twice, and so must be a file and not a pipe");
    }
    try (CsvReader table = CsvReader.open(file)) {
      List<String> titles = table.columns();
      if (titles.size() < 2) {
        throw table.error(
            "expected target index:value ..., or a table with commas between its columns");
      }
      int target = targetOf(table, wanted);
      int skipped = titles.get(0).isEmpty() && target > 0 ? 1 : 0; // A data frame's row names.
      int[] cells =
          IntStream.range(skipped, titles.size()).filter(cell -> cell != target).toArray();
      boolean hasHeader =
          TARGET_TITLES.contains(lower(titles.get(target)))
              || (wanted != null && isWord(wanted))
              || skipped > 0
              || Arrays.stream(cells).anyMatch(cell -> isWord(titles.get(cell)));
      var targets =
          new Targets(hasHeader ? Lines.quote(titles.get(target)) : "in column " + (target + 1));
      var entries = new Entries();
      for (boolean hasRow = !hasHeader || table.next(); hasRow; hasRow = table.next()) {
        readRow(table, cells, entries);
        if (isMissing(table.text(target))) {
          throw table.error("the target is missing");
        }
        targets.add(table.text(target), Decimals.parse(table.text(target)), table.line());
      }
      if (entries.rows() == 0) {
        throw table.error("the table has a header, but no rows");
      }
      return new Dataset(
          file,
          entries.matrix(0, cells.length),
          j -> hasHeader ? titles.get(cells[j]) : Integer.toString(j + 1),
          targets);
    }
  }

  private static void readRow(CsvReader table, int[] cells, Entries entries)
      throws FileFormatException {
    for (int j = 0; j < cells.length; j++) {
      double value = Decimals.parse(table.text(cells[j]));
      if (!(Math.abs(value) <= Entries.LARGEST)) {
        throw table.error(
            "column %d holds %s, but a feature must be a number within 1e100"
                .formatted(cells[j] + 1, Lines.quote(table.text(cells[j]))));
      }
      entries.add(j, value);
    }
    entries.endRow();
  }

  private static int targetOf(CsvReader table, @Nullable String wanted) throws FileFormatException {
    List<String> titles = table.columns().stream().map(TableReader::lower).toList();
    if (wanted == null) {
      return TARGET_TITLES.stream()
          .mapToInt(titles::indexOf)
          .filter(cell -> cell >= 0)
          .findFirst()
          .orElse(titles.size() - 1);
    }
    int cell =
        wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) - 1 : titles.indexOf(lower(wanted));
    if (cell < 0 || cell >= titles.size()) {
      throw table.error(
          "there is no column "
              + Lines.quote(wanted)
              + "; name a title, or a number from 1 to "
              + titles.size());
    }
    return cell;
  }

  private static String lower(String title) {
    return title.toLowerCase(Locale.ROOT);
  }

  /** The marks of a missing value make no header. */
  private static boolean isWord(String text) {
    return Double.isNaN(Decimals.parse(text)) && !isMissing(text);
  }

  private static boolean isMissing(String text) {
    return List.of("", "na", "nan", "?").contains(lower(text));
  }
}
