package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Results that users have stored in format version 1 must stay readable. If a test here fails, mend
 * the reader, and leave the files as they are.
 *
 * <p>The optimum of the mills is Clp's, and that of the workshop HiGHS's. The others follow from
 * the inputs on paper.
 */
class StoredFormatTest {
  @TempDir Path folder;

  static Stream<Sample> ofSolveAndAssign() {
    return Sample.all().stream().filter(sample -> sample.command().matches("solve|assign"));
  }

  private static Run summary(Sample sample) throws IOException {
    return new Run(0, Files.readString(sample.result().resolve("summary.json")), "");
  }

  /** Runs the sample's command again from a start, with no iteration to improve on it. */
  private static Run restarted(Sample sample, Path start) {
    String line =
        sample.line().replaceAll(" --(max-iterations|path|select-link|with|without) \\S+", "");
    List<String> words = new Sample(sample.name(), line).words();
    return Run.of(words, "--start", start, "--max-iterations", 0, "--json");
  }

  @ParameterizedTest
  @MethodSource("ofSolveAndAssign")
  void checkAcceptsEachResultOfSolveAndAssign(Sample sample) throws IOException {
    Run check = Run.of("check", sample.inputs(), sample.result(), "--json");

    check.exits(sample.name().endsWith("stopped") ? 4 : 0);
    assertThat(check.out()).contains("\"faults\": []");
    assertThat(check.json()).containsEntry("status", statusOf(sample.name()));
  }

  private static String statusOf(String name) {
    String ending = name.substring(name.lastIndexOf('-') + 1);
    return switch (ending) {
      case "infeasible", "unbounded" -> ending;
      case "stopped" -> "iteration_limit";
      default -> "optimal";
    };
  }

  @ParameterizedTest
  @CsvSource({
    "pairs, objective, 475",
    "pairs-utilization, objective, 0.6",
    "pairs-unserved, objective, 770",
    "pairs-unserved, unserved, 60",
    "pairs-stopped, lowerBound, 410",
    "node-arc-mps, objective, 1085",
    "node-arc-dimacs, objective, 70",
    "node-arc-four-files, objective, 475",
    "node-arc-constraints, objective, 510",
    "program, objective, 3338",
    "traffic, totalCost, 299550",
    "traffic-classes, beckmann, 208000",
    "traffic-classes, totalCost, 368000"
  })
  void theStatedAndTheRecomputedFigureAreTheKnownOne(String name, String key, double known)
      throws IOException {
    Sample sample = Sample.named(name);
    Run check = Run.of("check", sample.inputs(), sample.result(), "--json");

    assertThat(new double[] {summary(sample).number(key), check.number(key)})
        .containsExactly(new double[] {known, known}, within(1e-8 * known));
  }

  @ParameterizedTest
  @CsvSource({
    "pairs, arcs.csv, 3, 30 5 35 15 25 5 15 10",
    "pairs, arcs.csv, 5, 0 0 4 4 3 0 0 0",
    "pairs-unserved, commodities.csv, 4, 40 5 15",
    "node-arc-unbounded, cycle.csv, 1, 1 2",
    "program, columns.csv, 1, 32 24 12 30 0 12",
    "traffic, arcs.csv, 3, 2150 1850 1850 2150 300",
    "traffic, flow.tntp, 3, 26.5 50 50 26.5 2",
    "traffic-classes, selected_pairs.csv, 4, 2000 1000",
    "bound-scp, multipliers.csv, 1, 1.5 1.5 1.5 1.5 1.5",
    "fit, weights.csv, 1, 1 0 5"
  })
  void aTableHoldsTheKnownValues(String name, String table, int cell, String values)
      throws IOException {
    double[] known =
        Arrays.stream(values.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();

    assertThat(Run.column(Sample.named(name).result().resolve(table), cell))
        .containsExactly(known, within(1e-6));
  }

  /** With no start, each figure but the covering's would be far from the optimum. */
  @ParameterizedTest
  @CsvSource({
    "pairs, lowerBound, 475",
    "pairs-unserved, lowerBound, 770",
    "traffic, objective, 299550",
    "bound-gap, lowerBound, 87.95238095238",
    "bound-scp, lowerBound, 7.5",
    "fit, objective, 4.5"
  })
  void aStartCarriesTheOptimumOver(String name, String key, double known) throws IOException {
    Sample sample = Sample.named(name);

    assertThat(restarted(sample, sample.result()).number(key))
        .isCloseTo(known, within(1e-8 * known));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pairs-utilization", "pairs-unserved", "pairs-infeasible", "pairs-stopped"})
  void anyResultOfPairsStartsAnotherRun(String name) throws IOException {
    Path start = Sample.named(name).result();

    assertThat(
            Run.of(Sample.named("pairs").words(), "--start", start, "--json")
                .exits(0)
                .number("objective"))
        .isCloseTo(475, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"traffic-classes", "traffic-infeasible"})
  void anyResultOfTrafficStartsAnotherRun(String name) throws IOException {
    Path start = Sample.named(name).result();

    assertThat(
            Run.of(Sample.named("traffic").words(), "--start", start, "--json")
                .exits(0)
                .number("objective"))
        .isCloseTo(299550, within(1e-5));
  }

  /** A later version may have any other files, so only its summary is there. */
  @ParameterizedTest
  @ValueSource(strings = {"pairs", "traffic", "bound-gap", "fit"})
  void aLaterVersionIsRefusedAsSuch(String name) throws IOException {
    Sample sample = Sample.named(name);
    Path summary =
        Files.copy(sample.result().resolve("summary.json"), folder.resolve("summary.json"));
    Run.edit(summary, "(formatVersion.: )1", "$12");

    for (Run run : List.of(Run.of("check", sample.inputs(), folder), restarted(sample, folder))) {
      assertThat(run.exits(2).err())
          .contains("summary.json:1: \"formatVersion\" is 2", "a later Sluice wrote this")
          .hasLineCount(1);
    }
  }

  @Test
  void aResultOfAnotherFormIsNamed() {
    Path fit = Sample.named("fit").result();

    assertThat(restarted(Sample.named("traffic"), fit).exits(2).err())
        .contains("the result of a fit, not of a traffic assignment");
    assertThat(restarted(Sample.named("fit"), Sample.named("program").result()).exits(2).err())
        .contains("the result of a general program, not of a fit");
    assertThat(Run.of("check", Sample.input("lasso.csv"), fit).exits(2).err())
        .contains("to verify a fit, give it as --start");
  }
}
