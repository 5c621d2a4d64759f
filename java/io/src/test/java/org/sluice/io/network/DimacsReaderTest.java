package org.sluice.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluice.flow.FlowProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.Fixtures;
import org.sluice.io.FlowFiles;

class DimacsReaderTest {
  @TempDir Path folder;

  private FlowProblem read(String lines) throws IOException {
    return FlowFiles.read(Fixtures.write(folder.resolve("a.dmx"), lines));
  }

  @Test
  void linesMayBeMixedAndArcsHaveLowerBounds() throws IOException {
    FlowProblem problem =
        read("c hello|p min 3 3|a 1 2 1 4 -2.5|n 1 3|comment|a 2 3 0 -1 1|a 2 3 -5 -1 0|n 3 -3");
    assertThat(Fixtures.variables(problem))
        .containsExactly("1: 1>2 -2.5 [1,4]", "1: 2>3 1 [0,]", "1: 2>3 0 [-5,-1]");
    assertThat(Fixtures.supplies(problem)).containsExactly("1=3 3=-3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "c|a 1 2 0 1 1; 2; expected the problem line",
        "p max 2 1; 1; only 'min'",
        "p min 2 1|a 1 3 0 1 1; 2; from 1 to 2",
        "p min 2 1|a 1 2 1 1; 2; expected 6 fields",
        "p min 2 1|a 1 2 3 2 1; 2; below the lower bound",
        "p min 2 0|a 1 2 0 1 1; 2; one arc more",
        "p min 2 400000000|a 1 2 0 1 1; 2; ends after 1 of the 400000000",
        "p min 400000000 1|a 1 2 0 1 1; 1; 400000000 nodes are declared",
        "p min 2 0|n 1 1|n 1 2; 3; a supply twice",
        "p min 2 0|x 1; 2; must start with a, n or c"
      })
  void aFaultGetsItsLineAndCause(String lines, int line, String cause) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining("a.dmx:" + line + ": ")
        .hasMessageContaining(cause);
  }
}
