package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Side constraints, and the methods that end at a vertex. */
class SolveExactlyTest {
  @TempDir Path folder;

  private Path quota() throws IOException {
    Path copy = Files.createDirectories(folder.resolve("quota"));
    for (String table : List.of("arcs.csv", "demands.csv", "constraints.csv", "terms.csv")) {
      Files.copy(Run.QUOTA.resolve(table), copy.resolve(table));
    }
    return copy;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--method partitioning",
        "--method relaxation",
        "--method relaxation-decomposed",
        "--method bundle",
        "--vertex",
        "--method adi-rp --vertex"
      })
  void everyKindOfInputIsSolvedStoredAndChecked(String options) throws IOException {
    for (Path input : List.of(Run.FREIGHT, Run.PIPES, Run.VALLEY, Run.QUOTA, Run.MILLS)) {
      Run run = Run.of("solve", input, "--json", Run.words(options), "--out", folder).exits(0);

      assertThat(run.number("objective"))
          .isCloseTo(
              Run.of("solve", input, "--json", "--method", "interior-point").number("objective"),
              withinPercentage(2e-4));
      Run.of("check", input, folder).exits(0);
    }
  }

  @Test
  void theMethodThatRanIsNamed() throws IOException {
    assertThat(Run.of("solve", Run.FREIGHT, "--json", "--vertex").json())
        .containsEntry("method", "interior-point+partitioning");
    assertThat(Run.of("solve", Run.PIPES, "--json", "--vertex").json())
        .containsEntry("method", "partitioning");
  }

  @Test
  void coordinateAscentTakesOnlyStrictlyConvexCostsAndAVertexOnlyLinearOnes() throws IOException {
    Path squares =
        Files.writeString(
            folder.resolve("a.qps"),
            "ROWS\n N c\n E r\nCOLUMNS\n x r 1\n y r 1\nRHS\n b r 4\nQUADOBJ\n x x 2\n y y 6\nENDATA\n");

    assertThat(
            Run.of("solve", squares, "--json", "--method", "coordinate-ascent")
                .exits(0)
                .number("objective"))
        .isCloseTo(12, within(1e-4));
    assertThat(Run.of("solve", squares, "--vertex").exits(2).err())
        .contains("only if all costs are linear");
    assertThat(Run.of("solve", Run.FREIGHT, "--method", "coordinate-ascent").exits(2).err())
        .contains("strictly convex");
  }

  @Test
  void sideConstraintsAreShownStoredAndHeldToByTheCheck() throws IOException {
    Path result = folder.resolve("result");

    assertThat(Run.of("solve", Run.QUOTA, "--vertex", "--out", result).exits(0).out())
        .contains(
            "Objective    510" + System.lineSeparator(),
            "noise: at most 90; the sum is 90, price 1");
    assertThat(result.resolve("constraints.csv")).content().contains("noise,90,,90,1\n");
    Path tighter = quota();
    Run.edit(tighter.resolve("constraints.csv"), "90", "80");
    assertThat(Run.of("check", tighter, result).exits(5).out()).contains("side constraint");
  }

  @Test
  void sideConstraintsGoIntoMpsAndNoOtherFormat() throws IOException {
    Run.of("convert", Run.QUOTA, folder.resolve("a.mps")).exits(0);

    assertThat(
            Run.of("solve", folder.resolve("a.mps"), "--json", "--method", "partitioning")
                .exits(0)
                .number("objective"))
        .isEqualTo(510);
    assertThat(Run.of("convert", Run.QUOTA, folder.resolve("a.nod")).exits(2).err())
        .contains("side constraints");
    assertThat(Run.of("convert", Run.QUOTA, folder.resolve("a.txt")).exits(2).err())
        .contains(".mps");
    assertThat(Run.of("solve", Run.QUOTA, "--method", "paths").exits(2).err())
        .contains("no side constraints");
  }

  @Test
  void aConflictIsNamedAndItsProofChecked() throws IOException {
    Path quota = quota();
    Run.edit(quota.resolve("constraints.csv"), "20,", "26,");

    assertThat(Run.of("solve", quota, "--out", folder.resolve("result")).exits(3).out())
        .contains("ferry contract: at least 26", "arc ferry");
    assertThat(Run.of("check", quota, folder.resolve("result")).exits(0).out())
        .contains("verified: infeasible");
  }

  @Test
  void unservedDemandsHaveArcsOfTheirOwn() throws IOException {
    Path quota = quota();
    Files.writeString(
        quota.resolve("demands.csv"),
        "commodity,from,to,demand,penalty\ntimber,Ashmere,Dunwick,40,1\nflour,Corrow,Elsford,30,1\n");

    Run.of("solve", quota, "--vertex", "--out", folder.resolve("result")).exits(0);

    assertThat(folder.resolve("result/flows.csv"))
        .content()
        .contains("timber,timber unserved,40", "flour,flour unserved,10");
    Run.of("check", quota, folder.resolve("result")).exits(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "terms.csv; north road; south road; terms.csv:2",
        "terms.csv; timber; oak; one that demands.csv lists",
        "terms.csv; factor; multiplier; multiplier",
        "terms.csv; ferry contract; noise; has no term",
        "constraints.csv; ,,90; ,91,90; at least the minimum",
        "constraints.csv; max; limit; limit",
        "constraints.csv; ferry contract; noise; on line 2 already"
      })
  void aMistakeIsNamed(String table, String right, String wrong, String message)
      throws IOException {
    Path quota = quota();
    Run.edit(quota.resolve(table), right, wrong);

    assertThat(Run.of("solve", quota).exits(2).err()).contains(message);
  }

  @Test
  void oneTableOfTheTwoIsNotSkipped() throws IOException {
    Path quota = quota();
    Files.delete(quota.resolve("terms.csv"));

    assertThat(Run.of("solve", quota).exits(2).err()).contains("only one is here");
  }
}
