package org.sluice.io.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.io.FileFormatException;
import org.sluice.io.Fixtures;
import org.sluice.io.MpsLayout;
import org.sluice.io.ReadOptions;

class MpsReaderTest {
  private static final String BODY = "ROWS| N obj| E r|COLUMNS| x obj 3 r 2|";
  private static final String SPACED =
      """
      NAME          TWO WORDS
      ROWS
       N  my cost
       L  row 1
      COLUMNS
          col 1 a   my cost   2              row 1     0.12345678901234567
      RHS
                    row 1     4
      BOUNDS
       UP my set    col 1 a   9
      ENDATA""";

  @TempDir Path folder;

  private LinearProgram read(String lines, ReadOptions options) throws IOException {
    return Fixtures.program(Fixtures.write(folder.resolve("a.mps"), lines), options);
  }

  /** Reads a program, and requires that it comes back the same from the writer. */
  private LinearProgram read(String lines) throws IOException {
    LinearProgram program = read(lines, ReadOptions.defaults());
    MpsWriter.write(program, folder.resolve("b.mps"));
    assertThat(Fixtures.program(folder.resolve("b.mps"), ReadOptions.defaults()))
        .usingRecursiveComparison()
        .isEqualTo(program);
    return program;
  }

  @ParameterizedTest
  @CsvSource({
    "L, 2, 3, 5",
    "L, -2, 3, 5",
    "G, 2, 5, 7",
    "G, -2, 5, 7",
    "E, 2, 5, 7",
    "E, -2, 3, 5",
    "E, 0, 5, 5"
  })
  void rangesFollowTheRowTypeAndSign(String type, String range, double lower, double upper)
      throws IOException {
    LinearProgram program =
        read(BODY.replace(" E r", " " + type + " r") + "RANGES| g r " + range + "|RHS| r 5|ENDATA");
    assertThat(program.rows().lower()[1]).isEqualTo(lower);
    assertThat(program.rows().upper()[1]).isEqualTo(upper);
  }

