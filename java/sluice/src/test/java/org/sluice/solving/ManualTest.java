package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.nonsmooth.Blocks;
import org.sluice.nonsmooth.LagrangianBound;
import org.sluice.nonsmooth.LagrangianProblem;
import org.sluice.nonsmooth.NonsmoothProblem;
import org.sluice.nonsmooth.Oracle;
import org.sluice.nonsmooth.bundle.ProximalBundle;
import org.sluice.nonsmooth.subgradient.Feasibility;
import org.sluice.prox.ConvexSet;

/** The examples of docs/nonsmooth.md give what their comments say. */
class ManualTest {
  @Test
  void aFunctionIsMinimizedUnderARow() {
    Oracle f =
        (x, g) -> {
          g[0] = Math.signum(x[0] - 1);
          g[1] = 2 * x[1];
          return Math.abs(x[0] - 1) + x[1] * x[1];
        };
    NonsmoothProblem problem = NonsmoothProblem.of(f).withRow(new double[] {1, -1}, -1);

    Minimum best =
        ProximalBundle.create().minimize(problem, new double[2], SolveOptions.defaults());
    double value = best.objective(); // 1.75, at (-0.5, 0.5)

    assertThat(value).isCloseTo(1.75, within(1e-5));
    assertThat(best.point()).containsExactly(new double[] {-0.5, 0.5}, within(1e-2));
  }

  @Test
  void aMatrixIsCompleted() {
    double[] known = {2, 1, Double.NaN, 1, 1, -1, Double.NaN, -1, 2};
    ConvexSet agrees = x -> Arrays.setAll(x, i -> Double.isNaN(known[i]) ? x[i] : known[i]);
    List<ConvexSet> sets = List.of(agrees, ConvexSet.semidefinite(3));
    double[] start = {2, 1, 5, 1, 1, -1, 5, -1, 2};

    Minimum found = Feasibility.create().intersect(sets, start, SolveOptions.defaults());
    double corner = found.point()[2]; // 0: anything from -2 to 0 would do

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(corner).isCloseTo(0, within(1e-4));
  }

  @Test
  void aKnapsackIsBounded() {
    double[] worth = {10, 7, 4};
    Blocks items =
        new Blocks() {
          @Override
          public int count() {
            return 3;
          }

          @Override
          public void solve(int item, double[] prices, Solution solution) {
            if (worth[item] > 2 * prices[0]) { // Each weighs 2.
              solution.cost(-worth[item]);
              solution.use(0, 2);
              solution.set(item, 1);
            }
          }
        };
    LagrangianProblem knapsack = LagrangianProblem.of(items).withAtMost(3);

    LagrangianBound bound = ProximalBundle.create().bound(knapsack, SolveOptions.defaults());
    double most = -bound.lowerBound(); // 13.5, with all of item 0 and half of item 1

    assertThat(most).isCloseTo(13.5, within(1e-5));
    assertThat(new double[] {bound.value(0), bound.value(1), bound.value(2)})
        .containsExactly(new double[] {1, 0.5, 0}, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = "nonsmooth.md")
  void theseAreTheExamplesInTheManual(String page) throws IOException {
    Path root = Path.of(System.getProperty("sluice.root"));
    String[] pieces = Files.readString(root.resolve("docs").resolve(page)).split("```java", -1);

    assertThat(pieces).hasSizeGreaterThan(1);
    for (String piece : List.of(pieces).subList(1, pieces.length)) {
      assertThat(root.resolve("java/sluice/src/test/java/org/sluice/solving/ManualTest.java"))
          .content()
          .containsIgnoringWhitespaces(piece.substring(0, piece.indexOf("```")));
    }
  }
}
