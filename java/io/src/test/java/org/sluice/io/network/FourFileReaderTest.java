package org.sluice.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluice.io.Fixtures.supplies;
import static org.sluice.io.Fixtures.variables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluice.flow.FlowProblem;
import org.sluice.io.Dialect;
import org.sluice.io.FileFormatException;
import org.sluice.io.Fixtures;
import org.sluice.io.FlowFiles;
import org.sluice.io.ReadOptions;

class FourFileReaderTest {
  private static final String ANY_ARC = "1 2 -1 1 -1 -1 -1 1";

  @TempDir Path folder;

  private Path write(String nod, String arc, String sup) throws IOException {
    Fixtures.write(folder.resolve("a.arc"), arc);
    Fixtures.write(folder.resolve("a.sup"), sup);
    Fixtures.write(folder.resolve("a.mut"), "1 9.000000");
    return Fixtures.write(folder.resolve("a.nod"), nod);
  }

  private static FlowProblem read(Path file, Dialect dialect) throws IOException {
    return FlowFiles.read(file, ReadOptions.defaults().withDialect(dialect));
  }

  @Test
  void mnetgenHasWildcardsAndLaterLinesReplaceEarlierOnes() throws IOException {
    FlowProblem problem =
        FlowFiles.read(
            write(
                "2|3|5|1",
                "5 1 2 -1 4 -1 1|5 1 2 2 6 7 1|2 2.0 3 1 1 -1 0",
                "1 -1 3|1 2 4|3 1 -3"));
    assertThat(variables(problem))
        .containsExactly("1: 1>2 4 [0,] in 9", "1: 2>3 1 [0,]", "2: 1>2 6 [0,7] in 9");
    assertThat(supplies(problem)).containsExactly("1=3 3=-3", "1=4");
    assertThat(problem.arcName(0)).isEqualTo("5");
  }

  @Test
  void aRepeatedLinkIsParallelUnlessItIsBundled() throws IOException {
    String arcs = "1 2 -1 1 -1 -1 -1 0|1 2 1 2 5 -1 -1 0|1 2 1 3 -1 -1 -1 1|1 2 2 4 -1 -1 -1 1";
    FlowProblem problem = FlowFiles.read(write("2 2 3 1", arcs, "1 -1 -1 5|-1 2 -1 5"));
    assertThat(problem.arcs()).isEqualTo(3);
    assertThat(variables(problem))
        .containsExactly(
            "1: 1>2 1 [0,]",
            "1: 1>2 2 [0,5]",
            "1: 1>2 3 [0,] in 9",
            "2: 1>2 1 [0,]",
            "2: 1>2 4 [0,] in 9");
    assertThat(supplies(problem)).containsExactly("1=5 2=-5", "1=5 2=-5");
  }

  @Test
  void totalsAndPairsMeanOneCommodityForEachOrigin() throws IOException {
    String sup = "1 2 1 4|1 3 1 1|1 -1 1 5|2 -1 1 6|2 3 1 6";
    FlowProblem problem = FlowFiles.read(write("1 3 2 1", ANY_ARC + "|2 3 1 7 -1 2 -1 0", sup));
    assertThat(supplies(problem)).containsExactly("1=5 2=-4 3=-1", "2=6 3=-6");
    assertThat(variables(problem))
        .containsExactly("1: 1>2 1 [0,] in 9", "2: 1>2 1 [0,] in 9", "2: 2>3 7 [0,]");
  }

  @Test
  void pairsAloneMeanOneCommodityForEachLine() throws IOException {
    FlowProblem problem =
        FlowFiles.read(write("1 3 1 1", "2 3 -1 7 -1 1 3 0", "1 2 1 4|1 3 1 1|2 3 1 2|1 3 1 8"));
    assertThat(supplies(problem)).containsExactly("1=4 2=-4", "1=1 3=-1", "2=2 3=-2", "1=8 3=-8");
    assertThat(variables(problem)).containsExactly("2: 2>3 7 [0,]", "4: 2>3 7 [0,]");
  }

  @Test
  void withBothDemandFilesTheDialectMustBeStated() throws IOException {
    Path file = write("1 3 1 1", ANY_ARC, "1 -1 1 5|-1 2 1 5");
    Fixtures.write(folder.resolve("a.od"), "1 2 1 2|1 2 1 3");
    assertThatThrownBy(() -> FlowFiles.read(file))
        .hasMessageContainingAll("--dialect p", "--dialect u");
    assertThat(read(file, Dialect.PRODUCT).commodities()).isEqualTo(1);
    assertThat(read(file, Dialect.OD_FILE).commodities()).isEqualTo(2);
    Files.delete(folder.resolve("a.sup"));
    assertThat(FlowFiles.read(file).commodities()).isEqualTo(2);
  }

  @Test
  void aWrongDialectIsToldTheRightOne() throws IOException {
    Path file = write("1 3 1 1", ANY_ARC, "1 2 1 5");
    assertThatThrownBy(() -> read(file, Dialect.MNETGEN)).hasMessageContaining("p, o, d or u");
    assertThatThrownBy(() -> read(file, Dialect.PRODUCT)).hasMessageContaining("--dialect d");
    assertThatThrownBy(() -> read(file, Dialect.ORIGIN)).hasMessageContaining("--dialect d");
    assertThatThrownBy(() -> read(file, Dialect.OD_FILE))
        .hasMessageContaining("a.od: no such file");
  }

  @Test
  void bundlesOutOfOrderAreAmbiguous() throws IOException {
    Path file = write("1 2 1 2", "1 1 2 1 1 1 1", "");
    Fixtures.write(folder.resolve("a.mut"), "2 5|1 6");
    assertThatThrownBy(() -> FlowFiles.read(file))
        .hasMessageContaining("a.mut:1: the bundles are out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 2 1; 1 1 2 1 1 1 1; 1 1 1; a.nod:1: expected 4 counts",
        "1 2 1 400000000; 1 1 2 1 1 1 1; 1 1 1; a.mut:1: the file ends after 1",
        "1 2 400000000 1; 1 1 2 1 1 1 1; 1 1 1; a.arc:1: the file ends without arc",
        "1 400000000 1 1; 1 1 2 1 1 1 1; 1 1 1; a.nod: 400000000 nodes",
        "400000000 2 1 1; 1 1 2 -1 1 1 1; 1 -1 1; a.nod: 400000000 commodities",
        "400000000 2 1 1; 1 2 -1 1 -1 -1 -1 1; 1 2 -1 1; a.nod: 400000000 commodities",
        "1 2 1 1; 1 1 2 1 1 1 2; 1 1 1; a.arc:1: the bundle pointer is '2'",
        "2 2 1 1; 1 1 2 1 1 1 1|1 2 1 2 1 1 1; 1 1 1; a.arc:2: arc 1 ran from 1 to 2",
        "1 2 1 1; 1 1 2 1 1 1 1|1 1 2 1; 1 1 1; a.arc:2: expected 7 fields",
        "1 2 1 1; 1 1 2 1 1 1 1; 1.5 1 1; a.sup:1: the node is '1.5'",
        "1 2 2 1; 1 2 -1 1 -1 -1 -1 1; 1 2 1 1; a.arc:1: the file ends after 1 lines",
        "1 2 1 1; 1 2 -1 1 -1 -1 -1 1; 1 2 1 -1; a.sup:1: the amount is '-1'"
      })
  void aFaultGetsItsFileLineAndCause(String nod, String arc, String sup, String message) {
    assertThatThrownBy(() -> FlowFiles.read(write(nod, arc, sup)))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(message);
  }
}
