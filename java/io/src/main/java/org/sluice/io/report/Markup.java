package org.sluice.io.report;

import org.sluice.io.text.Decimals;

/** Builds HTML. Templates are ours, and whatever fills them stays text. */
final class Markup {
  private final StringBuilder html = new StringBuilder();

  /** Adds a template, with each {@code {}} replaced by the next value. */
  Markup add(String template, Object... values) {
    int from = 0;
    for (Object value : values) {
      int slot = template.indexOf("{}", from);
      html.append(template, from, slot);
      addText(value instanceof Double place ? position(place) : value.toString());
      from = slot + 2;
    }
    html.append(template, from, template.length());
    return this;
  }

  /** Figures arrive as text, so a bare number is a position in a drawing. */
  private static String position(double place) {
    return Decimals.format(Math.rint(10 * place) / 10);
  }

  private void addText(String text) {
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      switch (letter) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '"' -> html.append("&quot;");
        case '\'' -> html.append("&#39;");
        default -> html.append(letter);
      }
    }
  }

  @Override
  public String toString() {
    return html.toString();
  }
}
