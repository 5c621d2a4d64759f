package org.sluice.io.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.RoutingBuilder;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.Fixtures;
import org.sluice.io.FlowFiles;

class PairFileTest {
  private static final String TRIANGLE = "3 3 2|1 2 1.5 -1|2 3 0 4|1 3 9 0|1 3 5|1 2 0.25";

  @TempDir Path folder;

  private Path file(String lines) throws IOException {
    return Fixtures.write(folder.resolve("a"), lines);
  }

  private static void assertIsTriangle(RoutingProblem problem) {
    assertThat(Fixtures.arcs(problem))
        .containsExactly("1: 1>2 1.5", "2: 2>3 0 in 2=4", "3: 1>3 9 in 3=0");
    assertThat(Fixtures.demands(problem)).containsExactly("1: 1>3 5", "2: 1>2 0.25");
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\t", "\r\n", "\n\n  "})
  void anyBlanksSeparateTheNumbers(String blank) throws IOException {
    assertIsTriangle(FlowFiles.readRouting(file(TRIANGLE.replaceAll("[ |]", blank))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.txt", "b.txt.gz", "b.txt.bz2", "tables"})
  void whatIsWrittenReadsBack(String name) throws IOException {
    FlowFiles.write(FlowFiles.readRouting(file(TRIANGLE)), folder.resolve(name));
    assertIsTriangle(FlowFiles.readRouting(folder.resolve(name)));
  }

  @Test
  void theNodeArcFormHasACommodityForEachOrigin() throws IOException {
    assertThat(Fixtures.supplies(FlowFiles.read(file(TRIANGLE))))
        .containsExactly("1=5.25 2=-0.25 3=-5");
  }

  @Test
  void aNodeArcFormTooLargeForAnyHeapIsRefused() {
    int nodes = 40_000;
    IndexedRoutingBuilder ring = RoutingProblem.indexedBuilder(nodes);
    for (int node = 0; node < nodes; node++) {
      ring.addArc(node, (node + 1) % nodes, 1, RoutingProblem.NONE);
      ring.addCommodity(node, (node + 1) % nodes, 1);
    }
    assertThatThrownBy(() -> FlowFiles.write(ring.build(), folder.resolve("b.mps")))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining("1600000000 variables");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2 1; a:1: the file ends before the number of commodities",
        "2 1 1|1 3 1 1|1 2 1; a:2: the head is '3', but must be a whole number from 1 to 2",
        "2 1 1|1 2 1 1|0 2 1; a:3: the origin is '0'",
        "2 1 1|1 2 -1 1|1 2 1; a:2: the cost is '-1', but must be at least 0",
        "2 1 1|1 2 1 NaN|1 2 1; a:2: the capacity is 'NaN'",
        "2 1 1|1 2 1 1|1 2 -1; a:3: the demand is '-1'",
        "2 1 1|1 2 1 1|1 2 1|2 1 1; a:4: found '2' after the 1 arcs and 1 commodities",
        "2 400000000 400000000|1 2 1 1; a:2: the file ends where the tail is due",
        "400000000 1 1|1 2 1 1|1 2 1; a:1: 400000000 nodes are declared",
        "p min 1 0; this is a DIMACS file"
      })
  void aFaultIsNamedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> FlowFiles.readRouting(file(lines)))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "shared, b.txt, the shared capacity of arc 1",
    "closed, b.txt, no route may pass through a",
    "priced, b.txt, the unserved price of commodity 1",
    "shared, tables, the capacity that arc 2 shares",
    "isolated, tables, at a node that no arc has",
    "repeated, tables, the arc name '1'",
    "utilization, b.mps, least utilization"
  })
  void whatAFormatCannotHoldIsRefused(String feature, String name, String message) {
    RoutingBuilder network = RoutingProblem.builder().jointCapacity("both", 1);
    network.arc("a", "b").shares("both");
    switch (feature) {
      case "shared" -> network.arc("b", "c").shares("both");
      case "closed" -> network.noThrough("a");
      case "priced" -> network.demand("a", "b", 1).unservedPrice(2);
      case "isolated" -> network.demand("a", "z", 1);
      default -> network.arc("b", "a").name("1");
    }
    RoutingProblem problem =
        feature.equals("utilization")
            ? network.build().withObjective(RoutingProblem.Objective.UTILIZATION)
            : network.build();
    assertThatThrownBy(() -> FlowFiles.write(problem, folder.resolve(name)))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(message);
    assertThat(folder).isEmptyDirectory();
  }
}
