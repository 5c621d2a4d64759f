package org.sluice.io;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluice.io.Fixtures.supplies;
import static org.sluice.io.Fixtures.variables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;

class FlowFilesTest {
  @TempDir Path folder;

  /** A path of two arcs and a bypass, with numbers that need all their digits. */
  private static IndexedFlowBuilder triangle(int commodities, boolean joint) {
    IndexedFlowBuilder builder = FlowProblem.indexedBuilder(3, commodities);
    builder.addArc(0, 1, joint ? builder.addJointCapacity(10.0 / 3) : FlowProblem.NONE);
    builder.addArc(1, 2, FlowProblem.NONE);
    builder.addArc(0, 2, FlowProblem.NONE);
    for (int commodity = 0; commodity < commodities; commodity++) {
      builder.addVariable(commodity, 0, 0.1 + 0.2 + commodity, POSITIVE_INFINITY);
      builder.addVariable(commodity, 1, -1e-300, Math.PI * 1e20);
      builder.addVariable(commodity, 2, 7, POSITIVE_INFINITY);
      builder.addSupply(commodity, 0, Math.E).addSupply(commodity, 2, -Math.E);
    }
    return builder;
  }

  private FlowProblem roundTrip(FlowProblem problem, String name) throws IOException {
    FlowFiles.write(problem, folder.resolve(name));
    return FlowFiles.read(folder.resolve(name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.mps",
        "a.mps.gz",
        "A.MPS.bz2",
        "a.nod",
        "a.nod.gz",
        "A.NOD",
        "a.dmx",
        "new/a.min.bz2"
      })
  void everyFormatKeepsEveryBit(String name) throws IOException {
    boolean dimacs = name.contains(".dmx") || name.contains(".min");
    FlowProblem problem = triangle(dimacs ? 1 : 3, !dimacs).build();
    FlowProblem read = roundTrip(problem, name);
    assertThat(variables(read)).isEqualTo(variables(problem));
    assertThat(supplies(read)).isEqualTo(supplies(problem));
  }

  @Test
  void mpsKeepsConstantWeightsLowerBoundsAndQuadraticCosts() throws IOException {
    IndexedFlowBuilder builder = triangle(1, true).constantCost(-2.5);
    builder.addVariable(0, builder.addArc(2, 1, 0), 1, 0.75, -3, -1, 2.5);
    FlowProblem read = roundTrip(builder.build(), "a.mps");
    assertThat(variables(read)).isEqualTo(variables(builder.build()));
    assertThat(List.of(read.constantCost(), read.quadraticCost(3), read.weight(3)))
        .containsExactly(-2.5, 0.75, 2.5);
  }

  @Test
  void dimacsFoldsAJointCapacityIntoTheBound() throws IOException {
    assertThat(roundTrip(triangle(1, true).build(), "a.dmx").upper(0)).isEqualTo(10.0 / 3);
  }

  @ParameterizedTest
  @CsvSource({
    "a.nod, 1, 5, 0, 0, 1, constant",
    "a.nod, 1, 0, 2, 0, 1, quadratic cost",
    "a.nod, 1, 0, 0, 1, 1, lower bound",
    "a.nod, 1, 0, 0, 0, 2, weight",
    "a.dmx, 2, 0, 0, 0, 1, 2 commodities",
    "a.dmx, 1, 0, 0, 0, 1, shared with other arcs",
    "a.txt, 1, 0, 0, 0, 1, must end in .mps"
  })
  void whatAFormatCannotExpressIsRefusedAndNothingIsWritten(
      String name,
      int commodities,
      double constant,
      double quadratic,
      double lower,
      double weight,
      String reason) {
    IndexedFlowBuilder builder = triangle(commodities, true).constantCost(constant);
    builder.addVariable(0, builder.addArc(2, 1, 0), 1, quadratic, lower, 9, weight);
    assertThatThrownBy(() -> FlowFiles.write(builder.build(), folder.resolve(name)))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(reason);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aWriteThatFailsMidwayLeavesTheEarlierFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.mps"), "earlier");
    IndexedFlowBuilder builder = triangle(1, true);
    builder.addJointCapacity(1e31);
    assertThatThrownBy(() -> FlowFiles.write(builder.build(), file)).hasMessageContaining("1e30");
    assertThat(folder.toFile().list()).containsExactly("a.mps");
    assertThat(file).hasContent("earlier");
  }

  @Test
  void formatAndCompressionAreToldFromTheContent() throws IOException {
    FlowFiles.write(triangle(1, false).build(), folder.resolve("a.dmx.bz2"));
    Path misnamed = Files.move(folder.resolve("a.dmx.bz2"), folder.resolve("a.mps.gz"));
    assertThat(FlowFiles.read(misnamed).arcs()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"a.mps, '', is empty", "a.mps, <html>, is not MPS", "a.arc, 1 2 3, name its .nod"})
  void otherContentIsNamed(String name, String content, String reason) throws IOException {
    Path file = Fixtures.write(folder.resolve(name), content);
    assertThatThrownBy(() -> FlowFiles.read(file)).hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "a.mps, a.mps",
    "a.dmx, a.dmx",
    "a.nod, a.nod",
    "a.nod, a.arc",
    "a.nod, a.sup",
    "a.nod, a.mut",
    "a.mps.gz, a.mps.gz",
    "a.mps.bz2, a.mps.bz2"
  })
  void damageIsReadOrRefusedButNeverCrashes(String name, String part) throws IOException {
    FlowFiles.write(triangle(name.contains("dmx") ? 1 : 2, true).build(), folder.resolve(name));
    byte[] whole = Files.readAllBytes(folder.resolve(part));
    Random random = new Random(1);
    String alphabet = "0123456789-.e \n\r*$'NELGX";
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      byte[] damaged = whole.clone();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        damaged[random.nextInt(whole.length)] =
            (byte) alphabet.charAt(random.nextInt(alphabet.length()));
      }
      Files.write(folder.resolve(part), damaged);
      try {
        FlowFiles.read(folder.resolve(name));
      } catch (FileFormatException e) {
        assertThat(e.file()).hasParent(folder);
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }
}
