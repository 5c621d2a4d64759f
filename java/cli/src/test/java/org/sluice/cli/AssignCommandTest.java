package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.cli.Run.BRAESS_NET;
import static org.sluice.cli.Run.BRAESS_TRIPS;
import static org.sluice.cli.Run.HARBOUR;
import static org.sluice.cli.Run.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.flow.traffic.TrafficSolver;
import org.sluice.io.TrafficFiles;

/**
 * Each expected figure follows on paper from equal costs, or equal marginal costs, on all routes.
 */
class AssignCommandTest {
  @TempDir Path folder;
  private Path net;
  private Path trips;
  private Path result;

  @BeforeEach
  void copyBraess() throws IOException {
    net = Files.copy(BRAESS_NET, folder.resolve("net.tntp"));
    trips = Files.copy(BRAESS_TRIPS, folder.resolve("trips.tntp"));
    result = folder.resolve("result");
  }

  private Run assign(String flags, Object... more) {
    return Run.of("assign", net, trips, "--gap", 1e-12, "--out", result, words(flags), more);
  }

  private void assertFlows(double... flows) throws IOException {
    assertThat(Run.column(result.resolve("arcs.csv"), 3)).containsExactly(flows, within(1e-4));
  }

  private void removeShortcut() throws IOException {
    Run.edit(net, "LINKS> 5", "LINKS> 4");
    Run.edit(net, "  3 +4 +4000.*", "");
  }

  @Test
  void theShortcutMakesEveryTripLonger() throws IOException {
    Run with = assign("--json").exits(0);
    assertThat(with.number("totalCost")).isCloseTo(4000 * 92, within(1e-6));
    assertThat(with.number("beckmann"))
        .isEqualTo(with.number("objective"))
        .isCloseTo(208_000, within(1e-6));
    assertThat(with.json()).containsEntry("method", "newton");
    removeShortcut();
    assertThat(assign("--json").exits(0).number("totalCost")).isCloseTo(4000 * 75, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"newton", "gradient-projection", "frank-wolfe", "simplicial"})
  void theParadoxVanishesAtTheSystemOptimum(String method) throws IOException {
    Run run = assign("--objective system --json --method " + method).exits(0);
    assertThat(run.number("objective"))
        .isEqualTo(run.number("totalCost"))
        .isCloseTo(299_550, within(1e-6));
    assertThat(run.json()).containsEntry("method", method);
    assertFlows(2150, 1850, 1850, 2150, 300);
  }

  @Test
  void plainFrankWolfeIsSlowerThanTheBiconjugateOne() throws IOException {
    String flags = "--objective system --json --method frank-wolfe --max-iterations 3";
    double biconjugate = assign(flags).number("gap");
    assertThat(assign(flags + " --plain").exits(4).number("gap")).isGreaterThan(biconjugate);
  }

  @Test
  void theTextShowsFiguresAndLinksAndProgressGoesToStandardError() {
    Run run = assign("").exits(0);
    assertThat(run.out())
        .contains(
            "Beckmann     208000",
            "Total cost   368000",
            "1 (1, 3): flow 4000, capacity 500, time 45");
    assertThat(run.err()).contains("2 zones, 4 nodes, 5 links", "gap");
    assertThat(assign("--quiet").err()).isEmpty();
  }

  /** A toll of 13 on the shortcut leaves it in use until a bridge takes 35 minutes. */
  @Test
  void aFlagOverridesTheFilesTollFactor() throws IOException {
    Run.edit(net, "0( +1 +;\\s*)$", "26$1");
    Run.edit(net, "^", "<TOLL FACTOR> 0.5\n");
    assign("").exits(0);
    assertFlows(3000, 1000, 1000, 3000, 2000);
    assign("--toll-factor 0").exits(0);
    assertFlows(4000, 0, 0, 4000, 4000);
  }

  @Test
  void tollsThatNobodyMindsAreWarnedOf() {
    assertThat(Run.of("assign", HARBOUR, "--quiet").exits(0).err()).contains("--toll-factor");
    assertThat(Run.of("assign", HARBOUR, "--quiet", "--toll-factor", 0).exits(0).err()).isEmpty();
  }

  /** 3 units of length on the shortcut and a bridge, against 40 on a road. */
  @Test
  void distanceAndDemandAreWeighedAndScaled() throws IOException {
    assign("--demand-scale 2 --distance-factor 0.5").exits(0);
    assertFlows(6150, 1850, 1850, 6150, 4300);
  }

  @Test
  void noRoutePassesThroughAZone() throws IOException {
    Run.edit(net, "NODE> 3", "NODE> 4");
    assign("").exits(0);
    assertFlows(0, 0, 4000, 4000, 0);
  }

  /** On parallel links of capacities 4 and 9, the room that is left goes as their square roots. */
  @Test
  void kleinrocksDelayIsMinimizedByDefaultAndTooMuchDemandIsProvedSo() throws IOException {
    Files.writeString(
        net,
        "<NUMBER OF ZONES> 2\n<NUMBER OF NODES> 2\n<FIRST THRU NODE> 1\n<NUMBER OF LINKS> 2\n1 2 4 1 1 1 1\n1 2 9 1 1 1 1\n");
    Run run = assign("--link-cost kleinrock --demand-scale 0.002 --json").exits(0);
    assertThat(run.number("objective")).isCloseTo(2 / 2.0 + 6 / 3.0, within(1e-10));
    assertFlows(2, 6);
    assertThat(assign("--link-cost kleinrock --demand-scale 0.004").exits(3).out())
        .contains("the capacities are short by", "1 (1, 2): capacity 4");
    Run.of("check", net, trips, result).exits(0);
    Run.edit(result.resolve("certificate.csv"), "\n1,", "\n1,7");
    assertThat(Run.of("check", net, trips, result).exits(5).out()).contains("certificate.csv:2");
  }

