package org.sluice.io.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sluice.Status;
import org.sluice.io.FileFormatException;
import org.sluice.io.format.Instance;
import org.sluice.io.mps.LinearProgram;
import org.sluice.io.text.Decimals;

/** A result in a folder: what it claims, and whether its tables bear that out. */
public final class StoredResult {
  /** The tables that repeat the instance or derive from other tables. */
  private static final Set<Table> DERIVED =
      EnumSet.of(Table.ARCS, Table.CAPACITIES, Table.COLUMNS, Table.ROWS);

  private final Path folder;
  private final JsonObject summary;
  private final Status status;
  private final StoredOptions options;

  public StoredResult(Path folder) throws IOException {
    this.folder = folder;
    for (String name : List.of(ResultFolder.SUMMARY, ResultFolder.OPTIONS)) {
      if (!Files.isRegularFile(folder.resolve(name))) {
        throw new FileFormatException(
            folder, "there is no " + name + " here; name a folder that solve --out wrote");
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

  /** Recomputes all that the folder states, and holds its status to the given gap. */
  public Proof verify(Instance instance, double gap) throws IOException {
    AnswerReader reader = new AnswerReader(folder, instance, status);
    Answer answer = reader.onNetwork();
    Proof proof = Proof.onNetwork(answer, status, gap);
    List<String> faults = new ArrayList<>(proof.faults());
    if (instance.embedding().isPresent()) {
      LinearProgram program = instance.embedding().get().program();
      proof = Proof.onProgram(reader.onProgram(answer, program), status, gap);
      faults.removeAll(proof.faults());
      faults.addAll(0, proof.faults());
    }
    Figures figures = proof.figures();
    compare("objective", figures.objective(), faults);
    compare("lowerBound", figures.bound(), faults);
    compare("gap", figures.gap(), faults);
    compare("infeasibility", figures.infeasibility(), faults);
    compare("dualInfeasibility", figures.dualInfeasibility(), faults);
    Tabulation expected = new Tabulation(answer, status);
    for (Table table : expected.tables()) {
      if (DERIVED.contains(table)) {
        TableComparison.of(folder, table, expected).ifPresent(faults::add);
      }
    }
    return new Proof(figures, faults);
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
