package org.sluice.io.text;

import java.util.Locale;

/** A user's text inside a message. */
public final class Quotes {
  private static final int MOST_CHARS = 60;

  private Quotes() {}

  /**
   * In quotes, cut to a readable length, and with the code of each character that would not show.
   */
  public static String of(String text) {
    boolean isCut = text.length() > MOST_CHARS;
    return "'" + visible(isCut ? text.substring(0, MOST_CHARS) : text) + (isCut ? "...'" : "'");
  }

  private static String visible(String text) {
    var shown = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter != ' ' && (isBlank(letter) || Character.isISOControl(letter))) {
        shown.append(String.format(Locale.ROOT, "<U+%04X>", (int) letter));
      } else {
        shown.append(letter);
      }
    }
    return shown.toString();
  }

  /** Whether a character leaves no ink: any kind of space, or a mark such as one of direction. */
  public static boolean isBlank(char letter) {
    return Character.isWhitespace(letter)
        || Character.isSpaceChar(letter)
        || Character.getType(letter) == Character.FORMAT;
  }
}
