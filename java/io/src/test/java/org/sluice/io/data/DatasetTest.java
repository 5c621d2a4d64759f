package org.sluice.io.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.composite.fit.RegressionSolver;
import org.sluice.io.FileFormatException;
import org.sluice.io.Fixtures;
import org.sluice.linalg.SparseMatrix;

class DatasetTest {
  @TempDir Path folder;

  private Dataset read(String text, String target) throws IOException {
    return Dataset.read(
        Fixtures.inputs(),
        Files.writeString(folder.resolve("in"), text.replace('/', '\n')),
        target);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 1:2 3:0.5/-1 2:4/",
        "# a comment, with a comma/+1 qid:7 3:5e-1 1:2 # another/-1.0\t2:4 3:0 \r/",
        "4 0:2 2:.5/2 1:4",
        "a,b,c,outcome/2,0,0.5,yes/0,4,0,no",
        "Label,1,2,3/1,2,0,0.5/0,0,4,0",
        ",a,b,c,y/first,2,0,0.5,1/second,0,4,0,0",
        "2, 0, 0.5, spam/0, 4, 0, ham"
      })
  void everySpellingGivesTheSameRowsAndLabels(String text) throws IOException {
    Dataset data = read(text, null);

    assertThat(data.features.times(new double[] {1, 10, 100})).containsExactly(52, 40);
    double[] weights =
        RegressionSolver.auto()
            .solve(data.logistic().withL2(1), SolveOptions.defaults().withBackend(Backend.JAVA))
            .weights();
    assertThat(weights[0]).isPositive();
    assertThat(weights[1]).isNegative();
  }

  @Test
  void featuresKeepTheirNamesAndTheTargetCanBeChosen() throws IOException {
    assertThat(read("1 0:1 50:2", null).featureNames.apply(50)).isEqualTo("50");
    assertThat(read("1 50:2", null).features).isInstanceOf(SparseMatrix.class);
    assertThat(read("a,b,c/1,2,3", "A").featureNames.apply(0)).isEqualTo("b");
    assertThat(read("1,2,3", "2").features.times(new double[] {1, 10})).containsExactly(31);
    assertThatThrownBy(() -> read("a,b/1,2", "c")).hasMessageContaining("there is no column 'c'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '# nothing'            | : the file holds no data
          1 1:2/1 2:x            | :2: a value is 'x'
          1 1:2/1 2              | :2: expected index:value
          1 1:2/1:3 2:4          | :2: the line must begin with its target
          1 -1:2                 | :1: an index is '-1'
          1 2:1 1:1 2:3          | :1: index 2 comes twice
          1 1:1/cat 1:2          | :2: the target is 'cat'
          a,y/1,2/,3             | :3: column 1 holds ''
          a,y/1,2/NaN,3          | :3: column 1 holds 'NaN'
          a,y/1,2/3,             | :3: the target is missing
          a,y/1,2,3              | :2: expected 2 fields
          a,y                    | :1: the table has a header, but no rows
          0,1,2/3,4,5            | :1: 0, 1, 2 may be a data frame
          ,a,y/x,1,2/Total,1,2   | :3: this row seems to hold totals
          1,2,/3,4,5             | :2: column 3 holds '5', but is empty
          1,,/3,4,5              | :1: expected target index:value
          1 2 3/4 5 6            | :1: expected target index:value ..., or a table
          """)
  void aBadFileIsRefusedAtItsLine(String text, String message) {
    assertThatExceptionOfType(FileFormatException.class)
        .isThrownBy(() -> read(text, null).leastSquares())
        .withMessageContaining("in" + message);
  }

  @Test
  void aThirdLabelIsNamed() {
    assertThatThrownBy(() -> read("1 1:1/2 1:1/1.0 1:1/3 1:1", null).logistic())
        .hasMessageContaining("in:4: '3' is a third label, after '1' and '2'");
  }
}