  @ParameterizedTest
  @CsvSource({
    "UP b x 4, 0, 4",
    "UP x 4, 0, 4",
    "UP b x -4, -Infinity, -4",
    "LO b x 0| UP b x -4, 0, -4",
    "UP b x -4| LO b x -9, -9, -4",
    "UP b x 1e30, 0, Infinity",
    "lo b x -1e+30, -Infinity, Infinity",
    "FX b x 2.5, 2.5, 2.5",
    "FR b x, -Infinity, Infinity",
    "FR x, -Infinity, Infinity",
    "MI b x 0, -Infinity, Infinity",
    "UP b x 3| MI b x, -Infinity, 3",
    "UP b x 3| PL b x, 0, Infinity"
  })
  void boundsOfEveryType(String lines, double lower, double upper) throws IOException {
    LinearProgram program = read(BODY + "BOUNDS| " + lines + "|ENDATA");
    assertThat(program.columns().lower()).containsExactly(lower);
    assertThat(program.columns().upper()).containsExactly(upper);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OBJSENSE| MAX",
        "OBJSENSE MAX",
        "OBJSENSE|MAXIMIZE",
        "objsense|  Maximize",
        "*SENSE:Maximize"
      })
  void aSenseIsNeverIgnoredAndTheConstantIsTheNegatedRightSide(String sense) throws IOException {
    LinearProgram program = read("NAME|" + sense + "|" + BODY + "RHS| b obj -7.5|ENDATA");
    assertThat(program.maximize()).isTrue();
    assertThat(program.constantCost()).isEqualTo(7.5);
    assertThat(program.columns().cost()).containsExactly(3);
  }

  @Test
  void furtherFreeRowsStayOutOfTheObjective() throws IOException {
    String lines = "ROWS| N first| N second|COLUMNS| x first 1 second 2|RHS| b second 9|ENDATA";
    LinearProgram named = read("OBJNAME| second|" + lines, ReadOptions.defaults());
    assertThat(named.columns().cost()).containsExactly(2);
    LinearProgram program = read(lines.replace("| b second 9", ""));
    assertThat(program.columns().cost()).containsExactly(1);
    assertThat(read(lines, ReadOptions.defaults()).constantCost()).isZero();
  }

  @Test
  void fixedNamesMayHoldSpaces() throws IOException {
    LinearProgram program = read(SPACED);
    assertThat(program.name()).isEqualTo("TWO WORDS");
    assertThat(program.columnName(0)).isEqualTo("col 1 a");
    assertThat(program.entryValue()).containsExactly(Double.parseDouble("0.12345678901234567"));
    assertThat(program.rows().upper()[1]).isEqualTo(4);
    assertThat(program.columns().upper()).containsExactly(9);
  }

  @Test
  void theLayoutCanBeForced() {
    assertThatThrownBy(() -> read(SPACED, ReadOptions.defaults().withMpsLayout(MpsLayout.FREE)))
        .hasMessageContaining("a.mps:3: expected 2 fields");
    assertThatThrownBy(() -> read(BODY, ReadOptions.defaults().withMpsLayout(MpsLayout.FIXED)))
        .hasMessageContaining("--mps free");
  }

  @Test
  void namesMayLookLikeKeywordsNumbersOrComments() throws IOException {
    LinearProgram program =
        read("ROWS|N ROWS|E 1|E $2|COLUMNS|RHS ROWS 3 1 2|NAME $2 4 $ a remark|RHS|RHS 1 5|ENDATA");
    assertThat(program.columnName(1)).isEqualTo("NAME");
    assertThat(program.entryValue()).containsExactly(2, 4);
    assertThat(program.rows().lower()[1]).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "m 'MARKER' 'INTORG'| y r 1| m 'MARKER' 'INTEND', Infinity",
        "y r 1|BOUNDS| BV b y, 1",
        "y r 1|BOUNDS| UI b y 7, 7"
      })
  void integersAreRefusedUnlessRelaxed(String lines, double upper) throws IOException {
    String file = BODY + " " + lines + "|ENDATA";
    assertThatThrownBy(() -> read(file)).hasMessageContaining("--relax");
    assertThat(read(file, ReadOptions.defaults().withRelaxIntegers(true)).columns().upper()[1])
        .isEqualTo(upper);
  }

  @ParameterizedTest
  @ValueSource(strings = {"QUADOBJ", "QMATRIX"})
  void aDiagonalIsAQuadraticCost(String section) throws IOException {
    assertThat(read(BODY + section + "| x x 4|ENDATA").columns().quadratic()).containsExactly(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "y r 1,5; 6; is '1,5', but must be a finite number",
        "y r inf; 6; must be a finite number",
        "y q 1; 6; row 'q' is not declared",
        "y r; 6; found 2 fields",
        "x r 1; 6; second entry in row 'r'",
        "y r 1| x obj 1; 7; must be together",
        "y r 1; 6; no ENDATA",
        "RHS| a r 1| b obj 2|ENDATA; 8; second RHS vector",
        "RHS| a r 1 r 2; 7; given twice",
        "RHS| a r 1e30; 7; finite right-hand side",
        "BOUNDS| UP b y 1; 7; column 'y' is not declared",
        "BOUNDS| UP b x; 7; needs a value",
        "BOUNDS| XX b x 1; 7; bound type is 'XX'",
        "BOUNDS| SC b x 1; 7; semi-continuous",
        "SOS; 6; section 'SOS'",
        "OBJSENSE| UP; 7; must be MIN or MAX",
        "ROWS; 6; a second ROWS",
        "ENDATA|QUADOBJ; 7; follows ENDATA"
      })
  void aFaultGetsItsLineAndCause(String lines, int line, String cause) {
    assertThatThrownBy(() -> read(BODY + lines))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining("a.mps:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "blend, 74, 83, 0",
    "e226, 223, 282, 7.113",
    "boeing2, 166, 143, 0",
    "capri, 271, 353, 0"
  })
  void netlibFilesHaveTheirPublishedSizes(String name, int rows, int columns, double constant)
      throws IOException {
    LinearProgram program =
        Fixtures.program(Fixtures.data("netlib/" + name + ".mps.gz"), ReadOptions.defaults());
    assertThat(program.rowCount()).isEqualTo(rows + 1);
    assertThat(program.columnCount()).isEqualTo(columns);
    assertThat(program.constantCost()).isEqualTo(constant);
  }
}
