package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.cli.flags.BoundFlags;

class BoundCommandTest {
  @TempDir Path folder;

  private static Run bound(String kind, Path file, Object... options) {
    return Run.of("bound", kind, file, "--json", "--quiet", options);
  }

  static Stream<String> namedMethods() {
    return BoundFlags.METHODS.stream().filter(method -> !method.equals("auto"));
  }

  /** Half of each of five columns in a ring covers every row, and prices of 1.5 prove it. */
  @ParameterizedTest
  @MethodSource("namedMethods")
  void everyMethodBoundsAnOddRing(String method) throws IOException {
    Run run = bound("scp", Run.STATIONS, "--method", method);

    assertThat(run.json()).containsEntry("method", method);
    assertThat(run.number("lowerBound")).isBetween(7.499, 7.5 + 1e-12);
    run.exits(run.json().get("status").equals("optimal") ? 0 : 4);
  }

  @Test
  void storesMultipliersAndASolutionThatProveEachOther() throws IOException {
    Path out = folder.resolve("out");
    Run run = bound("gap", Run.WORKSHOP, "--out", out).exits(0);

    double[] data =
        Arrays.stream(Files.readString(Run.WORKSHOP).split("\\s+"))
            .skip(2)
            .mapToDouble(Double::parseDouble)
            .toArray();
    double[] prices = Run.column(out.resolve("multipliers.csv"), 1);
    double bound = -IntStream.range(0, 3).mapToDouble(i -> prices[i] * data[36 + i]).sum();
    for (int job = 0; job < 6; job++) {
      bound +=
          IntStream.of(job, job + 6, job + 12)
              .mapToDouble(at -> data[at] + prices[at / 6] * data[18 + at])
              .min()
              .orElseThrow();
    }
    double cost = 0;
    for (String[] row : Run.rows(out.resolve("assignment.csv"))) {
      cost +=
          data[6 * Integer.parseInt(row[1]) + Integer.parseInt(row[0]) - 7]
              * Double.parseDouble(row[2]);
    }
    assertThat(run.number("lowerBound"))
        .isCloseTo(bound, within(1e-10))
        .isCloseTo(cost, within(1e-4));
    assertThat(Arrays.stream(prices).sum()).isPositive();

    Run again = bound("gap", Run.WORKSHOP, "--start", out, "--max-iterations", 0);
    assertThat(again.number("lowerBound")).isEqualTo(run.number("lowerBound"));
    assertThat(bound("scp", Run.STATIONS, "--start", out).exits(2).err())
        .contains("3 multipliers, but this instance needs 5");
    assertThat(Run.of("check", Run.WORKSHOP, out).exits(2).err()).contains("--start");
    assertThat(Run.of("solve", Run.VALLEY, "--start", out).exits(2).err()).contains(out.toString());
  }

  @ParameterizedTest
  @MethodSource("namedMethods")
  void anInstanceWithNoSolutionIsInfeasible(String method) throws IOException {
    Path jobs = Files.writeString(folder.resolve("jobs"), "2 2  1 2 3 4  5 5 5 5  4 4");
    Path rows = Files.writeString(folder.resolve("rows"), "2 2\n1 1\n2 1 2\n0\n");

    assertThat(bound("gap", jobs, "--method", method).exits(3).json())
        .containsEntry("lowerBound", "null");
    assertThat(Run.of("bound", "scp", rows, "--method", method).exits(3).out())
        .contains("no solution can cost more than 2", "at number 2");
  }

  @Test
  void agentsMayCountInUnitsOfTheirOwn() throws IOException {
    String[] words = Files.readString(Run.WORKSHOP).strip().split("\\s+", -1);
    for (int at = 20; at < words.length; at++) {
      words[at] += List.of("e-4", "", "e8").get(at < 38 ? (at - 20) / 6 : at - 38);
    }
    Path file = Files.writeString(folder.resolve("units"), String.join(" ", words));

    assertThat(bound("gap", file).exits(0).number("lowerBound"))
        .isCloseTo(bound("gap", Run.WORKSHOP).number("lowerBound"), within(1e-4));
  }

  @Test
  void aStoppedRunStillHasABound() throws IOException {
    assertThat(
            bound("gap", Run.WORKSHOP, "--time-limit", 0, "--out", folder)
                .exits(4)
                .number("lowerBound"))
        .isEqualTo(59);
    assertThat(folder.resolve("multipliers.csv")).exists();
  }

  @Test
  void misuseIsExplained() {
    assertThat(bound("gap", Run.WORKSHOP, "--method", "paths").exits(2).err())
        .contains("--method must be one of");
    assertThat(bound("gap", Run.WORKSHOP, "--seed", 3).exits(2).err())
        .contains("only to the method randomized");
    assertThat(bound("tsp", Run.WORKSHOP).exits(2).err()).contains("tsp");
    assertThat(bound("gap", Run.STATIONS).exits(2).err()).contains("stations.scp:7: the file ends");
  }

  /** The relaxations' optima are Clp's. */
  @ParameterizedTest
  @CsvSource({
    "gap, d05100, 6345.412612, 1e-3",
    "gap, e20100, 8359.58204, 1e-3",
    "scp, scp49.txt, 638.5384615, 1e-2"
  })
  void publicInstancesReachTheirRelaxations(
      String kind, String name, double optimum, double accuracy) throws IOException {
    Path file = Run.data(kind + "/" + name);
    for (String method : BoundFlags.METHODS) {
      double allowed = method.matches("auto|bundle|aggregate") ? 1e-6 : accuracy;
      assertThat(bound(kind, file, "--method", method).number("lowerBound") / optimum)
          .as(method)
          .isBetween(1 - allowed, 1 + 1e-9);
    }
  }

  @Test
  void aTransposedRailwayInstanceReachesItsPublishedRelaxation() throws IOException {
    assertThat(bound("scp", Run.data("scp/rail582.txt")).exits(0).number("lowerBound"))
        .isCloseTo(209.7122, within(3e-4));
  }

  @Test
  void solveTakesTheBundleMethodToo() throws IOException {
    Run run = Run.of("solve", Run.VALLEY, "--method", "bundle", "--json", "--out", folder).exits(0);

    assertThat(run.json()).containsEntry("method", "bundle");
    assertThat(run.number("objective")).isCloseTo(475, within(1e-3));
    Run.of("check", Run.VALLEY, folder).exits(0);
    Run.of("solve", Run.VALLEY, "--method", "bundle", "--start", folder).exits(0);
    Run.of("solve", Run.VALLEY, "--method", "bundle", "--max-iterations", 1, "--out", folder)
        .exits(4);
    Run.of("check", Run.VALLEY, folder).exits(4);
  }
}
