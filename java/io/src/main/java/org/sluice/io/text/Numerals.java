package org.sluice.io.text;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sluice.io.DecimalMark;

/** Numbers as people write them: with either decimal mark, and perhaps in groups of thousands. */
public final class Numerals {
  /** Longer than any number that someone grouped, and a bound on the patterns' work. */
  private static final int MOST_CHARS = 400;

  private static final char MINUS_SIGN = 0x2212;
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", ".");

  private Numerals() {}

  /** Groups have three digits, or as in India two before the last; one mark parts them all. */
  private static Pattern pattern(String decimal, String other) {
    String group = "[" + other + " '\\u2019\\u00a0\\u2009\\u202f]";
    String threes = "[1-9]\\d{0,2}(?<a>" + group + ")\\d{3}(?:\\k<a>\\d{3})*";
    String twos = "[1-9]\\d?(?:,\\d{2})+,\\d{3}";
    return Pattern.compile(
        "(?<sign>[-+]?)(?<whole>\\d*|"
            + (other.equals(",") ? threes + "|" + twos : threes)
            + ")(?:"
            + decimal
            + "(?<fraction>\\d*))?(?<exponent>[eEdD][-+]?\\d+)?");
  }

  /** The value under a decimal mark, possibly infinite, or NaN if the text is no such number. */
  public static double parse(String text, DecimalMark mark) {
    char other = mark == DecimalMark.POINT ? ',' : '.';
    double ungrouped =
        text.indexOf(other) < 0 ? Decimals.parse(text.replace(',', '.')) : Double.NaN;
    return Double.isNaN(ungrouped) ? Decimals.parse(plain(text, mark)) : ungrouped;
  }

  /** The same digits with a decimal point and no groups, or nothing if the text is no number. */
  static String plain(String text, DecimalMark mark) {
    if (text.length() > MOST_CHARS) {
      return "";
    }
    Matcher parts =
        (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
            .matcher(text.replace(MINUS_SIGN, '-'));
    if (!parts.matches()) {
      return Double.isInfinite(Decimals.parse(text)) ? text : "";
    }
    String whole = parts.group("whole");
    var digits = new StringBuilder(parts.group("sign"));
    for (int at = 0; at < whole.length(); at++) {
      if (whole.charAt(at) >= '0' && whole.charAt(at) <= '9') {
        digits.append(whole.charAt(at));
      }
    }
    String exponent = Objects.requireNonNullElse(parts.group("exponent"), "");
    if (!exponent.isEmpty() && digits.length() - parts.group("sign").length() < whole.length()) {
      return ""; // Nobody groups a mantissa: 1,234E+05 has a decimal comma.
    }
    digits.append('.').append(Objects.requireNonNullElse(parts.group("fraction"), ""));
    return digits.append(exponent).toString();
  }

  /** Whether the text is a number under either mark. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(parse(text, DecimalMark.POINT))
        || !Double.isNaN(parse(text, DecimalMark.COMMA));
  }

  /** For a message about text that was refused as a number: the option that would admit it. */
  public static String remedy(String text) {
    if (!Double.isNaN(Decimals.parse(text)) || !isNumber(text)) {
      return "";
    }
    return "; to read decimal commas or groups of thousands, give --decimal comma or --decimal point";
  }
}
