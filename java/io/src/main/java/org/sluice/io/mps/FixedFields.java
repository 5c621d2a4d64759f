package org.sluice.io.mps;

import java.util.Arrays;
import org.sluice.io.FileFormatException;
import org.sluice.io.MpsLayout;
import org.sluice.io.text.Lines;

/**
 * Turns the tokens of a fixed-format line into its fields, by joining those that share one.
 *
 * <p>The two layouts differ only where a name holds a space. A free file leaves the fixed columns
 * within its first lines, and from then on nothing is joined; in a file that has kept to them,
 * tokens inside one name field are one name.
 */
final class FixedFields {
  /** The first and last column of each field, counted from 1. */
  private static final int[][] COLUMNS = {{2, 3}, {5, 12}, {15, 22}, {25, 36}, {40, 47}, {50, 61}};

  private static final int NAME_FIELDS = 0b010110;
  private static final int NUMBER_FIELDS = 0b101000;

  /** For each offset in a line, the bit of its field, or 0 between fields. */
  private static final byte[] FIELD_AT = new byte[61];

  static {
    for (int field = 0; field < COLUMNS.length; field++) {
      Arrays.fill(FIELD_AT, COLUMNS[field][0] - 1, COLUMNS[field][1], (byte) (1 << field));
    }
  }

  private MpsLayout layout;
  private boolean sawSpacedName;

  /** Whether this line's columns count characters. Writers differ on that, outside ASCII. */
  private boolean byCharacter;

  FixedFields(MpsLayout layout) {
    this.layout = layout;
  }

  void apply(Lines line, Section section) throws FileFormatException {
    if (layout == MpsLayout.FREE || section.allowedFields == 0) {
      return;
    }
    byCharacter = false;
    int fields = fieldsFilled(line);
    if (!fits(fields, section)) {
      byCharacter = true;
      fields = fieldsFilled(line);
    }
    if (fits(fields, section)) {
      if (Integer.bitCount(fields) < line.count()) {
        joinNames(line);
      }
    } else if (layout == MpsLayout.FIXED) {
      throw line.error(
          "the fields do not start in columns 2, 5, 15, 25, 40 and 50, as fixed MPS has them;"
              + " for a free file give --mps free");
    } else if (!sawSpacedName) {
      layout = MpsLayout.FREE;
    }
  }

  private static boolean fits(int fields, Section section) {
    return (fields & ~section.allowedFields) == 0
        && (fields & section.requiredFields) == section.requiredFields;
  }

  /** The fields that hold a token, or all bits if the line leaves the fixed columns. */
  private int fieldsFilled(Lines line) {
    int fields = 0;
    for (int token = 0; token < line.count(); token++) {
      int field = fieldAt(line, line.startOf(token), 0);
      // Writers let a long last number run over its field.
      boolean inside =
          field == fieldAt(line, line.endOf(token), 1)
              || ((field & NUMBER_FIELDS) != 0 && token == line.count() - 1);
      if (field == 0 || !inside || (fields & field & ~NAME_FIELDS) != 0) {
        return -1;
      }
      fields |= field;
    }
    return fields;
  }

  private void joinNames(Lines line) {
    sawSpacedName = true;
    for (int token = line.count() - 2; token >= 0; token--) {
      if (fieldAt(line, line.startOf(token), 0) == fieldAt(line, line.startOf(token + 1), 0)) {
        line.join(token);
      }
    }
  }

  /** The field of the column that lies {@code back} before an offset in bytes. */
  private int fieldAt(Lines line, int offset, int back) {
    int column = (byCharacter ? line.charactersBefore(offset) : offset) - back;
    return column >= 0 && column < FIELD_AT.length ? FIELD_AT[column] : 0;
  }
}
