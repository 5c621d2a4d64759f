package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.cli.Run.FREIGHT;
import static org.sluice.cli.Run.PIPES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  static final String UNBOUNDED = "p min 2 2\nn 1 1\nn 2 -1\na 1 2 0 -1 1\na 2 1 0 -1 -3\n";

  @TempDir Path folder;
  private Path result;

  @BeforeEach
  void nameResult() {
    result = folder.resolve("out").resolve("result");
  }

  /** Without the trucks, rail and barge cannot carry it all. */
  static String infeasibleFreight() throws IOException {
    return Files.readString(FREIGHT).replaceAll("(?m)^ +[go]\\.truck.*\\R", "");
  }

  private Path converted(Path file, String name) {
    Run.of("convert", file, folder.resolve(name)).exits(0);
    return folder.resolve(name);
  }

  private void edit(String name, String pattern, String replacement) throws IOException {
    Run.edit(result.resolve(name), pattern, replacement);
  }

  private double cell(String table, String row, int column) throws IOException {
    List<String> lines = Files.readAllLines(result.resolve(table));
    String line =
        lines.stream().filter(text -> text.startsWith(row + ",")).findFirst().orElseThrow();
    return Double.parseDouble(line.split(",", -1)[column]);
  }

  @Test
  void theFolderHoldsTheDocumentedTablesInTheFilesOwnNamesAndSigns() throws IOException {
    Run.of("solve", FREIGHT, "--out", result, "--gap", "1e-9").exits(0);
    assertThat(result.toFile().list())
        .containsExactlyInAnyOrder(
            "summary.json",
            "options.json",
            "arcs.csv",
            "flows.csv",
            "capacities.csv",
            "potentials.csv",
            "columns.csv",
            "rows.csv");
    assertThat(result.resolve("summary.json")).content().startsWith("{\"formatVersion\": 1, ");
    assertThat(result.resolve("arcs.csv"))
        .content()
        .startsWith("arc,tail,head,flow,capacity,price\n");
    assertThat(result.resolve("flows.csv")).content().startsWith("commodity,arc,flow\n");
    assertThat(result.resolve("columns.csv")).content().startsWith("name,value,reducedCost\n");
    assertThat(result.resolve("rows.csv")).content().startsWith("name,activity,dual\n");
    // One more tonne by rail takes a tonne of grain off the trucks: 6 in place of 12.
    assertThat(cell("arcs.csv", "g.rail", 5))
        .isCloseTo(12 - 6, within(1e-6))
        .isEqualTo(-cell("rows.csv", "rail", 2));
    assertThat(cell("rows.csv", "barge", 1)).isCloseTo(40, within(1e-4));
    assertThat(Run.of("check", FREIGHT, result).exits(0).out()).contains("verified: optimal");
  }

  @Test
  void aSingleCommoditysBoundsAreItsCapacities() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.dmx"), "p min 2 2\nn 1 5\nn 2 -5\na 1 2 0 3 1\na 1 2 0 -1 4\n");
    Run.of("solve", file, "--out", result).exits(0);
    assertThat(cell("arcs.csv", "1", 4)).isEqualTo(3);
    assertThat(cell("arcs.csv", "1", 5)).isCloseTo(3, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "flows.csv; (?m)^(1,g.rail),.*; $1,999; violation",
        "capacities.csv; (?m)^(rail,.*),.*; $1,0; dual infeasibility",
        "potentials.csv; (?m)^(1,[^,]*),.*; $1,1e4; above",
        "arcs.csv; (?m)^(g.rail,.*),.*; $1,77; arcs.csv:4: the price is '77'",
        "arcs.csv; (?m)^g.truck.*\\n; ''; ends before the row of g.truck",
        "columns.csv; (?m)^o.rail,[^,]*; o.rail,59; violation of row",
        "columns.csv; (?m)^(o.rail,.*),.*; $1,3; the reducedCost is '3'",
        "rows.csv; (?m)^(rail,.*),.*; $1,-50; gap",
        "summary.json; (objective.: )[^,]*; $1 1000; \"objective\" is 1000",
        "summary.json; (lowerBound.: )[^,]*; $1 null; \"lowerBound\" is null",
        "summary.json; optimal; infeasible; do not prove"
      })
  void tamperingIsCaught(String table, String pattern, String replacement, String fault)
      throws IOException {
    Run.of("solve", FREIGHT, "--out", result).exits(0);
    edit(table, pattern, replacement);
    assertThat(Run.of("check", FREIGHT, result).exits(5).out()).contains("FAILED", fault);
    assertThat(Run.of("check", FREIGHT, result, "--json").json())
        .containsEntry("verified", "false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "flows.csv; flow; amount; flows.csv:1: the header must be",
        "flows.csv; (?m)^1,1,.*; 1,1,NaN; flows.csv:2: the flow is 'NaN'",
        "flows.csv; (?m)^1,1,; 1,99,; flows.csv:2: the instance has no arc '99'",
        "flows.csv; (?m)^1,2,; 1,1,; flows.csv:3: an earlier line",
        "flows.csv; (?m)^1,1,; 1,\"1,; a quote in this row is not closed",
        "summary.json; : 1,; : 2,; \"formatVersion\" is 2",
        "summary.json; }}; }; not valid JSON"
      })
  void aMalformedResultIsBadInput(String table, String pattern, String replacement, String message)
      throws IOException {
    Run.of("solve", PIPES, "--out", result).exits(0);
    edit(table, pattern, replacement);
    assertThat(Run.of("check", PIPES, result).exits(2).err()).contains(message);
  }

  @Test
  void aResultDoesNotHoldForAChangedInstanceOrATighterGap() throws IOException {
    Run.of("solve", FREIGHT, "--out", result, "--gap", "1e-2").exits(0);
    assertThat(Run.of("check", FREIGHT, result, "--gap", "1e-12").exits(5).out()).contains("gap");
    Path changed = folder.resolve("a.mps");
    Files.writeString(changed, Files.readString(FREIGHT).replace("rail      60", "rail      50"));
    assertThat(Run.of("check", changed, result).exits(5).out()).contains("row 'rail'");
  }

  @Test
  void aStoppedRunProvesNothingAndCannotBeRelabelled() throws IOException {
    Run.of("solve", FREIGHT, "--out", result, "--max-iterations", 1).exits(4);
    assertThat(Run.of("check", FREIGHT, result).exits(4).out()).contains("proves no optimum");
    edit("summary.json", "iteration_limit", "optimal");
    Run.of("check", FREIGHT, result).exits(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.mps", "b.nod"})
  void aCertificateOfInfeasibilityIsVerified(String name) throws IOException {
    Path source = folder.resolve("a.mps");
    Files.writeString(source, infeasibleFreight().replace("0.5", "1"));
    Path file = converted(source, name);
    Run.of("solve", file, "--out", result).exits(3);
    assertThat(Run.of("check", file, result).exits(0).out()).contains("verified: infeasible");
    edit("capacities.csv", "(?s)\n.*", "\n");
    assertThat(Run.of("check", file, result).exits(5).out()).contains("do not prove");
  }

  @ParameterizedTest
  @CsvSource({"b.mps, ray.csv", "b.dmx, cycle.csv"})
  void aCertificateOfUnboundednessIsVerified(String name, String table) throws IOException {
    Path file = converted(Files.writeString(folder.resolve("a.dmx"), UNBOUNDED), name);
    Run.of("solve", file, "--out", result).exits(3);
    assertThat(Run.of("check", file, result).exits(0).out()).contains("verified: unbounded");
    edit(table, "\n.*\n", "\n");
    Run.of("check", file, result).exits(5);
  }

  @Test
  void namesWithCommasAndQuotesAndTheReadOptionsComeBack() throws IOException {
    String model =
        Files.readString(FREIGHT)
            .replace("g.rail", "é,\"x\"")
            .replace("ENDATA", " UI BOUND o.rail 99\nENDATA");
    Path file = Files.writeString(folder.resolve("a.mps"), model);
    Run.of("solve", file, "--out", result, "--relax").exits(0);
    assertThat(Files.readString(result.resolve("columns.csv"))).contains("\"é,\"\"x\"\"\",");
    Run.of("check", file, result).exits(0);
  }

  @Test
  void anEarlierResultIsReplacedWhole() {
    Run.of("solve", FREIGHT, "--out", result).exits(0);
    Run.of("solve", PIPES, "--out", result).exits(0);
    assertThat(result.resolve("rows.csv")).doesNotExist();
    assertThat(folder.resolve("out").toFile().list()).containsExactly("result");
    Run.of("check", PIPES, result).exits(0);
  }

  @ParameterizedTest
  @CsvSource({"notes.txt, true", "notes.txt, false", "arcs.csv, false", "summary.json, false"})
  void aFolderWithAnythingElseIsLeftAlone(String name, boolean earlierResult) throws IOException {
    if (earlierResult) {
      Run.of("solve", PIPES, "--out", result).exits(0);
    }
    Files.writeString(Files.createDirectories(result).resolve(name), "{}");
    Run run = Run.of("solve", FREIGHT, "--out", result).exits(2);
    assertThat(run.err()).contains(name, "not part of an earlier result");
    assertThat(run.out()).isEmpty();
    assertThat(result.resolve(name)).hasContent("{}");
  }
}
