package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitCommandTest {
  @TempDir Path folder;

  private static Run fit(Path file, String options, Object... more) {
    return Run.of("fit", file, "--json", "--quiet", Run.words(options), more);
  }

  /** The columns are orthogonal with a mean square of 1, so the weights are 3 and -1, shrunk. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "primal-gradient",
        "dual-gradient",
        "accelerated",
        "acgm",
        "fista",
        "alternating-linearization",
        "auto"
      })
  void everyMethodShrinksOrthogonalFeatures(String method) throws IOException {
    Path file =
        Files.writeString(folder.resolve("data.csv"), "u,v,y\n1,1,7\n1,-1,9\n-1,1,1\n-1,-1,3\n");
    Path out = folder.resolve("out");

    Run run =
        fit(file, "--l1 2 --l2 1 --intercept --gap 1e-10 --method " + method, "--out", out)
            .exits(0);

    assertThat(run.json())
        .containsEntry("status", "optimal")
        .containsEntry("nonzeros", "1")
        .containsEntry("method", method.replace("auto", "working-sets"));
    assertThat(run.number("objective")).isCloseTo((2.5 * 2.5 + 1) / 2 + 1 + 0.125, within(1e-9));
    assertThat(Run.rows(out.resolve("weights.csv")))
        .extracting(row -> row[0])
        .containsExactly("u", "v", "intercept");
    assertThat(Run.column(out.resolve("weights.csv"), 1))
        .containsExactly(new double[] {0.5, 0, 5}, within(1e-4));
    assertThat(fit(file, "--method " + method).exits(0).json())
        .containsEntry("status", "converged")
        .containsEntry("lowerBound", "null");
  }

  @Test
  void namesakesKeepTheirOwnWeights() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("data.csv"),
            "u,u,intercept,y\n1,1,2,7\n1,-1,0,9\n-1,1,5,1\n-1,-1,1,3\n0,1,1,2\n");
    Path out = folder.resolve("out");

    Run first = fit(file, "--intercept --l2 0.1", "--out", out).exits(0);
    Run again = fit(file, "--intercept --l2 0.1 --max-iterations 0", "--start", out).exits(0);

    assertThat(again.number("objective")).isEqualTo(first.number("objective"));
  }

  @Test
  void aTitleOfTheTargetMakesAHeaderAndAMissingLabelIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("data.csv"), "400,500,ripe\n1,2,yes\n2,1,NA\n");

    assertThat(fit(file, "--target ripe --loss logistic").exits(2).err())
        .contains("data.csv:3: the target is missing");
  }

  @Test
  void aPathIsStoredAndItsEndStartsAnotherRun() throws IOException {
    Run path = fit(Run.BIKES, "--intercept --l1 0.5 --path 8 --gap 1e-9", "--out", folder).exits(0);
    Run again =
        fit(Run.BIKES, "--intercept --l1 0.5 --max-iterations 0", "--start", folder).exits(0);

    assertThat(Run.column(folder.resolve("path.csv"), 1)).hasSize(8).endsWith(0.5);
    assertThat(Run.column(folder.resolve("path.csv"), 5))
        .startsWith(0)
        .endsWith(path.number("nonzeros"));
    assertThat(Run.rows(folder.resolve("path_weights.csv")))
        .extracting(row -> row[0] + row[1])
        .contains("1intercept", "8rain")
        .doesNotContain("1rain");
    assertThat(again.number("objective")).isEqualTo(path.number("objective"));
  }

  @Test
  void theTextNamesTheTargetAndTheLargestWeights() {
    Run run = Run.of("fit", Run.BIKES, "--l1", 10, "--intercept").exits(0);

    assertThat(run.err()).contains("24 rows, 5 features, target 'rentals'");
    assertThat(run.out()).contains("Intercept", "rain: -");
  }

  @Test
  void aStoppedRunStillHasABound() throws IOException {
    Run run = fit(Run.BIKES, "--l1 1 --method fista --max-iterations 3").exits(4);

    assertThat(run.number("lowerBound"))
        .isBetween(0.0, fit(Run.BIKES, "--l1 1").number("objective"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--l1 -1; --l1 must be finite",
        "--path 1; --path must be from 2",
        "--method newton; --method must be one of",
        "--loss logistic; bikes.csv:4:",
        "--target z; no column 'z'"
      })
  void misuseIsExplained(String options, String message) {
    assertThat(fit(Run.BIKES, options).exits(2).err()).contains(message);
  }

  /** The objectives are scikit-learn's. */
  @ParameterizedTest
  @CsvSource({
    "heart_scale, --loss logistic --l1 1e-3, 0.3602572733119455",
    "housing_scale, --l1 1e-3 --l2 1e-2 --intercept, 12.528354763912908",
    "breast-cancer, --loss logistic --l2 1e-3 --intercept, 0.07589597036092974",
    "a9a, --loss logistic --l1 1e-3, 0.3470350694324626"
  })
  void publicDataGiveTheSameObjectives(String name, String options, double objective)
      throws IOException {
    assertThat(
            fit(Run.data("libsvm/" + name), options + " --gap 1e-9").exits(0).number("objective"))
        .isCloseTo(objective, withinPercentage(1e-6));
  }
}
