package org.sluice.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Decimals;

/** The members of the one object in a JSON file. Nested ones go by paths, as {@code a[0].b}. */
public final class JsonObject {
  private record Member(JsonToken kind, String text, long line) {}

  private final Path file;
  private final Map<String, Member> members = new HashMap<>();

  public JsonObject(Path file) throws IOException {
    this.file = file;
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = new JsonFactory().createParser(in)) {
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new FileFormatException(file, 1, "expected a JSON object");
      }
      readMembers(parser, "");
    } catch (JsonProcessingException e) {
      long line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
      throw new FileFormatException(file, line, "not valid JSON: " + e.getOriginalMessage());
    } catch (CharConversionException e) {
      throw new FileFormatException(file, "not valid JSON: " + e.getMessage());
    }
  }

  private void readMembers(JsonParser parser, String prefix) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = prefix + parser.currentName();
      parser.nextToken();
      readValue(parser, key);
    }
  }

  private void readValue(JsonParser parser, String key) throws IOException {
    JsonToken kind = parser.currentToken();
    members.put(key, new Member(kind, parser.getText(), parser.currentLocation().getLineNr()));
    if (kind == JsonToken.START_OBJECT) {
      readMembers(parser, key + ".");
    } else if (kind == JsonToken.START_ARRAY) {
      for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
        readValue(parser, item(key, index));
      }
    }
  }

  private static String item(String key, int index) {
    return key + "[" + index + "]";
  }

  /** The keys of an array's items. */
  public List<String> items(String key) throws FileFormatException {
    if (member(key).kind != JsonToken.START_ARRAY) {
      throw invalid(key, "an array");
    }
    List<String> items = new ArrayList<>();
    while (members.containsKey(item(key, items.size()))) {
      items.add(item(key, items.size()));
    }
    return items;
  }

  public String text(String key) throws FileFormatException {
    if (member(key).kind != JsonToken.VALUE_STRING) {
      throw invalid(key, "a string");
    }
    return member(key).text;
  }

  public boolean has(String key) {
    Member member = members.get(key);
    return member != null && member.kind != JsonToken.VALUE_NULL;
  }

  /** A number, with NaN for null. */
  public double number(String key) throws FileFormatException {
    Member member = member(key);
    if (!member.kind.isNumeric() && member.kind != JsonToken.VALUE_NULL) {
      throw invalid(key, "a number or null");
    }
    return Decimals.parse(member.text);
  }

  public boolean flag(String key) throws FileFormatException {
    if (!member(key).kind.isBoolean()) {
      throw invalid(key, "true or false");
    }
    return member(key).kind == JsonToken.VALUE_TRUE;
  }

  /** The constant whose name, as {@link JsonText#word} spells it, the member holds. */
  public <E extends Enum<E>> E choice(String key, E[] constants) throws FileFormatException {
    return choice(key, constants, JsonText::word);
  }

  /** The same under another spelling. */
  public <E> E choice(String key, E[] constants, Function<E, String> spelling)
      throws FileFormatException {
    List<String> words = Arrays.stream(constants).map(spelling).toList();
    int index = words.indexOf(member(key).text);
    if (index < 0) {
      throw invalid(key, "one of " + String.join(", ", words));
    }
    return constants[index];
  }

  public FileFormatException invalid(String key, String rule) throws FileFormatException {
    Member member = member(key);
    return new FileFormatException(
        file, member.line, "\"" + key + "\" is " + member.text + ", but must be " + rule);
  }

  /** An exception for a nested value, with a cause that names what is wrong in it. */
  public FileFormatException invalidPart(String key, String cause) throws FileFormatException {
    return new FileFormatException(file, member(key).line, "in \"" + key + "\", " + cause);
  }

  private Member member(String key) throws FileFormatException {
    Member member = members.get(key);
    if (member == null) {
      throw new FileFormatException(file, "the key \"" + key + "\" is missing");
    }
    return member;
  }
}
