package org.sluice.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.block.ProgramBuilder;
import org.sluice.block.QuadraticProgram;

class ProgramFilesTest {
  private static final String TWO =
      "ROWS| N c| G r| L s| L t|COLUMNS| x c 1 r 1| x t 1| y c 3 s 1| y t 1|RHS| b r 4|";

  @TempDir Path folder;

  private QuadraticProgram read(String lines) throws IOException {
    return ProgramFiles.read(Fixtures.write(folder.resolve("a.mps"), lines + "ENDATA"));
  }

  private QuadraticProgram blocks(String lines) throws IOException {
    return ProgramFiles.readBlocks(Fixtures.write(folder.resolve("a.dec"), lines), read(TWO));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "QUADOBJ| x x 4| x y -1| y y 2|",
        "QUADOBJ| y x -1| y y 2| x x 4|",
        "QMATRIX| x x 4| x y -1| y x -1| y y 2|",
        "QSECTION c| x x 4| x y -1| y x -1| y y 2|",
        "QSECTION c| x x 4| x y -1| y y 2|"
      })
  void everyWayOfStatingQGivesTheSame(String section) throws IOException {
    assertThat(read(TWO + section).quadraticCosts().values()).containsExactly(4, -1, -1, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "QMATRIX| x y 1|; a.mps:14: QMATRIX lists both",
        "QUADOBJ| x y 1| y x 2|; Q must be symmetric",
        "QUADOBJ| x y 1| x y 1|; given twice",
        "QSECTION r| x x 1|; only the objective may"
      })
  void aFaultyQIsRefused(String section, String message) {
    assertThatThrownBy(() -> read(TWO + section))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anAlternativeVectorIsSkippedAndAnyOtherRefused() throws IOException {
    QuadraticProgram program =
        read(TWO + " other s 1 r 5|BOUNDS| UP now x 7| UP then y 1| UP then x 8|");

    assertThat(
            List.of(program.rowLower(0), program.rowUpper(1), program.upper(0), program.upper(1)))
        .containsExactly(4.0, 0.0, 7.0, Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> read(TWO + "BOUNDS| LO low x 1| UP high x 8|"))
        .hasMessageContaining("a.mps:15: 'high' is a second BOUNDS vector");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\ two blocks|PRESOLVED|0|NBLOCKS|2|BLOCK 1|r|BLOCK 2|s|MASTERCONSS|t",
        "nblocks 3|block 0|r|blockconss|2|s|MASTERVARS|x"
      })
  void aDecFileGivesTheBlocks(String lines) throws IOException {
    QuadraticProgram program = blocks(lines);

    assertThat(IntStream.range(0, 3).map(program::blockOf))
        .containsExactly(0, 1, QuadraticProgram.LINKING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "NBLOCKS|1|BLOCK 1|u; a.dec:4: the program has no row 'u'",
        "NBLOCKS|1|BLOCK 1|r|MASTERCONSS|r; a.dec:6: row 'r' is listed twice",
        "NBLOCKS|2|BLOCK 1|r|BLOCK 2|t; column 'x' is in the rows 'r' and 't'",
        "NBLOCKS|1|BLOCK 2|r; a.dec:3",
        "PRESOLVED|1; presolved",
        "BLOCK 1|r; NBLOCKS must come",
        "r; expected PRESOLVED",
        "NBLOCKS|1; no BLOCK"
      })
  void aFaultyDecFileIsRefused(String lines, String message) {
    assertThatThrownBy(() -> blocks(lines))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNameWithABlankIsWrittenOnlyIfAllFitTheFixedLayout() throws IOException {
    ProgramBuilder builder = QuadraticProgram.builder();
    builder
        .row("COST")
        .add(builder.column("my x").cost(1.0 / 3).between(1, 2).index(), 1)
        .atMost(5);
    ProgramFiles.write(builder.build(), folder.resolve("b.mps"));
    assertThat(ProgramFiles.read(folder.resolve("b.mps")).columnName(0)).isEqualTo("my x");

    builder.column("a_long_name");
    assertThatThrownBy(() -> ProgramFiles.write(builder.build(), folder.resolve("b.mps")))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining("'my x'");
  }
}
