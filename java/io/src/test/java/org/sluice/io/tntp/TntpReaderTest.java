package org.sluice.io.tntp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.io.Fixtures.demands;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.flow.traffic.UserClass;
import org.sluice.io.FileFormatException;
import org.sluice.io.Fixtures;
import org.sluice.io.LinkFormula;
import org.sluice.io.TrafficFiles;
import org.sluice.io.TripTable;
import org.sluice.io.format.TrafficSource;

class TntpReaderTest {
  private static final String NET =
      "<NUMBER OF ZONES> 3|<NUMBER OF NODES> 4|<FIRST THRU NODE> 3|<NUMBER OF LINKS> 2"
          + "|<END OF METADATA>|1 4 100 7 10 0.5 2 60 3 1 ;|4 2 200 9 20 0.15 4 60 0 1 ;";
  private static final String TRIPS =
      "<NUMBER OF ZONES> 3|<TOTAL OD FLOW> 2030.5|<END OF METADATA>"
          + "|Origin 1|1 : 5; 2 : 2000; 3 : 0;|Origin 3|1 : 25; 2 : 0.5;";
  private static final List<String> DEMANDS = List.of("1>1 5", "1>2 2000", "3>1 25", "3>2 0.5");

  @TempDir Path folder;

  private Path net(String lines) throws IOException {
    return Fixtures.write(folder.resolve("net"), lines);
  }

  private Path trips(String lines) throws IOException {
    return Fixtures.write(folder.resolve("trips"), lines);
  }

  private static String edited(String text, String from, String to) {
    assertThat(text).contains(from);
    return text.replace(from, to);
  }

  @Test
  void eachColumnHasItsMeaning() throws IOException {
    TrafficProblem problem = TrafficFiles.read(net(NET), trips(TRIPS));
    assertThat(List.of(problem.tail(0), problem.head(0))).containsExactly(0, 3);
    assertThat(List.of(problem.length(0), problem.toll(0))).containsExactly(7.0, 3.0);
    assertThat(problem.linkCost(0).time(300)).isEqualTo(10 * (1 + 0.5 * 9));
    assertThat(problem.userClasses()).containsExactly(UserClass.standard());
  }

  @Test
  void zerosMakeNoCommodityButTripsWithinAZoneDo() throws IOException {
    assertThat(demands(TrafficFiles.read(net(NET), trips(TRIPS)))).isEqualTo(DEMANDS);
  }

  @Test
  void nodesBelowTheFirstThruNodeAreNotPassed() throws IOException {
    TrafficProblem problem = TrafficFiles.read(net(NET), trips(TRIPS));
    assertThat(IntStream.range(0, 4).mapToObj(problem::allowsThrough))
        .containsExactly(false, false, true, true);
  }

