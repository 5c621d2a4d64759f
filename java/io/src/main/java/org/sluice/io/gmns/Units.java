package org.sluice.io.gmns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.sluice.io.FileFormatException;
import org.sluice.io.input.Inputs;
import org.sluice.io.table.Header;
import org.sluice.io.table.TableCursor;

/** Reads the units of {@code config.csv}. */
final class Units {
  /** The minutes for a unit of length at a unit of speed, if speed is in lengths an hour. */
  static final double PER_HOUR = 60;

  private static final double MILE = 1609.344;
  private static final double KILOMETRE = 1000;
  private static final double FOOT = 0.3048;
  private static final double SECONDS_PER_HOUR = 3600;

  private Units() {}

  /** The minutes that one unit of length takes at one unit of speed. */
  static double minutes(Inputs inputs, Path config) throws IOException {
    try (TableCursor row = inputs.table(config)) {
      var header = new Header(row);
      int length = header.optional("long_length");
      int speed = header.optional("speed");
      if (!row.next()) {
        throw row.error("there is no row under the header, but there must be one");
      }
      // Were a lone unit taken as telling nothing, metres would pass for kilometres.
      boolean stated = !Cells.isMissing(row, length) || !Cells.isMissing(row, speed);
      if (stated && (length == Header.ABSENT || speed == Header.ABSENT)) {
        throw row.error("state both long_length and speed, or neither");
      }
      double minutes =
          stated ? PER_HOUR * (metres(row, length) / metresPerHour(row, speed)) : PER_HOUR;
      if (row.next()) {
        throw row.error("this is a second row, but there must be only one");
      }
      return minutes;
    }
  }

  private static double metres(TableCursor row, int cell) throws FileFormatException {
    return switch (word(row, cell)) {
      case "mile", "miles", "mi" -> MILE;
      case "kilometer", "kilometers", "kilometre", "kilometres", "km" -> KILOMETRE;
      case "meter", "meters", "metre", "metres", "m" -> 1;
      case "foot", "feet", "ft" -> FOOT;
      default -> throw row.invalid(cell, "mile, kilometer, meter or foot");
    };
  }

  private static double metresPerHour(TableCursor row, int cell) throws FileFormatException {
    return switch (word(row, cell)) {
      case "mph", "mi/h", "milesperhour" -> MILE;
      case "kph", "kmh", "kmph", "km/h", "km/hr", "kilometersperhour" -> KILOMETRE;
      case "m/s", "mps" -> SECONDS_PER_HOUR;
      case "ft/s", "fps" -> FOOT * SECONDS_PER_HOUR;
      default -> throw row.invalid(cell, "mph, km/h, m/s or ft/s");
    };
  }

  private static String word(TableCursor row, int cell) {
    return row.text(cell).replace(" ", "").toLowerCase(Locale.ROOT);
  }
}
