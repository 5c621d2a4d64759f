package org.sluice.io.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.sluice.Status;
import org.sluice.io.FileFormatException;
import org.sluice.io.json.JsonObject;
import org.sluice.io.result.options.RoutingTerms;
import org.sluice.io.result.options.StoredOptions;
import org.sluice.io.text.Decimals;

/** A result in a folder: what it claims, and where that differs from what is recomputed. */
public final class StoredResult {
  private static final String PAIRS = "origin-destination pairs";
  private static final String NODE_ARC = "a node-arc instance";

  private final Path folder;
  private final JsonObject summary;
  private final Status status;
  private final StoredOptions options;

  public StoredResult(Path folder) throws IOException {
    this.folder = folder;
    for (String name : List.of(ResultFolder.SUMMARY, ResultFolder.OPTIONS)) {
      if (!Files.isRegularFile(folder.resolve(name))) {
        throw new FileFormatException(
            folder, "there is no " + name + " here; name a folder that --out wrote");
      }
    }
    summary = new JsonObject(folder.resolve(ResultFolder.SUMMARY));
    if (summary.number("formatVersion") != ResultFolder.FORMAT_VERSION) {
      throw summary.invalid("formatVersion", ResultFolder.FORMAT_VERSION + " for this Sluice");
    }
    status = summary.choice("status", Status.values());
    options = StoredOptions.read(folder.resolve(ResultFolder.OPTIONS));
  }

  /** The status claimed. */
  public Status status() {
    return status;
  }

  public StoredOptions options() {
    return options;
  }

  public Path folder() {
    return folder;
  }

  /** The bound claimed, or NaN if there is none. */
  public double lowerBound() throws FileFormatException {
    return summary.number("lowerBound");
  }

  /** The terms of a result of origin-destination pairs. Any other is refused. */
  public RoutingTerms routingTerms() throws FileFormatException {
    if (options.terms() instanceof RoutingTerms terms) {
      return terms;
    }
    throw notOf(PAIRS);
  }

  /** Refuses a result that is not of a node-arc instance. */
  public void requireNodeArc() throws FileFormatException {
    if (options.terms() != null) {
      throw notOf(NODE_ARC);
    }
  }

  private FileFormatException notOf(String wanted) {
    String found =
        options.terms() == null
            ? NODE_ARC
            : options.terms() instanceof RoutingTerms ? PAIRS : "another kind of problem";
    return new FileFormatException(folder, "this is the result of " + found + ", not of " + wanted);
  }

  /** The figures of the summary that are not these. */
  public List<String> differences(Figures recomputed) throws FileFormatException {
    List<String> faults = new ArrayList<>();
    for (Map.Entry<String, Double> figure : recomputed.byKey().entrySet()) {
      compare(figure.getKey(), figure.getValue(), faults);
    }
    return faults;
  }

  /** The first difference in each of the expected tables that is among the derived ones. */
  public List<String> differences(Tabulation expected, Set<Table> derived) throws IOException {
    List<String> faults = new ArrayList<>();
    for (Table table : expected.tables()) {
      if (derived.contains(table)) {
        TableComparison.of(folder, table, expected).ifPresent(faults::add);
      }
    }
    return faults;
  }

  /**
   * The first difference in each table, where all are derived. Which ones there are follows from
   * the answer too, so one that is missing or unexpected is a difference.
   */
  public List<String> differences(Tabulation expected) throws IOException {
    List<String> faults = new ArrayList<>();
    Set<String> unexpected = new TreeSet<>();
    for (Table table : Table.values()) {
      unexpected.add(table.fileName());
    }
    for (Table table : expected.tables()) {
      unexpected.remove(table.fileName());
      Path file = folder.resolve(table.fileName());
      if (Files.isRegularFile(file)) {
        TableComparison.of(folder, table, expected).ifPresent(faults::add);
      } else {
        faults.add(missing(file));
      }
    }
    for (String name : unexpected) {
      if (Files.exists(folder.resolve(name))) {
        faults.add(
            folder.resolve(name) + ": a result of this status and options has no such table");
      }
    }
    return faults;
  }

  /** The fault of a file that should be there. */
  public static String missing(Path file) {
    return file + ": " + Table.MISSING;
  }

  private void compare(String key, double recomputed, List<String> faults)
      throws FileFormatException {
    double stored = summary.number(key);
    if (!TableComparison.agree(stored, recomputed)) {
      faults.add(
          "%s: \"%s\" is %s, but the tables give %s"
              .formatted(
                  folder.resolve(ResultFolder.SUMMARY), key, text(stored), text(recomputed)));
    }
  }

  private static String text(double number) {
    return Double.isFinite(number) ? Decimals.format(number) : "null";
  }
}
