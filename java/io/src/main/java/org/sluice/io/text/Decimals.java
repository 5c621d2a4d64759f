package org.sluice.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Locale;

/** Decimal numbers to and from text, exactly and in no locale. */
public final class Decimals {
  /** Every integer of this many digits is a double. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Decimals() {}

  /** The shortest text that reads back as this value; whole numbers have no point. */
  public static String format(double value) {
    if (value == Math.rint(value) && Math.abs(value) < POWERS_OF_TEN[EXACT_DIGITS]) {
      return Long.toString((long) value);
    }
    return NumberOutput.toString(value, /* useFastWriter= */ true);
  }

  /** The nearest double, or NaN if the text is not a decimal number or an infinity. */
  public static double parse(String text) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    return bytes.length == 0 ? Double.NaN : parse(bytes, 0, bytes.length);
  }

  /**
   * As {@link #parse(String)}, for a range that is not empty. Short numbers with no exponent are a
   * quotient of two exact doubles, which IEEE division rounds correctly (Clinger, 1990).
   */
  static double parse(byte[] bytes, int from, int to) {
    boolean negative = bytes[from] == '-';
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (int at = negative ? from + 1 : from; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = 10 * mantissa + digit;
        digits++;
      } else if (bytes[at] == '.' && point < 0) {
        point = digits;
      } else {
        return parseAnyForm(bytes, from, to);
      }
    }
    if (digits > EXACT_DIGITS && point > 0 && bytes[to - 1] == '0') {
      return parse(bytes, from, withoutPadding(bytes, to));
    }
    if (digits == 0 || digits > EXACT_DIGITS) {
      return parseAnyForm(bytes, from, to);
    }
    double value = (double) (negative ? -mantissa : mantissa);
    return point < 0 ? value : value / POWERS_OF_TEN[digits - point];
  }

  /** Where a fraction ends without the zeros that pad it, as in 999999.0000000000. */
  private static int withoutPadding(byte[] bytes, int to) {
    int end = to;
    while (bytes[end - 1] == '0') {
      end--;
    }
    return end;
  }

  private static double parseAnyForm(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, ISO_8859_1);
    boolean isFortran = false;
    for (int at = from; at < to; at++) {
      if ((bytes[at] < '0' || bytes[at] > '9') && "+-.eEdD".indexOf(bytes[at]) < 0) {
        return parseInfinity(text);
      }
      isFortran |= (bytes[at] | ' ') == 'd';
    }
    int sign = text.length() - "+100".length();
    if (sign > 1 && isBareExponent(text, sign)) {
      text = text.substring(0, sign) + 'e' + text.substring(sign);
    }
    try {
      // Fortran writes exponents with a D. The change also stops Java from reading "1d" as 1.
      return NumberInput.parseDouble(
          isFortran ? text.replace('d', 'e').replace('D', 'e') : text, /* useFastParser= */ true);
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  /** Fortran leaves out the letter before an exponent of three digits, as in 0.15+103. */
  private static boolean isBareExponent(String text, int sign) {
    return (text.charAt(sign) == '+' || text.charAt(sign) == '-')
        && Character.isDigit(text.charAt(sign - 1))
        && text.charAt(sign + 1) != '0'
        && text.lastIndexOf('.', sign) >= 0;
  }

  private static double parseInfinity(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> Double.NaN;
    };
  }
}
