package org.sluice.io.gmns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.io.Fixtures.demands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.Fixtures;
import org.sluice.io.LinkFormula;
import org.sluice.io.TrafficFiles;
import org.sluice.io.TripTable;
import org.sluice.io.format.TrafficSource;
import org.sluice.io.traffic.TrafficInstance;
import org.sluice.io.traffic.TrafficInstance.Zone;

class GmnsFolderTest {
  private static final String ENDS = "link_id,from_node_id,to_node_id,";
  private static final String ROAD = ENDS + "length,free_speed,capacity";

  @TempDir Path folder;

  @BeforeEach
  void writeOneRoad() throws IOException {
    write("node", "node_id,zone_id|10,1|20,2|30,");
    write("link", ROAD + "|a,10,20,3,30,1000");
    write("demand", "o_zone_id,d_zone_id,volume|1,2,50|2,1,0|2,2,4");
  }

  private Path write(String table, String lines) throws IOException {
    return Fixtures.write(folder.resolve(table + ".csv"), lines);
  }

  private TrafficInstance instance() throws IOException {
    List<TripTable> tables = List.of(TripTable.of(folder.resolve("demand.csv")));
    return TrafficSource.read(Fixtures.inputs(), folder, LinkFormula.BPR, tables, false);
  }

  private static List<String> arcs(TrafficProblem problem) {
    return IntStream.range(0, problem.arcs())
        .mapToObj(
            arc ->
                "%s: %s>%s"
                    .formatted(
                        problem.arcName(arc),
                        problem.nodeName(problem.tail(arc)),
                        problem.nodeName(problem.head(arc))))
        .toList();
  }

  @Test
  void aPlainRoadHasOneLaneAndTheUsualDelay() throws IOException {
    TrafficProblem problem = TrafficFiles.read(folder);
    assertThat(arcs(problem)).containsExactly("a: 10>20");
    assertThat(demands(problem)).containsExactly("10>20 50", "20>20 4");
    assertThat(problem.linkCost(0).time(2000)).isCloseTo(6 * (1 + 0.15 * 16), within(1e-12));
    assertThat(instance().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "mile, mph, 6",
    "kilometer, km/h, 6",
    "mile, kph, 9.656064",
    "meter, km/h, 0.006",
    "foot, mph, 0.00113636363636",
    "km, m/s, 1.66666666667",
    "'', '', 6"
  })
  void timeIsInMinutesWhateverTheUnits(String length, String speed, double minutes)
      throws IOException {
    write("config", "short_length,long_length,speed|foot," + length + "," + speed);
    assertThat(TrafficFiles.read(folder).linkCost(0).time(0)).isCloseTo(minutes, within(1e-11));
  }

  @Test
  void capacityIsPerLaneUnlessTheVdfColumnsStateItAll() throws IOException {
    write(
        "link",
        ROAD
            + ",lanes,toll,VDF_fftt1,VDF_cap1,VDF_alpha1,VDF_beta1"
            + "|a,10,20,3,30,1000,3,2.5,(null),NaN,,|b,10,20,3,30,1000,3,,5,400,2,1");
    TrafficProblem problem = TrafficFiles.read(folder);
    assertThat(problem.linkCost(0).capacity()).isEqualTo(3000);
    assertThat(List.of(problem.toll(0), problem.length(0))).containsExactly(2.5, 3.0);
    assertThat(problem.linkCost(1).time(800)).isEqualTo(5 * (1 + 2 * 2));
  }

  @Test
  void onlyDirectedDecidesTheDirectionOfTravel() throws IOException {
    write(
        "link",
        ROAD
            + ",directed,dir_flag|a,10,20,3,30,900,true,-1|b,20,30,3,30,900,0,1|c,10,30,3,30,900,1,0");
    TrafficProblem problem = TrafficFiles.read(folder);
    assertThat(arcs(problem))
        .containsExactly("a: 10>20", "b: 20>30", "b reversed: 30>20", "c: 10>30");
    assertThat(problem.linkCost(2).capacity()).isEqualTo(900);
  }

  @ParameterizedTest
  @CsvSource({
    "'', true, true",
    "ALL, true, true",
    "'walk, bike', false, false",
    "sov;bike, true, false",
    "Truck, false, true",
    "motor, true, true",
    "freight, false, true"
  })
  void allowedUsesAdmitAClassByItsUseOrAGroup(String uses, boolean cars, boolean trucks)
      throws IOException {
    write("use_group", "use_group,uses|motor,\"sov, freight\"|freight,\"van, truck\"");
    write("link", ROAD + ",allowed_uses|a,10,20,3,30,1000,\"" + uses + "\"");
    TripTable table = TripTable.of(folder.resolve("demand.csv"));
    TrafficProblem problem =
        TrafficFiles.read(
            folder, LinkFormula.BPR, table, table.withName("trucks").withUse("truck"));
    assertThat(List.of(problem.allows(0, 0), problem.allows(1, 0))).containsExactly(cars, trucks);
  }

  @Test
  void aLinkWithNoLanesOrCapacityIsClosedAndCounted() throws IOException {
    write("link", ROAD + ",lanes|a,10,20,3,30,1000,1|b,10,20,,,,0|c,10,20,3,30,0,2");
    TrafficInstance instance = instance();
    assertThat(IntStream.range(0, 3).mapToObj(arc -> instance.problem().allows(0, arc)))
        .containsExactly(true, false, false);
    assertThat(instance.warnings()).singleElement().asString().contains("off 2 of 3 links");
  }

