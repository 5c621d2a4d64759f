package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.cli.Run.data;
import static org.sluice.cli.Run.words;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.io.TrafficFiles;

/**
 * The objectives are those of the flow files in Transportation Networks for Research, whose notes
 * also give Chicago's factors.
 */
class PublicNetworksTest {
  @TempDir Path result;

  private static Path tntp(String name, String part) {
    return data("tntp/" + name + "_" + part + ".tntp");
  }

  /** Returns the objective of a run that reached the gap and passed its check. */
  private double solve(String flags, Path... input) throws IOException {
    Run run = Run.of("assign", input, words("--gap 1e-13 --json --out"), result, words(flags));
    double objective = run.exits(0).number("objective");
    Run.of("check", input, result).exits(0);
    return objective;
  }

  @ParameterizedTest
  @CsvSource({
    "SiouxFalls/SiouxFalls, '', 4231335.28710744",
    "Anaheim/Anaheim, '', 1286032.171096032",
    "Barcelona/Barcelona, '', 1265654.92203176",
    "Winnipeg/Winnipeg, '', 827911.494629963",
    "Chicago-Sketch/ChicagoSketch, --toll-factor 0.02 --distance-factor 0.04, 17313018.7387477"
  })
  void thePublishedObjectiveCostsAndUniqueFlowsAreReached(String name, String flags, double optimum)
      throws IOException {
    Path net = tntp(name, "net");
    Path trips = tntp(name, "trips");
    assertThat(solve(flags, net, trips)).isCloseTo(optimum, within(1e-10 * optimum));

    Path ours = result.resolve("flow.tntp");
    Path published = tntp(name, "flow");
    assertThat(Run.column(ours, 3)).containsExactly(Run.column(published, 3), within(1e-6));
    double[] flows = Run.column(ours, 2);
    double[] expected = Run.column(published, 2);
    TrafficProblem problem = TrafficFiles.read(net, trips);
    int compared = 0;
    for (int arc = 0; arc < flows.length; arc++) {
      // A flow is unique where the time rises with it.
      if (problem.linkCost(arc).slope(1000) > 0) {
        assertThat(flows[arc]).as("link " + (arc + 1)).isCloseTo(expected[arc], within(1e-3));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(flows.length / 2);
  }

  @ParameterizedTest
  @CsvSource({
    "Braess-Example/Braess",
    "Eastern-Massachusetts/EMA",
    "Berlin-Friedrichshain/friedrichshain-center",
    "Berlin-Mitte-Center/berlin-mitte-center"
  })
  void aNetworkWithNoPublishedValueCostsLessInAllAtTheSystemOptimum(String name)
      throws IOException {
    Path[] input = {tntp(name, "net"), tntp(name, "trips")};
    double equilibrium =
        Run.of("assign", input, "--gap", 1e-13, "--json").exits(0).number("totalCost");
    assertThat(solve("--objective system", input)).isLessThan(equilibrium);
  }

  /**
   * Sioux Falls is the TNTP network. Braess's two routes take 2000 trips each, and those of the two
   * corridors were balanced by bisection.
   */
  @ParameterizedTest
  @CsvSource({
    "Sioux_Falls, 4231335.28710744",
    "Braess_Paradox, 224000",
    "Two_Corridor, 166868.60579943573"
  })
  void aGmnsFolderReachesItsKnownObjective(String name, double optimum) throws IOException {
    assertThat(solve("", data("gmns/" + name))).isCloseTo(optimum, within(1e-10 * optimum));
  }

  @Test
  void chicagoSolvesAsGmnsToo() throws IOException {
    Run run = Run.of("assign", data("gmns/Chicago_Sketch"), "--json").exits(0);
    assertThat(run.err()).contains("387 zones, 933 nodes, 2950 links");
    assertThat(run.number("gap")).isLessThanOrEqualTo(1e-6);
  }

  @Test
  void limaHasTripsToAZoneWithNoNodeWhichCanBeDropped() throws IOException {
    Path lima = data("gmns/Lima_Network");
    assertThat(Run.of("assign", lima).exits(2).err())
        .contains("demand.csv:364", "'149'", "--drop-unconnected");
    solve("--drop-unconnected --without skims", lima);
    assertThat(Run.rows(result.resolve("unconnected.csv")))
        .isNotEmpty()
        .allSatisfy(pair -> assertThat(pair).contains("149"));
  }

  @ParameterizedTest
  @CsvSource({"Arlington_Signals", "Freeway_Interchange"})
  void theSpecificationsExamplesAreRefusedForWantOfDemand(String name) {
    assertThat(Run.of("assign", data("gmns/" + name)).exits(2).err()).contains("no demand.csv");
  }
}
