package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The optima of PDS and KEN are Netlib's, and that of SUBWAY is mcfcg's; the others were computed
 * with HiGHS.
 */
class PublicInstancesTest {
  @TempDir Path result;

  @ParameterizedTest
  @CsvSource({
    "pds/pds-02.mps.gz, '', 2.8857862e10",
    "ken/ken-07.mps.gz, '', -6.7952044e8",
    "mmcf4/mnetgen/64-4-1.nod, '', 290806.303",
    "mmcf4/pds/pds1.nod, m, 29083930523",
    "mmcf4/jlf/psp1.nod, '', 19829.8",
    "mmcf4/jlf/jlf.nod, p, 243019",
    "mmcf4/aer/jl023.nod, '', 9633599.25",
    "mmcf4/vance/p1.nod, o, 395350",
    "mmcf4/grid/grid1.nod, '', 827319",
    "mmcf4/planar/planar30.nod, '', 44350624",
    "grid/grid1, '', 827319",
    "grid/grid2, '', 1705378",
    "planar/planar30, '', 44350624",
    "planar/planar50, '', 122199689",
    "intermodal/SUBWAY-308-0.txt.gz, '', 8835",
    "dimacs/Network1.dmx, '', 250408004",
    "dimacs/Network2.dmx, '', 74168480",
    "dimacs/Network3.dmx, '', 12909051",
    "dimacs/sample.dmx, '', 9"
  })
  void bothBackendsReachTheOptimumAndItChecks(String name, String dialect, double optimum)
      throws IOException {
    Path file = Run.data(name);
    for (String backend : List.of("openblas", "java")) {
      List<Object> args =
          new ArrayList<>(List.of("solve", file, "--json", "--backend", backend, "--out", result));
      args.addAll(dialect.isEmpty() ? List.of() : List.of("--dialect", dialect));
      assertThat(Run.of(args.toArray()).exits(0).number("objective"))
          .isCloseTo(optimum, withinPercentage(2e-4));
      Run.of("check", file, result).exits(0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pds/pds-02.mps.gz, '', 28857862010",
    "mmcf4/mnetgen/64-4-1.nod, '', 290806.303",
    "mmcf4/pds/pds1.nod, m, 29083930523",
    "mmcf4/jlf/psp1.nod, '', 19829.8",
    "mmcf4/jlf/jlf.nod, p, 243019",
    "mmcf4/aer/jl023.nod, '', 9633599.25",
    "mmcf4/vance/p1.nod, o, 395350",
    "mmcf4/grid/grid1.nod, '', 827319",
    "mmcf4/planar/planar30.nod, '', 44350624"
  })
  void partitioningAndRelaxationReachTheOptimumExactly(String name, String dialect, double optimum)
      throws IOException {
    for (String method : List.of("partitioning", "relaxation", "relaxation-decomposed")) {
      Run run =
          Run.of(
              "solve",
              Run.data(name),
              "--json",
              "--method",
              method,
              dialect.isEmpty() ? List.of() : List.of("--dialect", dialect));

      assertThat(run.exits(0).number("objective")).isCloseTo(optimum, withinPercentage(1e-9));
    }
  }
}