  @ParameterizedTest
  @CsvSource({"KLEINROCK, 0.05", "QUADRATIC, 14", "BPR, 13.2"})
  void eachFormulaFollowsFromTheColumns(LinkFormula formula, double timeAt80) throws IOException {
    TrafficProblem problem = TrafficFiles.read(net(NET), formula, TripTable.of(trips(TRIPS)));
    assertThat(problem.linkCost(0).time(80)).isCloseTo(timeAt80, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({
    "1 4 100 7 0 0.5 2, 0",
    "1 4 100 7 10 0 2, 10",
    "1 4 0 7 10 0 4, 10",
    "1 4 100 7 10 0.5 0, 15",
    "1 4 100 7 10 0.5 0.5, 20",
    "1.000 4.0 1e2 7 1.0000000000000000000E+01 0.50000000000000000000 1, 30"
  })
  void zerosAndLowPowersAreTakenAsTheyAre(String link, double timeAt400) throws IOException {
    Path net = net(edited(NET, "1 4 100 7 10 0.5 2", link));
    assertThat(TrafficFiles.read(net, trips(TRIPS)).linkCost(0).time(400)).isEqualTo(timeAt400);
  }

  @Test
  void parallelLinksAndUnusedNodeNumbersStay() throws IOException {
    String net = edited(NET, "4 2 200", "1 4 200").replace("NODES> 4", "NODES> 900");
    TrafficProblem problem = TrafficFiles.read(net(net), trips(TRIPS));
    assertThat(List.of(problem.nodes(), problem.head(0), problem.head(1)))
        .containsExactly(900, 3, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Origin 1|1:5;2:2000;3:0;|Origin 3|1:25;2:.5;",
        "origin\t1.0|1.0\t:\t5.0 ;\t2 :2e3 ;|~ Origin 2|ORIGIN 3 1: 25;2: 0.5; ~ 3 : 4;",
        "Origin 1|1|:|5|;|2 : 2000|Origin 2|Origin 3|1 : 25|2 : 0.5"
      })
  void tripsAreTokensNotColumns(String body) throws IOException {
    Path trips =
        trips("<number of zones>3.0 ~ three|<TOTAL_OD_FLOW>\t2030.5|<PLACE> \"a, b\"|" + body);
    assertThat(demands(TrafficFiles.read(net(NET), trips))).isEqualTo(DEMANDS);
  }

  @Test
  void aSemicolonMayTouchOrBeMissingAndTheLastColumnsMayBeLeftOut() throws IOException {
    String net = edited(NET, " 60 3 1 ;", ";~ ramp").replace(" 60 0 1 ;", "");
    TrafficProblem problem = TrafficFiles.read(net(net), trips(TRIPS));
    assertThat(problem.toll(0)).isZero();
    assertThat(problem.linkCost(1).time(200)).isEqualTo(23);
  }

  @Test
  void gzipAByteOrderMarkAndWindowsLineEndsChangeNothing() throws IOException {
    Path packed = folder.resolve("trips.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(Files.readAllBytes(trips("\uFEFF" + TRIPS.replace("|", "\r|"))));
    }
    assertThat(demands(TrafficFiles.read(net(NET.replace("|", "\r|")), packed))).isEqualTo(DEMANDS);
  }

  @Test
  void aFactorIsTheCallersOrElseTheTripsOrElseTheNetworks() throws IOException {
    Path net = net("<TOLL FACTOR> 1|<DISTANCE FACTOR> 2|" + NET);
    TripTable table = TripTable.of(trips("<TOLL FACTOR> 3|<DEMAND MULTIPLIER> 4|" + TRIPS));
    TripTable trucks =
        table.withName("trucks").withTollFactor(0).withCarEquivalents(2).withScale(0.5);
    TrafficProblem problem = TrafficFiles.read(net, LinkFormula.BPR, table, trucks);
    assertThat(problem.userClasses())
        .containsExactly(
            UserClass.named("trips").withTollFactor(3).withDistanceFactor(2),
            UserClass.named("trucks").withDistanceFactor(2).withCarEquivalents(2));
    assertThat(List.of(problem.demand(1), problem.demand(5))).containsExactly(8000.0, 4000.0);
    assertThat(problem.userClassOf(5)).isOne();
  }

  @Test
  void swappedFilesAreNamedForWhatTheyAre() throws IOException {
    Path net = net(NET);
    Path trips = trips(TRIPS);
    assertThatThrownBy(() -> TrafficFiles.read(trips, net))
        .hasMessageStartingWith(trips + ": expected a network file, but this is a trips file");
    assertThatThrownBy(() -> TrafficFiles.read(net, net))
        .hasMessageStartingWith(net + ": expected a trips file, but this is a network file");
    assertThatThrownBy(() -> TrafficFiles.read(net)).hasMessageContaining("name its trips too");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "LINKS> 2 # LINKS> 3 # net:7: the file ends after 2 links, but <NUMBER OF LINKS> is 3",
        "LINKS> 2 # LINKS> 1 # net:7: link 2 is past <NUMBER OF LINKS> 1",
        "LINKS> 2 # LINKS> 2.5 # net:4: <NUMBER OF LINKS> is '2.5', but must be a whole number",
        "LINKS> 2 # LINKS> 2|<NUMBER OF LINKS> 3 # net:5: <NUMBER OF LINKS> has another value on line 4",
        "<NUMBER OF NODES> 4 # ~ # net: the metadata must state <NUMBER OF NODES>",
        "NODES> 4 # NODES> 400000000 # net:2: 400000000 nodes are declared",
        "ZONES> 3 # ZONES> 5 # net:1: <NUMBER OF ZONES> is '5', but must be a whole number from 1 to 4",
        "NODE> 3 # NODE> 6 # net:3: <FIRST THRU NODE> is '6'",
        "NODE> 3 # NODE 3 # net:3: expected <KEY> value",
        "<NUMBER OF ZONES> 3 # From To # net:1: the file starts with 'From'",
        "4 2 200 # 5 2 200 # net:7: node 5 is past <NUMBER OF NODES> 4",
        "4 2 200 # 4 0 200 # net:7: the head is '0'",
        "4 2 200 # 4 2 0 # net:7: the capacity is '0', but must be above 0",
        "4 2 200 # 4 2 # net:7: expected the first link's 10 fields",
        "0.15 # 0,15 # net:7: B is '0,15'",
        "60 3 # 60 -3 # net:6: the toll is '-3'",
        ";|4 2 # ; 4 2 # net:6: more follows the ';'"
      })
  void aFaultyNetworkIsRefusedWithItsLine(String from, String to, String message)
      throws IOException {
    Path net = net(edited(NET, from, to));
    assertThatThrownBy(() -> TrafficFiles.read(net, trips(TRIPS)))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "ZONES> 3 # ZONES> 4 # trips:1: <NUMBER OF ZONES> is '4', but must be the network's 3",
        "3 : 0 # 4 : 0 # trips:5: zone 4 is past <NUMBER OF ZONES> 3",
        "Origin 3 # Origin 9 # trips:6: zone 9 is past <NUMBER OF ZONES> 3",
        "3 : 0 # 2 : 0 # trips:5: the trips from 1 to 2 are stated twice",
        "Origin 3 # Origin 1 # trips:6: origin 1 is on line 4 already",
        "Origin 1 # ~ # trips:5: expected Origin and a zone, found '1'",
        "3 : 0 # 3 0 # trips:5: expected ':' after destination 3, found '0'",
        "3 : 0 # 3 : -1 # trips:5: the demand is '-1'",
        "3 : 0 # 3 : 9 # trips:2: the trips add up to 2039.5, but <TOTAL OD FLOW> is 2030.5",
        "|Origin 3|1 : 25; 2 : 0.5; # | # is 2030.5; the file is cut short"
      })
  void faultyTripsAreRefusedWithTheirLine(String from, String to, String message)
      throws IOException {
    Path trips = trips(edited(TRIPS, from, to));
    assertThatThrownBy(() -> TrafficFiles.read(net(NET), trips))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"2031, 0", "2.03e+003, 0", "2030.50000000001, 0", "2030.7, 1"})
  void aRoundedTotalIsAcceptedAndANearOneWarnedOf(String total, int warnings) throws IOException {
    List<TripTable> tables = List.of(TripTable.of(trips(edited(TRIPS, "2030.5", total))));
    assertThat(
            TrafficSource.read(Fixtures.inputs(), net(NET), LinkFormula.BPR, tables, false)
                .warnings())
        .hasSize(warnings);
  }

  @Test
  void noCutLosesTripsInSilence() throws IOException {
    Path net = net(NET);
    for (int length = 0; length < TRIPS.length() - 1; length++) {
      List<TripTable> tables = List.of(TripTable.of(trips(TRIPS.substring(0, length))));
      try {
        assertThat(
                TrafficSource.read(Fixtures.inputs(), net, LinkFormula.BPR, tables, false)
                    .warnings())
            .as("cut to " + TRIPS.substring(0, length))
            .isNotEmpty();
      } catch (FileFormatException refusal) {
        assertThat(refusal.file()).hasFileName("trips");
      }
    }
  }

  /** The sizes are those that the collection lists; the totals were summed with awk. */
  @ParameterizedTest
  @CsvSource({
    "tntp/Austin/Austin_%s.tntp.gz, 7466, 18710, 695013",
    "tntp-lp/BerlinCenter_%s.tntp.gz, 12981, 28376, 168222.302",
    "tntp-lp/Philadelphia_%s.tntp.gz, 13389, 40003, 18503872"
  })
  void theLargePublicNetworksAreReadWhole(String name, int nodes, int links, double total)
      throws IOException {
    TrafficProblem problem =
        TrafficFiles.read(
            Fixtures.data(name.formatted("net")), Fixtures.data(name.formatted("trips")));
    assertThat(List.of(problem.nodes(), problem.arcs())).containsExactly(nodes, links);
    assertThat(IntStream.range(0, problem.commodities()).mapToDouble(problem::demand).sum())
        .isCloseTo(total, within(1e-6));
  }
}
