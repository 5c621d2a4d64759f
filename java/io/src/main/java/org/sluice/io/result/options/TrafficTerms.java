package org.sluice.io.result.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sluice.flow.traffic.TrafficProblem.Objective;
import org.sluice.io.FileFormatException;
import org.sluice.io.LinkFormula;
import org.sluice.io.TripTable;
import org.sluice.io.json.JsonObject;
import org.sluice.io.json.JsonText;

/**
 * How a traffic assignment reads its files, and which tables it stores.
 *
 * @param classes each with a name
 * @param selections the links of each select-link analysis, as the user wrote them
 * @param with the large tables that were asked for
 * @param without those that were declined
 */
public record TrafficTerms(
    LinkFormula formula,
    Aim aim,
    List<TripTable> classes,
    boolean dropsUnconnected,
    List<String> selections,
    Set<Large> with,
    Set<Large> without)
    implements Terms {

  /** The words of the command line, and of a stored result, for an {@link Objective}. */
  public enum Aim {
    USER,
    SYSTEM
  }

  /** The tables that grow with the number of pairs. */
  public enum Large {
    PATHS,
    SKIMS,
    FLOWS
  }

  public Objective objective() {
    return aim == Aim.SYSTEM ? Objective.SYSTEM_OPTIMUM : Objective.USER_EQUILIBRIUM;
  }

  /** The same terms with the classes' trips in these files, one for each. */
  public TrafficTerms withFiles(List<Path> files) {
    List<TripTable> moved = new ArrayList<>();
    for (int index = 0; index < classes.size(); index++) {
      moved.add(classes.get(index).withFile(files.get(index)));
    }
    return new TrafficTerms(formula, aim, moved, dropsUnconnected, selections, with, without);
  }

  @Override
  public Form form() {
    return Form.TRAFFIC;
  }

  @Override
  public void addTo(JsonText json) {
    json.add("objective", aim)
        .add("linkCost", formula)
        .addObjects("classes", classes.stream().map(TrafficTerms::toJson).toList())
        .add("dropUnconnected", dropsUnconnected)
        .add("selectLink", selections)
        .add("with", with.stream().sorted().map(JsonText::word).toList())
        .add("without", without.stream().sorted().map(JsonText::word).toList());
  }

  private static JsonText toJson(TripTable table) {
    var json = new JsonText().add("name", table.name().orElseThrow());
    json.add("trips", table.file().toString());
    table.tollFactor().ifPresent(factor -> json.add("tollFactor", factor));
    table.distanceFactor().ifPresent(factor -> json.add("distanceFactor", factor));
    table.use().ifPresent(use -> json.add("use", use));
    return json.add("carEquivalents", table.carEquivalents()).add("scale", table.scale());
  }

  static TrafficTerms read(JsonObject json) throws FileFormatException {
    List<TripTable> classes = new ArrayList<>();
    for (String item : json.items("classes")) {
      try {
        classes.add(readClass(json, item));
      } catch (IllegalArgumentException e) {
        throw json.invalidPart(item, String.valueOf(e.getMessage()));
      }
    }
    List<String> selections = new ArrayList<>();
    for (String item : json.items("selectLink")) {
      selections.add(json.text(item));
    }
    return new TrafficTerms(
        json.choice("linkCost", LinkFormula.values()),
        json.choice("objective", Aim.values()),
        classes,
        json.flag("dropUnconnected"),
        selections,
        readTables(json, "with"),
        readTables(json, "without"));
  }

  private static TripTable readClass(JsonObject json, String item) throws FileFormatException {
    TripTable table =
        TripTable.of(Path.of(json.text(item + ".trips")))
            .withName(json.text(item + ".name"))
            .withCarEquivalents(json.number(item + ".carEquivalents"))
            .withScale(json.number(item + ".scale"));
    if (json.has(item + ".tollFactor")) {
      table = table.withTollFactor(json.number(item + ".tollFactor"));
    }
    if (json.has(item + ".distanceFactor")) {
      table = table.withDistanceFactor(json.number(item + ".distanceFactor"));
    }
    return json.has(item + ".use") ? table.withUse(json.text(item + ".use")) : table;
  }

  private static Set<Large> readTables(JsonObject json, String key) throws FileFormatException {
    Set<Large> tables = EnumSet.noneOf(Large.class);
    for (String item : json.items(key)) {
      tables.add(json.choice(item, Large.values()));
    }
    return tables;
  }
}
