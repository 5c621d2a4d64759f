package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluice.cli.Run.PIPES;
import static org.sluice.cli.Run.VALLEY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckRoutingTest {
  @TempDir Path folder;
  @TempDir Path result;

  @ParameterizedTest
  @CsvSource({
    "--method, paths",
    "--method, interior-point",
    "--objective, utilization",
    "--unserved-price, 7"
  })
  void aResultChecksWithNoFlags(String option, String value) {
    Run.of("solve", VALLEY, "--out", result, option, value).exits(0);
    assertThat(result.toFile().list())
        .containsExactlyInAnyOrder(
            "summary.json",
            "options.json",
            "arcs.csv",
            "flows.csv",
            "capacities.csv",
            "paths.csv",
            "commodities.csv",
            "start.bin");
    assertThat(result.resolve("paths.csv"))
        .content()
        .startsWith("commodity,flow,cost,nodes,arcs\n")
        .containsPattern("salt,[0-9.]+,4,Elsford > Dunwick > Brindle,7 4\n");
    assertThat(Run.of("check", VALLEY, result).exits(0).out()).contains("verified: optimal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "paths.csv; salt,[^,]*; salt,99; violation",
        "paths.csv; salt,[^,]*; salt,-1; negative flow",
        "paths.csv; (?m)^salt.*\\n; ''; gap",
        "paths.csv; ,7 4; ,7 3; a route is broken",
        "paths.csv; (salt,[^,]*),4; $1,3; the cost is '3'",
        "paths.csv; Elsford > Dunwick; Elsford > Corrow; the nodes is",
        "flows.csv; (salt,quay reversed),.*; $1,1; the flow is '1'",
        "flows.csv; \\z; salt,ferry,1; a row too many",
        "arcs.csv; (ferry,.*),.*; $1,77; arcs.csv:6: the price is '77'",
        "capacities.csv; (bridge,.*),.*; $1,0; gap",
        "capacities.csv; (north road,.*),.*; $1,-1; a price is negative",
        "capacities.csv; bridge,[^,]*; bridge,1; the load is '1'",
        "commodities.csv; (salt,.*),.*; $1,2; the unserved is '2'",
        "summary.json; (lowerBound.: )[^,]*; $1 400; \"lowerBound\" is 400",
        "summary.json; (unserved.: )[^,]*; $1 0; \"unserved\" is 0",
        "summary.json; optimal; infeasible; do not prove",
        "summary.json; optimal; unbounded; cannot be unbounded",
        "options.json; (unservedPrice.: )7; $1 8; \"objective\" is"
      })
  void tamperingIsCaught(String file, String pattern, String replacement, String fault)
      throws IOException {
    Run.of("solve", VALLEY, "--out", result, "--unserved-price", 7).exits(0);
    Run.edit(result.resolve(file), pattern, replacement);
    assertThat(Run.of("check", VALLEY, result).exits(5).out()).contains("FAILED", fault);
  }

  @Test
  void aChangedStartOrConcurrentFlowIsCaught() throws IOException {
    Run.of("solve", VALLEY, "--out", result, "--objective", "utilization").exits(0);
    byte[] start = Files.readAllBytes(result.resolve("start.bin"));
    start[start.length - 1] ^= 1;
    Files.write(result.resolve("start.bin"), start);
    Run.edit(result.resolve("summary.json"), "(concurrentFlow.: )1", "$1 2");
    assertThat(Run.of("check", VALLEY, result).exits(5).out())
        .contains("start.bin: these are not", "\"concurrentFlow\" is 2");
  }

  @ParameterizedTest
  @CsvSource({"7 9", "7 x", "0 4", "99999999999999999999"})
  void arcsThatAreNotOfTheInstanceAreBadInput(String arcs) throws IOException {
    Run.of("solve", VALLEY, "--out", result).exits(0);
    Run.edit(result.resolve("paths.csv"), ",7 4", "," + arcs);
    assertThat(Run.of("check", VALLEY, result).exits(2).err()).contains("paths.csv:", "1 to 8");
  }

  @Test
  void aStoppedRunMayUnderstateItsBoundButNotOverstateIt() throws IOException {
    Run.of("solve", VALLEY, "--out", result, "--method", "paths", "--max-iterations", 1).exits(4);
    Run.of("check", VALLEY, result).exits(4);
    Path summary = result.resolve("summary.json");
    Run.edit(summary, "(lowerBound.: )[^,]*(, .gap.: )[^,]*", "$1 null$2 null");
    Run.of("check", VALLEY, result).exits(4);
    Run.edit(summary, "(lowerBound.: )[^,]*", "$1 476");
    assertThat(Run.of("check", VALLEY, result).exits(5).out()).contains("\"lowerBound\" is 476");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"Elsford,30; Elsford,70", "Brindle; Ashmere"})
  void aCertificateOfInfeasibilityHoldsForItsInstanceAlone(String pattern, String replacement)
      throws IOException {
    Path input = Run.changedValley(folder.resolve("a"), "demands.csv", pattern, replacement);
    Run.of("solve", input, "--out", result).exits(3);
    assertThat(Run.of("check", input, result).exits(0).out()).contains("verified: infeasible");
    assertThat(Run.of("check", VALLEY, result).exits(5).out()).contains("do not prove");
    Run.of("solve", VALLEY, "--start", result).exits(0);
  }

  @Test
  void namesThatLookLikeSeparatorsAndRoutesOfNoArcsComeBack() throws IOException {
    String odd = "\"é > \"\"x\"\", y\"";
    Files.writeString(folder.resolve("arcs.csv"), "id,from,to,cost\n#1 2,a,%s,1\n".formatted(odd));
    Files.writeString(
        folder.resolve("demands.csv"), "from,to,demand\na,%s,2\na,a,1\n".formatted(odd));
    assertThat(Run.of("solve", folder, "--out", result, "--json").exits(0).number("objective"))
        .isEqualTo(2);
    Run.of("check", folder, result).exits(0);
  }

  @Test
  void aResultOfTheOtherFormIsRefused() {
    Run.of("solve", VALLEY, "--out", result).exits(0);
    assertThat(Run.of("check", PIPES, result).exits(2).err()).contains("not of a node-arc");
    Run.of("solve", PIPES, "--out", result).exits(0);
    assertThat(Run.of("check", VALLEY, result).exits(2).err()).contains("not of origin-dest");
  }
}
