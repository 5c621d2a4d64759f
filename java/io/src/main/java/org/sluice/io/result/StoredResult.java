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
import org.sluice.io.result.options.Form;
import org.sluice.io.result.options.StoredOptions;
import org.sluice.io.result.options.Terms;
import org.sluice.io.text.Decimals;

/** A result in a folder: what it claims, and where that differs from what is recomputed. */
public final class StoredResult {
  private final Path folder;
  private final JsonObject summary;
  private final Status status;
  private final StoredOptions options;

  public StoredResult(Path folder) throws IOException {
    this.folder = folder;
    summary = new JsonObject(existing(ResultFolder.SUMMARY));
    // First of all, since another version may have other files and keys.
    double version = summary.number("formatVersion");
    if (version != ResultFolder.FORMAT_VERSION) {
      throw summary.invalid(
          "formatVersion",
          ResultFolder.FORMAT_VERSION
              + (version > ResultFolder.FORMAT_VERSION
                  ? "; a later Sluice wrote this result, so use that one or solve again"
                  : ""));
    }
    status = summary.choice("status", Status.values());
    options = StoredOptions.read(existing(ResultFolder.OPTIONS));
  }

  private Path existing(String name) throws FileFormatException {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      throw new FileFormatException(
          folder, "there is no " + name + " here; name a folder that --out wrote");
    }
    return file;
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

  /** Refuses a result of any other form, and returns its terms. */
  public Terms require(Form wanted) throws FileFormatException {
    Form found = options.terms().form();
    if (found != wanted) {
      throw new FileFormatException(
          folder, "this is the result of " + found.words() + ", not of " + wanted.words());
    }
    return options.terms();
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
