package org.sluice.io.data;

import java.io.IOException;
import java.util.Arrays;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;

/** Reads lines of {@code target index:value ...}. Indices count from 1, unless one is 0. */
final class LibsvmReader {
  /** Each feature up to the greatest index takes about 100 bytes in a fit. */
  private static final int GREATEST_INDEX = 100_000_000;

  private final Lines lines;
  private final Entries entries = new Entries();
  private final Targets targets = new Targets("");
  private final IntList inRow = new IntList();
  private int first = 1;
  private int end = 1;

  private LibsvmReader(Lines lines) {
    this.lines = lines;
  }

  static Dataset read(Lines lines) throws IOException {
    var reader = new LibsvmReader(lines);
    lines.separate(":#");
    while (lines.next()) {
      if (lines.firstByte(0) != '#') {
        reader.readRow();
      }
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
    int index = lines.integer(token, "an index", 0, GREATEST_INDEX);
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
