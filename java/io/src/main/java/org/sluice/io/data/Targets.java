package org.sluice.io.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Quotes;

/** The column to be predicted. It holds numbers, or for a classification any two labels. */
final class Targets {
  private final String title;
  private final DoubleList values = new DoubleList();

  /** The first three that differ, as they were written, and each one's value. A word's is NaN. */
  private final List<String> kinds = new ArrayList<>();

  private final DoubleList kindValues = new DoubleList();
  private final IntList kindOfRow = new IntList();
  private long lineOfThirdKind;
  private long lineOfWord;
  private String word = "";

  /** Takes the column's title, which is empty if it has none. */
  Targets(String title) {
    this.title = title;
  }

  void add(String text, double value, long line) {
    values.add(value);
    if (!(Math.abs(value) <= Entries.LARGEST) && lineOfWord == 0) {
      lineOfWord = line;
      word = text;
    }
    int kind = 0;
    while (kind < kinds.size() && kindValues.get(kind) != value && !kinds.get(kind).equals(text)) {
      kind++;
    }
    if (kind == kinds.size() && kind < 3) {
      kinds.add(text);
      kindValues.add(value);
      lineOfThirdKind = kind == 2 ? line : 0;
    }
    kindOfRow.add(kind);
  }

  double[] numbers(Path file) throws FileFormatException {
    if (lineOfWord > 0) {
      throw new FileFormatException(
          file,
          lineOfWord,
          "the target is "
              + Quotes.of(word)
              + ", but must be a number within 1e100; two labels need the logistic loss"
              + (title.isEmpty() ? "" : ", and --target chooses another column"));
    }
    return values.toArray();
  }

  double[] labels(Path file) throws FileFormatException {
    if (kinds.size() > 2) {
      throw new FileFormatException(
          file,
          lineOfThirdKind,
          "%s is a third label, after %s and %s, but the logistic loss takes two"
              .formatted(
                  Quotes.of(kinds.get(2)), Quotes.of(kinds.get(0)), Quotes.of(kinds.get(1))));
    }
    int positive = positiveKind();
    double[] labels = new double[values.size()];
    Arrays.setAll(labels, row -> kindOfRow.get(row) == positive ? 1 : -1);
    return labels;
  }

  /**
   * The greater number, or the later word. An only label is 1 unless it is a number of at most 0.
   */
  private int positiveKind() {
    if (kinds.size() == 1) {
      return kindValues.get(0) <= 0 ? 1 : 0;
    }
    double difference = kindValues.get(1) - kindValues.get(0);
    return (Double.isNaN(difference) ? kinds.get(1).compareTo(kinds.get(0)) : difference) > 0
        ? 1
        : 0;
  }

  String describe(boolean hasLabels) {
    String column = title.isEmpty() ? "" : ", target " + title;
    return hasLabels && kinds.size() == 2
        ? column + ", label " + Quotes.of(kinds.get(positiveKind())) + " as 1"
        : column;
  }
}
