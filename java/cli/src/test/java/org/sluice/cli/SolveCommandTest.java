package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sluice.cli.Run.FREIGHT;
import static org.sluice.cli.Run.PIPES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  @TempDir Path folder;

  private static Run solveFreight(String options) {
    return Run.of(
        Stream.concat(Stream.of("solve", FREIGHT), Stream.of(options.split(" "))).toArray());
  }

  @Test
  void theExamplesReachTheOptimaThatClpFinds() throws IOException {
    assertThat(Run.of("solve", FREIGHT, "--json").exits(0).number("objective"))
        .isCloseTo(1085, withinPercentage(1e-4));
    assertThat(Run.of("solve", PIPES, "--json").exits(0).number("objective"))
        .isCloseTo(70, withinPercentage(1e-4));
  }

  @Test
  void jsonHasTheDocumentedKeysAndQuietLeavesStandardErrorEmpty() throws IOException {
    Run run = solveFreight("--json --quiet --backend java --threads 1 --gap 1e-8").exits(0);
    assertThat(run.json().keySet())
        .containsExactly(
            "status",
            "objective",
            "lowerBound",
            "gap",
            "infeasibility",
            "dualInfeasibility",
            "iterations",
            "method",
            "backend",
            "threads",
            "seconds");
    assertThat(run.json())
        .containsEntry("status", "optimal")
        .containsEntry("method", "interior-point")
        .containsEntry("backend", "java")
        .containsEntry("threads", "1");
    assertThat(run.number("gap")).isBetween(-1e-8, 1e-8);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void thePreconditionerCanBeChosen() throws IOException {
    Run run =
        solveFreight("--json --method interior-point --preconditioner series --series-order 2");
    assertThat(run.exits(0).number("objective")).isCloseTo(1085, withinPercentage(1e-4));
  }

  @Test
  void textIsTheSameInEveryLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      Run run = Run.of("solve", FREIGHT).exits(0);
      assertThat(run.out())
          .containsPattern("Status +optimal")
          .containsPattern("Objective +108[45]");
      assertThat(run.out() + run.err()).matches("\\p{ASCII}*").doesNotContainPattern("\\d,\\d");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void progressIsALiveLineOnlyOnATerminal() {
    assertThat(Run.on(true, "solve", FREIGHT).err()).contains("objective").endsWith(" \r");
    assertThat(Run.on(false, "solve", FREIGHT).err()).contains("objective").doesNotContain(" \r");
  }

  @ParameterizedTest
  @CsvSource({"--max-iterations 1, iteration_limit", "--time-limit 0, time_limit"})
  void aLimitGivesTheBestResultSoFar(String limit, String status) throws IOException {
    assertThat(solveFreight("--json " + limit).exits(4).json()).containsEntry("status", status);
  }

  @Test
  void aMaximumIsReportedInTheFilesSense() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.mps"),
            "OBJSENSE MAX\nROWS\n N c\n L r\nCOLUMNS\n x c 3 r 2\nRHS\n b r 8 c -1\nENDATA\n");
    Run run = Run.of("solve", file, "--json").exits(0);
    assertThat(run.json()).containsEntry("sense", "maximize");
    assertThat(run.number("objective")).isCloseTo(13, withinPercentage(1e-4));
    assertThat(Run.of("solve", file).out()).containsPattern("Upper bound +1[23]");
  }

  @Test
  void rowsWithLargeCoefficientsAreHeldToTheirOwnScale() throws IOException {
    String model = Files.readString(FREIGHT).replaceAll("([go]\\.(yard|dock) +-?1)\\b", "$1e5");
    Path file = Files.writeString(folder.resolve("a.mps"), model);
    assertThat(Run.of("solve", file, "--json").exits(0).number("infeasibility")).isLessThan(1e-6);
  }

  @Test
  void anInfeasibleRunNamesTheBottleneck() throws IOException {
    Path file = Files.writeString(folder.resolve("a.mps"), CheckCommandTest.infeasibleFreight());
    assertThat(Run.of("solve", file).exits(3).out())
        .containsPattern("Status +infeasible")
        .contains(
            "short by at least", "arc g.rail from g.yard to g.port, in joint capacity rail of 60");
    assertThat(Run.of("solve", file, "--json").exits(3).json()).containsEntry("objective", "null");
  }

  @Test
  void oneCommoditysBottleneckGoesByItsOwnColumns() throws IOException {
    String bounds = " UP BOUND o.toYard 10\n UP BOUND o.truck 5\nENDATA";
    Path file =
        Files.writeString(
            folder.resolve("a.mps"), Files.readString(FREIGHT).replace("ENDATA", bounds));
    assertThat(Run.of("solve", file).exits(3).out())
        .contains("commodity 2", "short by 15", "arc o.toDock from o.mine to o.dock");
  }

  @Test
  void anUnboundedRunNamesTheCycle() throws IOException {
    Path file = Files.writeString(folder.resolve("a.dmx"), CheckCommandTest.UNBOUNDED);
    assertThat(Run.of("solve", file).exits(3).out())
        .contains("unbounded", "gains 2 for each unit", "arc 1 from 1 to 2", "arc 2 from 2 to 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--gap 0; --gap must be above 0",
        "--gap NaN; --gap must be above 0",
        "--gap tight; --gap",
        "--time-limit -1; --time-limit must be at least 0",
        "--max-iterations -1; --max-iterations must not be negative",
        "--threads 0; --threads must be from 1",
        "--series-order -1; --series-order must be",
        "--method simplex; --method must be one of auto, interior-point, paths",
        "--backend gpu; --backend",
        "--dialect x; --dialect must be one of m, p, o, d, u, but is x",
        "--jsn; --json"
      })
  void aBadOptionIsNamed(String options, String message) {
    Run run = solveFreight(options).exits(2);
    assertThat(run.err()).startsWith("sluice: ").contains(message).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void badInputGetsOneLine() throws IOException {
    Path file = folder.resolve("a.mps");
    assertThat(Run.of("solve", file).exits(2).err())
        .contains("a.mps: no such file")
        .hasLineCount(1);
    assertThat(Run.of("solve", folder).exits(2).err())
        .contains("there is no arcs.csv here")
        .hasLineCount(1);
    Files.writeString(file, Files.readString(FREIGHT).replace("0.5", "0,5"));
    assertThat(Run.of("solve", file).exits(2).err())
        .contains("a.mps:35: ", "'0,5'")
        .hasLineCount(1);
  }
}
