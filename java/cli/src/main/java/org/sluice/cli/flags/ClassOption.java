package org.sluice.cli.flags;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sluice.io.TripTable;

/** Parses the value of {@code --class}: a name, and then {@code ,key=value} for each setting. */
final class ClassOption {
  static final String FORM = "NAME,trips=FILE[,KEY=VALUE...]";
  static final String KEYS = "toll-factor, distance-factor, car-equivalents, scale and use";

  /** A comma that no key follows is part of a file's name. */
  private static final String SEPARATOR = ",\\s*(?=[\\w-]+=)";

  private ClassOption() {}

  static TripTable parse(String text) {
    String[] parts = text.split(SEPARATOR, -1);
    Map<String, String> settings = new LinkedHashMap<>();
    for (int part = 1; part < parts.length; part++) {
      String[] setting = parts[part].split("=", 2);
      if (settings.put(setting[0], setting[1]) != null) {
        throw error(text, setting[0] + " is given twice");
      }
    }
    String file = settings.remove("trips");
    if (file == null || file.isEmpty() || parts[0].contains("=")) {
      throw error(text, "the form must be " + FORM);
    }
    try {
      TripTable table = TripTable.of(Path.of(file)).withName(parts[0]);
      for (Map.Entry<String, String> setting : settings.entrySet()) {
        table = apply(table, setting.getKey(), setting.getValue());
      }
      return table;
    } catch (IllegalArgumentException e) {
      throw error(text, UsageException.withHyphens(e));
    }
  }

  private static TripTable apply(TripTable table, String key, String value) {
    return switch (key) {
      case "toll-factor" -> table.withTollFactor(number(key, value));
      case "distance-factor" -> table.withDistanceFactor(number(key, value));
      case "car-equivalents" -> table.withCarEquivalents(number(key, value));
      case "scale" -> table.withScale(number(key, value));
      case "use" -> table.withUse(value);
      default -> throw new IllegalArgumentException("the key " + key + " is none of " + KEYS);
    };
  }

  private static double number(String key, String value) {
    try {
      return Double.parseDouble(value);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(key + " must be a number, but is '" + value + "'", e);
    }
  }

  private static UsageException error(String text, String cause) {
    return new UsageException("--class " + text + ": " + cause);
  }
}
