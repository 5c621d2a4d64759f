package org.sluice.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.sluice.io.text.Decimals;

/**
 * A JSON object on one line. Starting a full generator would take longer than solving a small
 * problem does.
 */
public final class JsonText {
  private final StringJoiner members = new StringJoiner(", ", "{", "}");

  /** How a constant is spelled in JSON: {@code time_limit}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Adds a number; one that is not finite becomes null. */
  public JsonText add(String key, double value) {
    return member(key, Double.isFinite(value) ? Decimals.format(value) : "null");
  }

  public JsonText add(String key, long value) {
    return member(key, Long.toString(value));
  }

  public JsonText add(String key, boolean value) {
    return member(key, Boolean.toString(value));
  }

  public JsonText add(String key, String value) {
    return member(key, quoted(value));
  }

  public JsonText add(String key, Enum<?> value) {
    return add(key, word(value));
  }

  public JsonText add(String key, JsonText value) {
    return member(key, value.toString());
  }

  public JsonText add(String key, List<String> values) {
    StringJoiner items = new StringJoiner(", ", "[", "]");
    for (String value : values) {
      items.add(quoted(value));
    }
    return member(key, items.toString());
  }

  public JsonText addObjects(String key, List<JsonText> values) {
    StringJoiner items = new StringJoiner(", ", "[", "]");
    for (JsonText value : values) {
      items.add(value.toString());
    }
    return member(key, items.toString());
  }

  private JsonText member(String key, String json) {
    members.add(quoted(key) + ": " + json);
    return this;
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(text, quoted);
    return quoted.append('"').toString();
  }

  @Override
  public String toString() {
    return members.toString();
  }
}
