package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Help, and the three small commands. */
class CommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"solve", "check", "convert", "generate", "info"})
  void eachCommandIsListedAndHasHelp(String command) {
    assertThat(Run.of("--help").exits(0).out()).contains(command);
    assertThat(Run.of(command, "--help").exits(0).out()).startsWith("Usage: sluice " + command);
  }

  @Test
  void aMissingOrMistypedCommandIsBadUsage() {
    assertThat(Run.of().exits(2).err()).contains("Usage");
    assertThat(Run.of("slove").exits(2).err()).contains("slove", "--help");
    assertThat(Run.of("solve").exits(2).err()).contains("FILE");
  }

  @Test
  void infoNamesTheBackendAndMethods() throws IOException {
    assertThat(Run.of("info", "--backend", "java").exits(0).out())
        .containsPattern("Backend +java")
        .contains("interior-point", "paths");
    assertThat(Run.of("info", "--backend", "openblas", "--json").exits(0).json())
        .containsEntry("backend", "openblas")
        .containsKeys("blasFile", "vectorLevel", "methods");
  }

  @ParameterizedTest
  @CsvSource({"dense, 2, 1", "dense, 40, 5", "grid, 2, 1", "grid, 23, 12"})
  void generatedInstancesAreFeasibleAndTheSameInEveryFormat(
      String family, int nodes, int commodities) throws IOException {
    Path four = folder.resolve("a.nod");
    Path mps = folder.resolve("a.mps.gz");
    assertThat(
            Run.of("generate", family, "--nodes", nodes, "--commodities", commodities, four)
                .exits(0)
                .err())
        .contains(nodes + " nodes");
    Run.of("convert", four, mps).exits(0);
    assertThat(Run.of("solve", mps, "--json").exits(0).number("objective"))
        .isCloseTo(
            Run.of("solve", four, "--json").exits(0).number("objective"), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.txt.gz", "tables", "a.mps", "a.nod"})
  void generatedPairsAreTheGridInEveryFormatAndItsCapacitiesBind(String name) throws IOException {
    Path grid = folder.resolve("grid.nod");
    Path pairs = folder.resolve("pairs.txt");
    Run.of("generate", "grid", "--nodes", 16, "--commodities", 40, grid).exits(0);
    Run.of("generate", "pairs", "--nodes", 16, "--commodities", 40, pairs).exits(0);
    Run.of("convert", pairs, folder.resolve(name)).exits(0);
    assertThat(Run.of("solve", folder.resolve(name), "--json").exits(0).number("objective"))
        .isCloseTo(Run.of("solve", grid, "--json").number("objective"), withinPercentage(2e-4));
    assertThat(Run.of("solve", pairs).out()).contains("Full arcs", "routes; --out stores");
  }

  @Test
  void theSeedDecidesTheInstance() throws IOException {
    for (String name : new String[] {"1a", "1b", "2a"}) {
      Run.of("generate", "dense", "--seed", name.charAt(0), folder.resolve(name + ".mps")).exits(0);
    }
    assertThat(Files.readString(folder.resolve("1a.mps")))
        .isEqualTo(Files.readString(folder.resolve("1b.mps")))
        .isNotEqualTo(Files.readString(folder.resolve("2a.mps")));
  }

  @Test
  void sizesThatCannotBeGeneratedAreRefused() {
    Path file = folder.resolve("a.mps");
    assertThat(Run.of("generate", "grid", "--nodes", 1, file).exits(2).err()).contains("--nodes");
    assertThat(Run.of("generate", "dense", "--nodes", 2_000_000_000, file).exits(2).err())
        .contains("at most");
  }

  @Test
  void convertKeepsAMaximumOrRefusesIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.mps"), "OBJSENSE MAX\n" + Files.readString(Run.FREIGHT));
    Run.of("convert", file, folder.resolve("b.mps")).exits(0);
    assertThat(folder.resolve("b.mps")).content().contains("OBJSENSE\n    MAX\n", "g.toYard");
    assertThat(Run.of("convert", file, folder.resolve("b.nod")).exits(2).err())
        .contains("maximizes");
  }
}
