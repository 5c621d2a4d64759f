package org.sluice.io.data;

import java.io.IOException;
import java.util.Arrays;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Limits;
import org.sluice.io.text.Lines;

/** Reads lines of {@code target index:value ...}. Indices count from 1, unless one is 0. */
final class LibsvmReader {
  /** What each feature up to the greatest index takes in a fit, whether or not it is used. */
  private static final int BYTES_PER_FEATURE = 100;

  /** A target and then an entry, a comment or nothing. */
  private static final Pattern LINE =
      Pattern.compile("[^\\s,;|]++\\s*+(#|$)|\\S++\\s++(qid|[-+]?\\d++):");

  /** How many lines tell the format. A table's title may look like one of these. */
  private static final int TELLING_LINES = 16;

  private final Lines lines;
  private final Entries entries = new Entries();
  private final Targets targets = new Targets("");
  private final IntList inRow = new IntList();
  private int first = 1;
  private int end = 1;

  private LibsvmReader(Lines lines) {
    this.lines = lines;
  }

  /** Whether most of a file's first lines are of this format, or it has none. */
  static boolean startsWith(String head) {
    int balance = 0;
    int seen = 0;
    for (var lines = new StringTokenizer(head, "\r\n");
        lines.hasMoreTokens() && seen < TELLING_LINES; ) {
      String line = lines.nextToken().strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        seen++;
        balance += LINE.matcher(line).lookingAt() ? 1 : -1;
      }
    }
    return balance >= 0;
  }

  static Dataset read(Lines lines) throws IOException {
    var reader = new LibsvmReader(lines);
    lines.separate(":#");
    while (lines.next()) {
      if (lines.firstByte(0) != '#') {
        reader.readRow();
      }
    }
    if (reader.entries.rows() == 0) {
      throw new FileFormatException(lines.file(), "the file holds no data");
    }
    int first = reader.first;
    return new Dataset(
        lines.file(),
        reader.entries.matrix(first, reader.end),
        j -> Integer.toString(first + j),
        reader.targets);
  }

  private void readRow() throws FileFormatException {
    if (lines.count() > 1 && lines.firstByte(1) == ':') {
      throw lines.error("the line must begin with its target, before the first index:value");
    }
    targets.add(lines.text(0), lines.numberOrNaN(0), lines.number());
    inRow.clear();
    boolean ascends = true;
    for (int token = 1, last = -1;
        token < lines.count() && lines.firstByte(token) != '#';
        token += 3) {
      if (token + 2 >= lines.count() || lines.firstByte(token + 1) != ':') {
        throw lines.error("expected index:value, but found " + lines.quoted(token));
      }
      if (lines.firstByte(token) != 'q' || !lines.is(token, "QID")) {
        int index = readEntry(token);
        ascends &= index > last;
        last = index;
      }
    }
    if (!ascends) {
      requireDistinct();
    }
    entries.endRow();
  }

  private int readEntry(int token) throws FileFormatException {
    int index = lines.integer(token, "an index", 0, Limits.COUNT);
    if (index >= end && index > Runtime.getRuntime().maxMemory() / BYTES_PER_FEATURE) {
      throw lines.error(
          "index "
              + index
              + " makes too many features for this heap; renumber them, or give Java more memory");
    }
    double value = lines.finite(token + 2, "a value");
    if (Math.abs(value) > Entries.LARGEST) {
      throw lines.error("a value is " + lines.quoted(token + 2) + ", but must be within 1e100");
    }
    entries.add(index, value);
    inRow.add(index);
    first = Math.min(first, index);
    end = Math.max(end, index + 1);
    return index;
  }

  private void requireDistinct() throws FileFormatException {
    int[] sorted = inRow.toArray();
    Arrays.sort(sorted);
    for (int place = 1; place < sorted.length; place++) {
      if (sorted[place] == sorted[place - 1]) {
        throw lines.error("index " + sorted[place] + " comes twice in the line");
      }
    }
  }
}
