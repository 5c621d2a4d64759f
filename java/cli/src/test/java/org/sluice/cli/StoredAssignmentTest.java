package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.cli.Run.HARBOUR;
import static org.sluice.cli.Run.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of a run with cars and trucks, held against one another and against {@code check}. */
class StoredAssignmentTest {
  private static final Path CARS = HARBOUR.resolve("demand.csv");
  private static final Path TRUCKS = HARBOUR.resolve("trucks.csv");
  private static final Map<String, Double> WEIGHT = Map.of("cars", 1.0, "trucks", 2.5);

  /** The places in arcs.csv of the tunnel, which has a toll of 2, and of the east ring. */
  private static final int TUNNEL = 7;

  private static final int EAST_RING = 11;

  @TempDir Path result;

  private Run assign(String flags, Object... more) {
    String trucks = "trucks,trips=" + TRUCKS + ",car-equivalents=2.5,toll-factor=0.5,use=truck";
    List<String> classes = List.of("--class", "cars,trips=" + CARS, "--class", trucks);
    return Run.of(
        "assign",
        HARBOUR,
        classes,
        words("--toll-factor 3 --gap 1e-10 --out"),
        result,
        words(flags),
        more);
  }

  @BeforeEach
  void store() {
    assign("--select-link 104 --select-link 11:12,13:12 --with flows").exits(0);
  }

  private Run check(String flags) {
    return Run.of("check", HARBOUR, CARS, TRUCKS, result, words(flags));
  }

  private List<String[]> rows(String table) throws IOException {
    return Run.rows(result.resolve(table));
  }

  private static List<Integer> arcsOf(String[] path) {
    return Arrays.stream(path[6].split(" ")).map(Integer::valueOf).toList();
  }

  /** The flow on each arc of some of the paths, in car equivalents. */
  private double[] load(Predicate<String[]> chosen) throws IOException {
    double[] load = new double[rows("arcs.csv").size()];
    for (String[] path : rows("paths.csv").stream().filter(chosen).toList()) {
      arcsOf(path)
          .forEach(arc -> load[arc - 1] += WEIGHT.get(path[0]) * Double.parseDouble(path[3]));
    }
    return load;
  }

  @Test
  void linkAndClassFlowsAreSumsOfPathFlows() throws IOException {
    assertThat(Run.column(result.resolve("arcs.csv"), 3))
        .containsExactly(load(path -> true), within(1e-9));
    assertThat(Run.column(result.resolve("flow.tntp"), 2))
        .isEqualTo(Run.column(result.resolve("arcs.csv"), 3));
    double[] trucks =
        Arrays.stream(Run.column(result.resolve("class_flows.csv"), 2))
            .skip(12)
            .map(flow -> 2.5 * flow)
            .toArray();
    assertThat(trucks).containsExactly(load(path -> path[0].equals("trucks")), within(1e-9));
    double byPair = Arrays.stream(Run.column(result.resolve("flows.csv"), 2)).sum();
    assertThat(byPair)
        .isCloseTo(
            Arrays.stream(Run.column(result.resolve("class_flows.csv"), 2)).sum(), within(1e-9));
  }

  @Test
  void eachClassPaysTheTollByItsOwnFactor() throws IOException {
    double[] cost = Run.column(result.resolve("class_flows.csv"), 3);
    double flow = load(path -> true)[TUNNEL - 1];
    double time = 6 * (1 + 0.15 * Math.pow(flow / 1500, 4));
    assertThat(cost[TUNNEL - 1]).isCloseTo(time + 2 * 3, within(1e-9));
    assertThat(cost[12 + TUNNEL - 1]).isCloseTo(time + 2 * 0.5, within(1e-9));
    assertThat(Run.column(result.resolve("arcs.csv"), 5)).isEqualTo(Arrays.copyOf(cost, 12));
  }

  @Test
  void skimsCoverAllZonesAndEveryUsedPathCostsItsSkim() throws IOException {
    Map<List<String>, String[]> skims = new HashMap<>();
    rows("skims.csv").forEach(skim -> skims.put(List.of(skim).subList(0, 3), skim));
    assertThat(skims).hasSize(2 * 3 * 3);
    assertThat(skims.get(List.of("trucks", "3", "1"))).contains("0").endsWith("");
    for (String[] path : rows("paths.csv")) {
      String[] skim = skims.get(List.of(path).subList(0, 3));
      double least = Double.parseDouble(skim[4]);
      assertThat(Double.parseDouble(path[3]) * (Double.parseDouble(path[4]) - least))
          .isCloseTo(0, within(1e-4));
      assertThat(Double.parseDouble(skim[5])).isCloseTo(least, within(1e-6));
    }
  }

