package org.sluice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the report and the GeoJSON file say. {@link ReportInBrowserTest} looks at the page. */
class ReportTest {
  @TempDir Path folder;

  private String page(int code, Object... command) throws IOException {
    Path file = folder.resolve("a.html");
    Run.of(command, "--report", file).exits(code);
    return Files.readString(file);
  }

  /** The cells of the first row of bottlenecks. */
  private static List<String> firstBottleneck(String page) {
    Matcher row = Pattern.compile("<tbody>\n<tr[^>]*><td>(.*)").matcher(page);
    assertThat(row.find()).isTrue();
    return Stream.of(row.group(1).split("<td[^>]*>", -1))
        .map(cell -> cell.replaceAll("<.*?>", ""))
        .toList();
  }

  private static double objective(Object... command) throws IOException {
    return Run.of(command, "--json", "--gap", 1e-10).exits(0).number("objective");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cost", "utilization"})
  void aSavingIsWhatMoreCapacitySaves(String aim) throws IOException {
    List<String> row = firstBottleneck(page(0, "solve", Run.VALLEY, "--objective", aim));
    Path wider =
        Run.changedValley(
            folder.resolve("wider"),
            "arcs.csv",
            "(" + row.get(0) + ",\\w+,\\w+,\\d+,\\d+)",
            "$1.01");
    double saved =
        objective("solve", Run.VALLEY, "--objective", aim)
            - objective("solve", wider, "--objective", aim);
    assertThat(Double.parseDouble(row.get(7))).isCloseTo(saved / 0.01, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bpr", "quadratic", "kleinrock"})
  void soItIsAtASystemOptimum(String formula) throws IOException {
    String links =
        "<NUMBER OF ZONES> 2\n<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 2\n1 2 10 1 1 1 4;\n1 2 8 1 9 1 4;\n";
    Path network = Files.writeString(folder.resolve("net.tntp"), links);
    Path trips =
        Files.writeString(folder.resolve("trips.tntp"), "<NUMBER OF ZONES> 2\nOrigin 1\n2 : 16;\n");
    List<Object> command =
        List.of("assign", network, trips, "--objective", "system", "--link-cost", formula);
    List<String> row = firstBottleneck(page(0, command));
    assertThat(row.get(0)).isEqualTo("1");
    double before = objective(command);
    Run.edit(network, " 10 ", " 10.001 ");
    assertThat(Double.parseDouble(row.get(7)))
        .isCloseTo((before - objective(command)) / 0.001, withinPercentage(0.2));
  }

  @Test
  void eachCommandHasAVerdictAndItsCourse() throws IOException {
    for (List<?> command :
        List.of(
            List.of("solve", Run.FREIGHT),
            List.of("solve", Run.MILLS),
            List.of("solve", Run.QUOTA),
            List.of("assign", Run.HARBOUR),
            List.of("bound", "gap", Run.WORKSHOP),
            List.of("fit", Run.BIKES, "--path", 5))) {
      String printed = Run.of(command).out().replaceAll("(?s).*Objective +(\\S+).*", "$1");
      assertThat(page(0, command))
          .contains("<h2>optimal</h2>", "has the objective " + printed, "aria-label=\"Gap\"")
          .doesNotContain("NaN", "src=", "href=", "url(");
    }
  }

  @Test
  void aRunThatStoppedClaimsNoOptimumAndALongOneIsThinned() throws IOException {
    String page =
        page(
            4,
            "bound",
            "gap",
            Run.WORKSHOP,
            "--method",
            "randomized",
            "--gap",
            1e-15,
            "--max-iterations",
            50_000);
    assertThat(page).contains("before it proved an optimum").hasSizeLessThan(100_000);
    assertThat(page(4, "solve", Run.FREIGHT, "--time-limit", 0)).contains("<h2>time limit</h2>");
  }

  @Test
  void aStoppedRunIsNotPassedOffAsFeasibleOrAsAProof() throws IOException {
    assertThat(page(4, "solve", Run.VALLEY, "--max-iterations", 1))
        .contains("That is not feasible");
    Path program =
        Files.writeString(
            folder.resolve("a.mps"), "ROWS\n N c\n L r\nCOLUMNS\n x c -1 r 1\nRHS\n r 9\nENDATA\n");
    assertThat(page(4, "solve", program, "--method", "interior-point", "--time-limit", 0))
        .contains("It proves no bound");
  }

  @Test
  void aHugePriceHidesNoOtherBottleneck() throws IOException {
    Files.writeString(
        folder.resolve("arcs.csv"), "id,from,to,cost,cap\na,A,B,1,10\nb,C,D,1,100\nc,C,D,51,\n");
    Files.writeString(
        folder.resolve("demands.csv"), "from,to,demand,penalty\nA,B,11,1e7\nC,D,200,\n");
    assertThat(page(0, "solve", folder, "--gap", 1e-9)).contains("<bdi>a</bdi>", "<bdi>b</bdi>");
  }

  @Test
  void anInfeasibleProblemShowsItsBottleneck() throws IOException {
    Path plan = Run.changedValley(folder.resolve("plan"), "demands.csv", "15", "65");
    String page = page(3, "solve", plan);
    assertThat(page).contains("<h2>infeasible</h2>", "short by at least", "<bdi>bridge</bdi>");
  }

  private static List<String> tokens(Path file) throws IOException {
    List<String> tokens = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      while (json.nextToken() != null) {
        tokens.add(json.getText());
      }
    }
    return tokens;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Node\tX\tY\t;\n1\t7.5\t50\t;\n3\t8\t51.25\t;\n",
        "c places\np aux sp co 2\nv 1 7.5 50\nv 3 8 51.25\n",
        "Lat;Lon;ID\n50;7,5;1\n51,25;8;3\n;;2\n9;9;other\n"
      })
  void geoJsonHasEachArcWithItsFlow(String places) throws IOException {
    Path file = folder.resolve("a.geojson");
    Path result = folder.resolve("result");
    Run.fed(
            places.getBytes(UTF_8),
            "assign",
            Run.BRAESS_NET,
            Run.BRAESS_TRIPS,
            "--coordinates",
            "-",
            "--geojson",
            file,
            "--out",
            result)
        .exits(0);
    List<String> tokens = tokens(file);
    assertThat(tokens)
        .containsSequence(
            "coordinates", "[", "[", "7.5", "50.0", "]", "[", "8.0", "51.25", "]", "]")
        .containsSequence("geometry", "null");
    double[] flows =
        IntStream.range(0, tokens.size())
            .filter(at -> tokens.get(at).equals("flow"))
            .mapToDouble(at -> Double.parseDouble(tokens.get(at + 1)))
            .toArray();
    assertThat(flows).containsExactly(Run.column(result.resolve("arcs.csv"), 3));
  }

  @Test
  void aTntpNetworksOwnNodeFileIsFound() throws IOException {
    Path network = Run.data("tntp/SiouxFalls/SiouxFalls_net.tntp");
    assertThat(page(0, "assign", network, network.resolveSibling("SiouxFalls_trips.tntp")))
        .contains("<canvas");
  }

  @Test
  void whatCannotBeWrittenIsRefusedBeforeTheSolve() {
    Path map = folder.resolve("a.geojson");
    for (List<?> command :
        List.of(
            List.of("solve", Run.PIPES, "--geojson", map),
            List.of("solve", Run.MILLS, "--geojson", map),
            List.of("solve", Run.PIPES, "--report", folder.resolve("a.mps")),
            List.of("solve", Run.PIPES, "--report", Run.PIPES.resolve("a.html")),
            List.of("solve", Run.PIPES, "--coordinates", Run.BIKES),
            List.of("solve", Run.PIPES, "--geojson", map, "--coordinates", Run.BIKES))) {
      Run run = Run.of(command).exits(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).hasLineCount(1);
    }
  }
}