  @Test
  void aZoneOfSeveralNodesGetsFreeConnectorsThatNoRoutePassesBetween() throws IOException {
    write("node", "node_id,zone_id|10,1|20,2|30,1|40,0|50,0");
    TrafficInstance instance = instance();
    TrafficProblem problem = instance.problem();
    assertThat(instance.zones()).containsExactly(new Zone("1", 5), new Zone("2", 1));
    assertThat(arcs(problem))
        .hasSize(5)
        .contains("zone 1 to 10: zone 1>10", "30 to zone 1: 30>zone 1");
    assertThat(problem.linkCost(4).time(1e9)).isZero();
    assertThat(List.of(problem.allowsThrough(0), problem.allowsThrough(5)))
        .containsExactly(true, false);
  }

  @Test
  void aZonesCentroidsStandForItAsOneNode() throws IOException {
    write("node", "node_id,zone_id,node_type|20,1,|10,1,centroid|30,1,Centroid|40,2,");
    write("link", ROAD + "|a,10,20,3,30,1000|b,30,40,3,30,1000");
    TrafficProblem problem = TrafficFiles.read(folder);
    assertThat(arcs(problem)).containsExactly("a: 10+30>20", "b: 10+30>40");
    assertThat(demands(problem)).startsWith("10+30>40 50");
    assertThat(problem.allowsThrough(problem.node("10+30"))).isFalse();
  }

  @Test
  void zoneZeroIsAZoneOnceItHasTrips() throws IOException {
    write("node", "node_id,zone_id|10,0|20,2");
    write("demand", "o_zone_id,d_zone_id,volume|0,2,50");
    assertThat(demands(TrafficFiles.read(folder))).containsExactly("10>20 50");
  }

  @Test
  void tablesMayComeFromASpreadsheetOrADataFrame() throws IOException {
    write(
        "node", "\uFEFFZone_ID,geometry,node_id\r|1.0,\"POINT (1,2)\",10\r|2.0,,20\r|(null),,30\r");
    assertThat(demands(TrafficFiles.read(folder))).containsExactly("10>20 50", "20>20 4");
  }

  @Test
  void whatIsNotReadOrLooksWrongIsWarnedOf() throws IOException {
    write("movement", "mvmt_id");
    write("link", ROAD + ",VDF_cap2|a,10,20,3000,30,1000,5");
    List<TripTable> other = List.of(TripTable.of(write("pm", "o_zone_id,d_zone_id,volume")));
    assertThat(
            String.join(
                "\n",
                TrafficSource.read(Fixtures.inputs(), folder, LinkFormula.BPR, other, false)
                    .warnings()))
        .contains(
            "take over an hour", "only those of period 1", "movement.csv: not", "demand.csv: not");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "node # node_id,zone_id|10,1|10,2 # node.csv:3: the node '10' is on line 2 already",
        "node # node_id|10|20 # node.csv:1: there is no zone_id column",
        "link # ROAD|a,10,99,3,30,1000 # link.csv:2: the to_node_id is '99', but must be a node_id",
        "link # ROAD|a,10,20,3,30,9|a,20,10,3,30,9 # link.csv:3: the link 'a' is on line 2 already",
        "link # ROAD|a,10,20,3,30, # link.csv:2: the link has no capacity",
        "link # ROAD|a,10,20,3,0,1000 # link.csv:2: the link has no free-flow time",
        "link # ROAD|a,10,20,,30,1000 # link.csv:2: the link has no free-flow time",
        "link # ROAD|a,10,20,-3,30,1000 # link.csv:2: the length is '-3'",
        "link # ROAD,dir_flag|a,10,20,3,30,9,0 # link.csv:2: a dir_flag of 0 leaves the direction",
        "link # ROAD,num_lanes|a,10,20,3,30,9,2 # link.csv:1: the column 'num_lanes' is unknown",
        "config # long_length,speed|furlong,mph # config.csv:2: the long_length is 'furlong'",
        "config # long_length,speed|meter, # config.csv:2: the speed is ''",
        "config # long_length,speed|mile,mph|km,kph # config.csv:3: this is a second row",
        "demand # o_zone_id,d_zone_id,volume|1,7,5 # demand.csv:2: the d_zone_id is '7'",
        "demand # o_zone_id,d_zone_id,volume|1,2,5|1,2,6 # demand.csv:3: the trips from '1' to '2' are on line 2",
        "demand # o_zone_id,d_zone_id,volume|1,2, # demand.csv:2: the volume is ''"
      })
  void aFaultIsRefusedWithItsLine(String table, String lines, String message) throws IOException {
    write(table, lines.replace("ROAD", ROAD));
    assertThatThrownBy(() -> TrafficFiles.read(folder))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"node.csv", "link.csv", "demand.csv"})
  void aMissingTableIsNamed(String table) throws IOException {
    Files.delete(folder.resolve(table));
    assertThatThrownBy(() -> TrafficFiles.read(folder))
        .hasMessageContaining("there is no " + table);
  }

  /** Its 13 undirected links are footpaths, and 4 of its 14 directed ones are for bicycles. */
  @Test
  void theSpecificationsOwnExampleIsReadGivenADemandTable() throws IOException {
    Path none = write("demand", "o_zone_id,d_zone_id,volume");
    TrafficProblem problem = TrafficFiles.read(Fixtures.data("gmns/Arlington_Signals"), none);
    assertThat(problem.arcs()).isEqualTo(2 * 13 + 14);
    assertThat(IntStream.range(0, problem.arcs()).filter(arc -> problem.allows(0, arc)))
        .hasSize(10);
  }
}
