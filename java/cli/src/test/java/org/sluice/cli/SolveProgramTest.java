package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveProgramTest {
  @TempDir Path folder;

  private Path file(String lines) throws IOException {
    return Files.writeString(folder.resolve("a.mps"), lines.replace('|', '\n') + "ENDATA\n");
  }

  /** Every method must find what Clp's simplex does for the example. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--preconditioner series",
        "--method adi-ap",
        "--method adi-rp",
        "--method adi-arp"
      })
  void aBlockProgramIsSolvedStoredAndChecked(String options) throws IOException {
    for (List<Object> blocks :
        List.of(
            List.<Object>of(),
            List.<Object>of("--blocks", Run.MILLS.resolveSibling("mills.dec")))) {
      Run run =
          Run.of("solve", Run.MILLS, "--json", Run.words(options), blocks, "--out", folder)
              .exits(0);

      assertThat(run.json()).containsEntry("status", "optimal").containsEntry("sense", "maximize");
      assertThat(run.number("objective")).isCloseTo(3338, within(1e-2));
      assertThat(Run.of("check", Run.MILLS, folder).exits(0).out()).contains("verified: optimal");
    }
    Run.edit(folder.resolve("columns.csv"), "(?m)^(north_boards),[^,]*", "$1,99");
    assertThat(Run.of("check", Run.MILLS, folder).exits(5).out()).contains("the violation of row");
  }

  @ParameterizedTest
  @ValueSource(strings = {"adi-ap", "adi-rp", "adi-arp"})
  void theSplittingsTakeFlowsInEveryForm(String method) throws IOException {
    for (Path flow : List.of(Run.FREIGHT, Run.PIPES, Run.VALLEY)) {
      Run run = Run.of("solve", flow, "--json", "--method", method, "--out", folder).exits(0);

      assertThat(run.json()).containsEntry("method", method);
      assertThat(run.number("objective"))
          .isCloseTo(Run.of("solve", flow, "--json").number("objective"), withinPercentage(1e-3));
      Run.of("check", flow, folder).exits(0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ROWS| N c| G low| L high|COLUMNS| x low 1 high 2| y low 1 high 3|RHS| b low 5 high 4|BOUNDS| FR b x|; infeasible; low: 1",
        "ROWS| N c| G r|COLUMNS| x c 1 r 1| y r 2|BOUNDS| FR b x|; unbounded; x: -1",
        "ROWS| N c|COLUMNS| x c 1|BOUNDS| LO b x 2| UP b x 1|; infeasible; lower bound of column 'x'"
      })
  void aProgramWithNoOptimumSaysWhyAndCanBeChecked(String lines, String status, String cause)
      throws IOException {
    Path out = folder.resolve("out");

    assertThat(Run.of("solve", file(lines), "--out", out).exits(3).out()).contains(status, cause);
    assertThat(Run.of("check", file(lines), out).exits(0).out()).contains("verified: " + status);
  }

  @Test
  void whatDoesNotApplyIsRefusedWithTheReason() throws IOException {
    assertThat(Run.of("solve", file("ROWS| N c|COLUMNS| x c 1|QUADOBJ| x x -2|")).exits(2).err())
        .contains("not convex, as column 'x' shows");
    assertThat(Run.of("solve", Run.MILLS, "--method", "paths").exits(2).err())
        .contains("the method paths is for flows, but");
    assertThat(Run.of("solve", Run.PIPES, "--blocks", "a.dec").exits(2).err()).contains("--blocks");
  }

  @ParameterizedTest
  @CsvSource({
    "netlib/e226.mps.gz,-11.63892907",
    "netlib/boeing2.mps.gz,-315.01872802",
    "netlib/capri.mps.gz,2690.0129138",
    "netlib/25fv47.mps.gz,5501.8458883",
    "maros-meszaros/CVXQP1_M.QPS,1.0875116e6",
    "maros-meszaros/CONT-050.QPS,-4.5638509",
    "maros-meszaros/HS21.QPS,-99.96"
  })
  void publishedOptimaAreReachedAlsoAfterARoundTrip(String name, double optimum)
      throws IOException {
    Path copy = folder.resolve("copy.mps");
    Run.of("convert", Run.data(name), copy).exits(0);

    Run run = Run.of("solve", Run.data(name), "--json", "--gap", "1e-8").exits(0);

    assertThat(run.number("objective")).isCloseTo(optimum, withinPercentage(1e-5));
    assertThat(Run.of("solve", copy, "--json", "--gap", "1e-8").number("objective"))
        .isEqualTo(run.number("objective"));
  }

  @ParameterizedTest
  @CsvSource({
    "bgetam,infeasible",
    "klein1,infeasible",
    "refinery,infeasible",
    "galenet,infeasible",
    "gas11,unbounded"
  })
  void publishedStatusesAreProved(String name, String status) throws IOException {
    Path file = Run.data("netlib-infeas/" + name + ".mps");

    assertThat(Run.of("solve", file, "--json", "--out", folder).exits(3).json())
        .containsEntry("status", status);
    Run.of("check", file, folder).exits(0);
  }
}
