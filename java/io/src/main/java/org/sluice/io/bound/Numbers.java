package org.sluice.io.bound;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.input.Inputs;
import org.sluice.io.text.Decimals;
import org.sluice.io.text.Lines;
import org.sluice.io.text.Numerals;

/** A file's numbers, in a format whose line breaks mean nothing. Errors still name the line. */
final class Numbers {
  /** Products and sums of squares of larger numbers could overflow. */
  private static final double LARGEST = 1e30;

  private final Path file;
  private final double[] values;

  /** By line that is not blank: the place of its first number, and its own number. */
  private final int[] firstOnLine;

  private final int[] lineNumber;
  private int place;

  private Numbers(Path file, DoubleList values, IntList firstOnLine, IntList lineNumber) {
    this.file = file;
    this.values = values.toArray();
    this.firstOnLine = firstOnLine.toArray();
    this.lineNumber = lineNumber.toArray();
  }

  static Numbers read(Inputs inputs, Path path) throws IOException {
    var values = new DoubleList();
    var firstOnLine = new IntList();
    var lineNumber = new IntList();
    Path file;
    try (Lines lines = inputs.lines(path)) {
      file = lines.file();
      while (lines.next()) {
        firstOnLine.add(values.size());
        lineNumber.add((int) lines.number());
        for (int token = 0; token < lines.count(); token++) {
          double value = lines.numberOrNaN(token);
          if (!(Math.abs(value) <= LARGEST)) {
            throw lines.error(
                lines.quoted(token)
                    + " is not a number within 1e30, and this format holds nothing else"
                    + Numerals.remedy(lines.text(token)));
          }
          values.add(value);
        }
      }
    }
    if (values.size() == 0) {
      throw new FileFormatException(file, "the file is empty");
    }
    return new Numbers(file, values, firstOnLine, lineNumber);
  }

  int size() {
    return values.length;
  }

  double at(int index) {
    return values[index];
  }

  void moveTo(int index) {
    place = index;
  }

  boolean beginsLine(int index) {
    return Arrays.binarySearch(firstOnLine, index) >= 0;
  }

  /** Takes some numbers; {@code what} names them in an error. */
  double[] take(long count, String what) throws FileFormatException {
    if (count > size() - place) {
      throw errorAt(
          size() - 1, "the file ends after " + (size() - place) + " of the " + count + " " + what);
    }
    place += (int) count;
    return Arrays.copyOfRange(values, place - (int) count, place);
  }

  double next(String what) throws FileFormatException {
    if (place == size()) {
      throw errorAt(size() - 1, "the file ends where " + what + " should follow");
    }
    return values[place++];
  }

  int integer(String what, int least, int most) throws FileFormatException {
    double value = next(what);
    if (value != (int) value || value < least || value > most) {
      throw errorAt(
          place - 1,
          "%s is %s, but must be a whole number from %s to %s"
              .formatted(what, Decimals.format(value), least, most));
    }
    return (int) value;
  }

  void requireEnd(String last) throws FileFormatException {
    if (place < size()) {
      throw errorAt(
          place,
          "the file should end with " + last + ", but more numbers follow: " + (size() - place));
    }
  }

  FileFormatException errorAt(int index, String cause) {
    int line = Arrays.binarySearch(firstOnLine, index);
    return new FileFormatException(file, lineNumber[line >= 0 ? line : -line - 2], cause);
  }
}
