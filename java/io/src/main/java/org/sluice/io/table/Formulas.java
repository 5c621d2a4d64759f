package org.sluice.io.table;

import java.util.regex.Pattern;
import org.sluice.io.text.Decimals;

/**
 * Keeps names from being run as formulas by a spreadsheet that opens a CSV file. An apostrophe goes
 * before whatever would start one, also after a mark that parts fields in other locales. Names that
 * have apostrophes there get one more, so reading gives each name back.
 */
final class Formulas {
  private static final String START = "(^|[;\\t])";
  private static final String FORMULA = "('*+ *+[-=+@])";

  private Formulas() {}

  static String disarmed(String name) {
    for (int at = 0; at < name.length(); at++) {
      char letter = name.charAt(at);
      if (letter <= '@' && (letter == '=' || letter == '+' || letter == '-' || letter == '@')) {
        return Double.isFinite(Decimals.parse(name)) || !mayStartField(name, at)
            ? name
            : Patterns.ARMED.matcher(name).replaceAll("$1'$2");
      }
    }
    return name;
  }

  /** A quick test that spares the pattern names such as A-B. */
  private static boolean mayStartField(String name, int sign) {
    return sign == 0
        || name.charAt(0) == '\''
        || name.charAt(0) <= ' '
        || name.indexOf(';') >= 0
        || name.indexOf('\t') >= 0;
  }

  static String restored(String cell) {
    return cell.indexOf('\'') < 0 ? cell : Patterns.DISARMED.matcher(cell).replaceAll("$1$2");
  }

  /** Compiled only when a name needs them. */
  private static final class Patterns {
    static final Pattern ARMED = Pattern.compile(START + FORMULA);
    static final Pattern DISARMED = Pattern.compile(START + "'" + FORMULA);
  }
}