  @Test
  void selectLinkFlowsAreThoseOfThePathsThatTakeTheLinks() throws IOException {
    List<String> names = rows("arcs.csv").stream().map(arc -> arc[0]).toList();
    double[] selected = new double[names.size()];
    for (String[] row : rows("selected_arcs.csv")) {
      if (row[0].equals("104")) {
        selected[names.indexOf(row[1])] = Double.parseDouble(row[2]);
      }
    }
    // The tunnel is undirected, and its way back is the next arc.
    assertThat(selected)
        .containsExactly(
            load(path -> arcsOf(path).contains(TUNNEL) || arcsOf(path).contains(TUNNEL + 1)),
            within(1e-9));
    assertThat(selected[TUNNEL]).isPositive();
    assertThat(selected[EAST_RING - 1]).isZero();
    // All trips to the docks cross the screen line of tunnel and east ring.
    assertThat(
            rows("selected_pairs.csv").stream()
                .filter(row -> !row[0].equals("104"))
                .mapToDouble(row -> Double.parseDouble(row[row.length - 1]))
                .toArray())
        .containsExactly(new double[] {2800, 900, 150}, within(1e-9));
  }

  @Test
  void theHistoryEndsAtTheResult() throws IOException {
    Run run = check("--json").exits(0);
    List<String[]> history = rows("history.csv");
    assertThat(Double.parseDouble(history.get(0)[4])).isGreaterThan(0.1);
    assertThat(Double.parseDouble(history.get(history.size() - 1)[2]))
        .isCloseTo(run.number("beckmann"), within(1e-6));
  }

  @Test
  void aLaterRunReplacesAllFilesAndStoresOnlyWhatItIsAskedFor() {
    Run.of("assign", HARBOUR, "--without", "paths,skims", "--out", result).exits(0);
    assertThat(result.toFile().list())
        .containsExactlyInAnyOrder(
            "summary.json", "options.json", "arcs.csv", "flow.tntp", "history.csv", "start.bin");
    Run.of("check", HARBOUR, result).exits(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "summary.json; \"objective\":.; \"objective\": 1",
        "summary.json; \"lowerBound\":.; \"lowerBound\": 1",
        "summary.json; \"gap\": [^,]*; \"gap\": -1e-3",
        "summary.json; \"beckmann\":.; \"beckmann\": 1",
        "summary.json; \"totalCost\":.; \"totalCost\": 1",
        "summary.json; \"iterations\":.; \"iterations\": 1",
        "arcs.csv; ,3600,; ,3601,",
        "flow.tntp; 2.01875; 2.01876",
        "class_flows.csv; trucks,101,; trucks,101,1",
        "paths.csv; 1 > 11; 1 > 12",
        "skims.csv; trucks,3,1,0,; trucks,3,1,0,1",
        "flows.csv; 1,101,; 1,101,1",
        "commodities.csv; 2800; 2801",
        "selected_arcs.csv; 104,101,; 104,101,1",
        "selected_pairs.csv; cars,3,2,; cars,3,2,1",
        "history.csv; (?m)^0,; 7,"
      })
  void aTamperedFileFailsTheCheck(String file, String pattern, String replacement)
      throws IOException {
    Run.edit(result.resolve(file), pattern, replacement);
    assertThat(check("").exits(5).out()).contains("FAILED", file);
  }

  @ParameterizedTest
  @CsvSource({"optimal, infeasible", "optimal, unbounded"})
  void aFalseStatusFailsTheCheck(String status, String claim) throws IOException {
    Run.edit(result.resolve("summary.json"), status, claim);
    check("").exits(5);
  }

  @ParameterizedTest
  @CsvSource({"\"user\", \"system\"", "2\\.5, 2", "0\\.5, 9", "\"flows\", ''"})
  void theCheckUsesTheStoredOptions(String pattern, String replacement) throws IOException {
    Run.edit(result.resolve("options.json"), pattern, replacement);
    check("").exits(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paths.csv", "flow.tntp"})
  void aLostTableFailsTheCheck(String file) throws IOException {
    Files.delete(result.resolve(file));
    assertThat(check("").exits(5).out()).contains(file + ": no such file");
  }

  @Test
  void otherLineEndsAreNoTampering() throws IOException {
    for (String name : List.of("paths.csv", "flow.tntp")) {
      Files.writeString(
          result.resolve(name), Files.readString(result.resolve(name)).replace("\n", "\r\n"));
    }
    assertThat(check("").exits(0).out()).contains("verified");
  }

  @Test
  void damagedRoutesNeverPassAndNeverCrash() throws IOException {
    Path file = result.resolve("start.bin");
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at += 28) {
      Files.write(file, Arrays.copyOf(whole, at));
      check("").exits(2);
      byte[] damaged = whole.clone();
      Arrays.fill(damaged, at, Math.min(whole.length, at + 12), (byte) 0xC1);
      Files.write(file, damaged);
      assertThat(check("").code()).as("at byte " + at).isIn(2, 5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--max-iterations 0", "--time-limit 0"})
  void aStoppedRunChecksAsStoppedAndGivesAStart(String limit) throws IOException {
    assign(limit).exits(4);
    check("").exits(4);
    Run.edit(result.resolve("summary.json"), "\\w+_limit", "optimal");
    check("").exits(5);
    assign("--start", result).exits(0);
  }

  @Test
  void theCheckNeedsTheSameInstance() {
    assertThat(Run.of("check", HARBOUR, result).exits(2).err()).contains("for each user class");
    assertThat(Run.of("check", HARBOUR, CARS, CARS, result).exits(2).err())
        .contains("another instance");
    Run.of("check", HARBOUR, TRUCKS, CARS, result).exits(5);
  }
}