  @Test
  void demandWithNoRouteIsNamedAndDroppedOnlyOnRequest() throws IOException {
    Run.edit(trips, "FLOW> 4000", "FLOW> 4019.5");
    Run.edit(trips, "$", "\nOrigin 2\n1 : 12.5; 2 : 7;");
    assertThat(assign("").exits(3).out())
        .contains(
            "infeasible", "12.5 trips of 1 pair", "12.5 from zone 2 to 1", "--drop-unconnected");
    assertThat(result.resolve("unconnected.csv")).content().endsWith("\nall,2,1,12.5\n");
    assertThat(result.resolve("skims.csv")).doesNotExist();
    Run.of("check", net, trips, result).exits(0);

    assertThat(assign("--drop-unconnected").exits(0).out())
        .contains("Dropped      12.5 trips of 1 pair", "12.5 from zone 2 to 1");
    assertThat(assign("--drop-unconnected --json").number("unconnected")).isEqualTo(12.5);
    assertThat(result.resolve("skims.csv")).content().contains("all,2,1,0,,\n", "all,2,2,7,0,0\n");
    Run.of("check", net, trips, result).exits(0);
  }

  @Test
  void aStartAtTheAnswerNeedsNoIterationEvenInTheLibrary() throws IOException {
    removeShortcut();
    assertThat(assign("--json").exits(0).number("iterations")).isPositive();
    assertThat(assign("--json --demand-scale 1.5 --start", result).exits(0).number("iterations"))
        .isZero();
    TrafficSolver warm = TrafficSolver.auto().withStart(TrafficFiles.readStart(result));
    assertThat(warm.solve(TrafficFiles.read(net, trips)).iterations()).isZero();
  }

  @Test
  void aStartSurvivesTheLossOfTheLinkThatAllItsRoutesTake() throws IOException {
    assign("").exits(0);
    removeShortcut();
    assertThat(assign("--start", result).exits(0).err()).contains("less than half of the demand");
    assertFlows(2000, 2000, 2000, 2000);
  }

  @Test
  void aStartOfTheOtherCommandIsRefused() {
    Run.of("solve", Run.VALLEY, "--out", result).exits(0);
    assertThat(assign("--start", result).exits(2).err())
        .contains("origin-destination pairs, not of a traffic assignment");
    assign("").exits(0);
    assertThat(Run.of("solve", Run.VALLEY, "--start", result).exits(2).err())
        .contains("a traffic assignment, not of origin-destination pairs");
  }

  @Test
  void eachCommandPointsToTheOtherForItsInput() {
    assertThat(Run.of("solve", net).exits(2).err()).contains("sluice assign NET TRIPS");
    assertThat(Run.of("solve", net, trips).exits(2).err()).contains("sluice assign NET TRIPS");
    assertThat(Run.of("solve", HARBOUR).exits(2).err()).contains("sluice assign FOLDER");
    assertThat(Run.of("assign", Run.VALLEY).exits(2).err()).contains("sluice solve FOLDER");
    assertThat(Run.of("assign", trips, net).exits(2).err()).contains("but this is a trips file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--method paths; --method must be one of auto,",
        "--plain; --plain applies only to the method frank-wolfe",
        "--toll-factor -1; --toll-factor must be finite and at least 0",
        "--demand-scale NaN; --demand-scale must be finite",
        "--objective cost; --objective",
        "--select-link 2:1; there is no link '2:1' to select",
        "--with paths --without paths; the same table",
        "--class TRIPS; the form must be NAME,trips=FILE",
        "--class vans,trips=TRIPS,pce=2; the key pce is none of",
        "--class vans,trips=TRIPS,scale=x; scale must be a number",
        "--class vans,trips=TRIPS,car-equivalents=0; car-equivalents must be above 0",
        "--class vans,trips=TRIPS,use=van; a TNTP link admits every vehicle",
        "TRIPS; an earlier user class is named 'trips' too"
      })
  void aWrongOptionIsExplainedAndNothingIsStored(String flags, String message) {
    Object[] args =
        words(flags).stream()
            .map(word -> word.toString().replace("TRIPS", trips.toString()))
            .toArray();
    assertThat(assign("", args).exits(2).err()).contains(message);
    assertThat(result).doesNotExist();
  }

  /** All trips between 65 zones share one road of 5000 links. */
  @Test
  void pathsTooLargeForTextAreLeftOutWithAWarning() throws IOException {
    var links =
        new StringBuilder(
            "<NUMBER OF ZONES> 65\n<NUMBER OF NODES> 5066\n<FIRST THRU NODE> 66\n<NUMBER OF LINKS> 5130\n");
    var demands = new StringBuilder("<NUMBER OF ZONES> 65\n");
    for (int zone = 1; zone <= 65; zone++) {
      links.append(zone + " 66 1 1 1 0 1\n5066 " + zone + " 1 1 1 0 1\n");
      demands.append("Origin " + zone + "\n");
      IntStream.rangeClosed(1, 65).forEach(to -> demands.append(to + " : 1;"));
    }
    IntStream.range(66, 5066)
        .forEach(node -> links.append(node + " " + (node + 1) + " 1 1 1 0 1\n"));
    Files.writeString(net, links);
    Files.writeString(trips, demands);
    assertThat(assign("").exits(0).err()).contains("--with paths");
    assertThat(result.resolve("paths.csv")).doesNotExist();
    assertThat(result.resolve("skims.csv")).content().contains("all,65,1,1,5002,5002\n");
  }

  @Test
  void anAnalysisWithNowhereToGoIsRefused() {
    assertThat(Run.of("assign", HARBOUR, "--select-link", 104).exits(2).err()).contains("no --out");
  }
}
