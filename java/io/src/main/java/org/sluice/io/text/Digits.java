package org.sluice.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers rounded for people to read. One that is not finite is "none". */
public final class Digits {
  private static final int FULL_DIGITS = 11;

  /** The default gap leaves about this many digits of a single flow or price settled. */
  private static final int BRIEF_DIGITS = 5;

  private Digits() {}

  /** A figure of the whole result. */
  public static String full(double value) {
    return rounded(value, FULL_DIGITS);
  }

  /** An entry in a list. It keeps all digits before the point. */
  public static String brief(double value) {
    return rounded(
        value,
        Math.abs(value) >= 1e5 && Math.abs(value) < 1e15
            ? 1 + (int) Math.log10(Math.abs(value))
            : BRIEF_DIGITS);
  }

  /** Has an exponent only if the value is very large or small. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "none";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }
}
