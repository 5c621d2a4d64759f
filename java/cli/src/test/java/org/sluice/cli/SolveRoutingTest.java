package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.cli.Run.FREIGHT;
import static org.sluice.cli.Run.VALLEY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In the valley, the bridge carries 50 in both directions together. Salt needs 15 of it, and the
 * flour that the ferry can't take needs 5. Timber gets the other 30, and sends 10 over the pass: 15
 * x 4 + 25 x 6 + 5 x 5 + 30 x 5 + 10 x 9 = 475.
 */
class SolveRoutingTest {
  @TempDir Path folder;

  private static Run solve(Path input, String options) {
    return Run.of(
        Stream.concat(Stream.of("solve", input), Stream.of(options.split(" "))).toArray());
  }

  private Path valleyWith(String table, String pattern, String replacement) throws IOException {
    return Run.changedValley(folder.resolve("changed"), table, pattern, replacement);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paths", "interior-point"})
  void eachMethodReachesTheOptimum(String method) throws IOException {
    Run run = solve(VALLEY, "--json --gap 1e-9 --method " + method).exits(0);
    assertThat(run.number("objective")).isCloseTo(475, within(1e-6));
    assertThat(run.json())
        .containsEntry("method", method)
        .doesNotContainKeys("unserved", "concurrentFlow");
  }

  @Test
  void theTextShowsRoutesAndPricesByName() {
    assertThat(solve(VALLEY, "--gap 1e-9").exits(0).out())
        .contains(
            "timber: 30 by Ashmere > Brindle > Dunwick",
            "timber: 10 by Ashmere > Dunwick",
            "flour: 5 by Corrow > Brindle > Dunwick > Elsford",
            "bridge (Brindle, Dunwick): 50 of 50, price 4",
            "ferry (Corrow, Elsford): 25 of 25, price 3")
        .doesNotContain("north road");
  }

  /** Salt and flour, 45 in all, have only the bridge and the ferry, which carry 75. */
  @Test
  void leastUtilizationGivesTheConcurrentFlow() throws IOException {
    Run run = solve(VALLEY, "--json --objective utilization").exits(0);
    assertThat(run.number("objective")).isCloseTo(45.0 / 75, within(1e-6));
    assertThat(run.number("concurrentFlow")).isCloseTo(75.0 / 45, within(1e-5));
    assertThat(solve(VALLEY, "--objective utilization").out())
        .contains("times the demands fit, and at most 1.6666", "15 of 25, 60%");
  }

  /** At 7 a unit, the 10 that would cross the pass at 9 stay behind. */
  @Test
  void demandGoesUnservedAtItsPrice() throws IOException {
    Run run = solve(VALLEY, "--json --gap 1e-9 --unserved-price 7").exits(0);
    assertThat(run.number("objective")).isCloseTo(455, within(1e-6));
    assertThat(run.number("unserved")).isCloseTo(10, within(1e-5));
  }

  @Test
  void aDemandsOwnPriceComesFirst() throws IOException {
    Path input =
        valleyWith(
            "demands.csv",
            "(?s).*",
            "from,to,demand,unserved_price\nAshmere,Brindle,10,1\nAshmere,Brindle,3,\nBrindle,Ashmere,1,\n");
    assertThat(solve(input, "--json --unserved-price 50").exits(0).number("objective"))
        .isCloseTo(10 * 1 + 3 * 2 + 50, within(1e-4));
  }

  @Test
  void anInfeasibleRunNamesTheSaturatedArcsAndTheShortfall() throws IOException {
    Run run = solve(valleyWith("demands.csv", "Elsford,30", "Elsford,70"), "--quiet").exits(3);
    assertThat(run.out()).contains("short by at least", "arc bridge from", "arc ferry from");
    double shortfall = Double.parseDouble(run.out().replaceAll("(?s).*at least (\\S+).*", "$1"));
    assertThat(shortfall).isPositive().isLessThanOrEqualTo(70 + 15 - 75 + 1e-6);
  }

  @Test
  void anInfeasibleRunNamesThePairWithNoRoute() throws IOException {
    assertThat(solve(valleyWith("demands.csv", "Brindle", "Ashmere"), "--quiet").exits(3).out())
        .contains("commodity salt has no route from Elsford to Ashmere");
  }

  /** With the north road gone, all timber takes the pass and all flour the bridge. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1000})
  void aChangedNetworkStartsFromAResultOfAnyStatusAndReplacesIt(int iterations) throws IOException {
    Path result = folder.resolve("result");
    Run.of("solve", VALLEY, "--out", result, "--max-iterations", iterations)
        .exits(iterations == 0 ? 4 : 0);
    Path input = valleyWith("arcs.csv", "north road.*\n", "");
    Run run = Run.of("solve", input, "--json", "--start", result, "--out", result).exits(0);
    assertThat(run.number("objective")).isCloseTo(40 * 9 + 30 * 5 + 15 * 4, within(1e-3));
    Run.of("check", input, result).exits(0);
  }

  @Test
  void aStartSavesIterations() throws IOException {
    Path input = folder.resolve("a.txt");
    Path result = folder.resolve("result");
    Run.of("generate", "pairs", input).exits(0);
    Run cold = Run.of("solve", input, "--json", "--method", "paths", "--out", result).exits(0);
    assertThat(Run.of("solve", input, "--json", "--start", result).exits(0).number("iterations"))
        .isLessThan(cold.number("iterations"));
  }

  @Test
  void aStartCutShortAnywhereIsBadInput() throws IOException {
    Path result = folder.resolve("result");
    Run.of("solve", VALLEY, "--out", result).exits(0);
    byte[] whole = Files.readAllBytes(result.resolve("start.bin"));
    for (int length = 0; length < whole.length; length += 13) {
      Files.write(result.resolve("start.bin"), Arrays.copyOf(whole, length));
      assertThat(Run.of("solve", VALLEY, "--start", result).exits(2).err()).contains("cut short");
    }
  }

  @Test
  void pathsSolveANodeArcInstanceOfPairs() throws IOException {
    Path input = folder.resolve("a.nod");
    Run.of("convert", VALLEY, input).exits(0);
    Run run = solve(input, "--json --method paths").exits(0);
    assertThat(run.number("objective")).isCloseTo(475, within(1e-3));
    assertThat(run.json()).containsEntry("method", "paths");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "true; --relax; --relax applies only to an MPS file, but the input is a folder of tables",
        "true; --mps free; --mps applies only",
        "true; --dialect m; --dialect applies only",
        "true; --method paths --series-order 1; --series-order applies only",
        "true; --method interior-point --start x; --start applies only to the methods paths and bundle",
        "true; --method interior-point --objective utilization; can't minimize utilization",
        "true; --objective utilization --unserved-price 1; --unserved-price applies only",
        "true; --unserved-price -1; --unserved-price must be",
        "true; --start nowhere; there is no start.bin here",
        "false; --objective cost; --objective applies only to a pair file or a folder of tables",
        "false; --unserved-price 1; --unserved-price applies only",
        "false; --start x; --start applies only",
        "false; --method paths; has no origin-destination form"
      })
  void anOptionThatDoesNotApplyIsRefused(boolean pairs, String options, String message) {
    Run run = solve(pairs ? VALLEY : FREIGHT, "--quiet " + options).exits(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.out()).isEmpty();
  }
}
