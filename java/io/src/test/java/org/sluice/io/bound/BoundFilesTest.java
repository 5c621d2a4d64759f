package org.sluice.io.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluice.io.FileFormatException;
import org.sluice.io.Fixtures;

class BoundFilesTest {
  private static final String JOBS = "2 3\n1 2 3\n6 5 4\n7 8 9\n3 2 1\n10 4\n";
  private static final String BY_ROW = "3 4\n5 6 7 8\n2 1 2\n2 2 3\n3 1 3 4\n";
  private static final String BY_COLUMN = "3 4\n5 2 1 3\n6 2 1 2\n7 2 2 3\n8 1 3\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("in"), text);
  }

  @Test
  void anAssignmentIsReadAgentByAgentWhateverItsLines() throws IOException {
    for (String text :
        List.of(JOBS, JOBS.replace('\n', ' '), JOBS.replace(" ", "\r\n"), "1\n" + JOBS)) {
      // min(1 + 7, 6 + 6) + min(2 + 8, 5 + 4) + min(3 + 9, 4 + 2) - 10 - 8
      assertThat(
              GeneralizedAssignment.read(Fixtures.inputs(), file(text)).bound(new double[] {1, 2}))
          .isEqualTo(5);
    }
  }

  @Test
  void bothLayoutsOfACoveringAreToldFromTheContent() throws IOException {
    for (String layout : List.of(BY_ROW, BY_COLUMN, BY_ROW.replace("3 1 3 4", "4 1 3 3 4"))) {
      for (String text : List.of(layout, layout.replace('\n', ' '), layout.replace(' ', '\n'))) {
        // 1 + 3 + 9, less what the columns earn beyond their costs: 5, 0, 5 and 1.
        assertThat(SetCovering.read(Fixtures.inputs(), file(text)).bound(new double[] {1, 3, 9}))
            .isEqualTo(2);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                  | : the file is empty
          2 3/1 x             | :2: 'x' is not a number
          0 3                 | :1: the number of agents is 0, but must be a whole number from 1
          2 3/1 2 3/6 5 4/7   | :4: the file ends after 1 of the 6 uses of 2 agents and 3 jobs
          99999 99999/1       | :2: the file ends after 1 of the 9999800001 costs
          1 1/1 2 3/4 5 6     | :3: the file should end with the capacities of 1 agent and 1 job
          2/1 1/1 2 3/1 1/1 2 3 | :1: this is a collection of 2 instances
          """)
  void aBadAssignmentIsRefusedAtItsLine(String text, String message) {
    assertThatExceptionOfType(FileFormatException.class)
        .isThrownBy(
            () -> GeneralizedAssignment.read(Fixtures.inputs(), file(text.replace('/', '\n'))))
        .withMessageContaining("in" + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 4/5 6 7 8/2 1 2/2 2 5/1 3         | :4: a row's column is 5, but must be a whole number from 1 to 4
          3 4/5 6 7 8/2 1 2/2 2               | :4: the file ends where a row's column should follow
          3 4/5 2 1 3/6 2 1 2/7 2 2 3/8 1 0   | :5: a column's row is 0, but must be a whole number from 1 to 3
          3 4/5 2 1 3/6 2 1 2/7 2 2 3         | :4: the file ends where a column's cost should follow
          """)
  void aBadCoveringIsRefusedInTheTermsOfItsLayout(String text, String message) {
    assertThatExceptionOfType(FileFormatException.class)
        .isThrownBy(() -> SetCovering.read(Fixtures.inputs(), file(text.replace('/', '\n'))))
        .withMessageContaining("in" + message);
  }
}
