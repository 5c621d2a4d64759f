package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.CompositeMethod;
import org.sluice.composite.Smooth;
import org.sluice.composite.alternating.AlternatingLinearization;
import org.sluice.composite.alternating.ScenarioTree;
import org.sluice.composite.fit.Fit;
import org.sluice.composite.fit.Regression;
import org.sluice.composite.fit.RegressionSolver;
import org.sluice.composite.gradient.Acgm;
import org.sluice.composite.gradient.CompositeGradient;
import org.sluice.composite.gradient.OptimalProjectedGradient;
import org.sluice.linalg.DenseMatrix;
import org.sluice.linalg.SparseMatrix;
import org.sluice.prox.Box;
import org.sluice.prox.ConvexSet;
import org.sluice.prox.Prox;

/** Problems whose scale or domain could mislead a method. */
class AwkwardCompositeTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults();

  static Stream<CompositeMethod> methods() {
    return Stream.of(
        Acgm.create(),
        Acgm.create().withEstimateForm(),
        CompositeGradient.primal(),
        CompositeGradient.accelerated(),
        OptimalProjectedGradient.create(),
        OptimalProjectedGradient.adaptive());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aGradientThatTheSetAbsorbsExcusesNothing(CompositeMethod method) {
    Smooth costly =
        (x, g) -> {
          g[0] = 1e7;
          g[1] = x[1] - 5;
          return 1e7 * x[0] + g[1] * g[1] / 2;
        };

    Minimum best = method.minimize(costly, Box.orthant(2), new double[2], OPTIONS);

    assertThat(best.point()).containsExactly(new double[] {0, 5}, within(1e-4));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aRunComesBackFromOutsideTheDomain(CompositeMethod method) {
    Smooth barrier =
        (x, g) -> {
          g[0] = 1 - 1 / x[0];
          g[1] = 100 - 1 / x[1];
          return x[0] - Math.log(x[0]) + 100 * x[1] - Math.log(x[1]);
        };

    Minimum best = method.minimize(barrier, Prox.zero(), new double[] {10, 10}, OPTIONS);

    assertThat(best.objective()).isCloseTo(2 + Math.log(100), within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aPointWithAnInfiniteGradientIsLeft(CompositeMethod method) {
    Smooth entropy =
        (x, g) -> {
          Arrays.setAll(g, i -> Math.log(x[i]) + 1 + 3 * i);
          return IntStream.range(0, 3).mapToDouble(i -> x[i] == 0 ? 0 : x[i] * (g[i] - 1)).sum();
        };

    Minimum best =
        method.minimize(entropy, ConvexSet.simplex(1), new double[] {0.3, 0.3, 0.4}, OPTIONS);

    assertThat(best.objective())
        .isCloseTo(-Math.log(1 + Math.exp(-3) + Math.exp(-6)), within(1e-8));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aSteepParabolaEndsAtItsMinimum(CompositeMethod method) {
    Smooth steep =
        (x, g) -> {
          g[0] = 1e8 * (x[0] - 0.5);
          return g[0] * (x[0] - 0.5) / 2;
        };

    Minimum best = method.minimize(steep, Box.of(1, 0, 1), new double[1], OPTIONS);

    assertThat(best.status()).isEqualTo(Status.CONVERGED);
    assertThat(best.point()[0]).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void conjugatesOfSetsAreTheirSupportFunctions() {
    var random = new Random(1);
    for (double scale : new double[] {1e-4, 1, 1e6}) {
      for (int draw = 0; draw < 200; draw++) {
        double[] y = random.doubles(4, -scale, scale).toArray();
        double[] sizes = Arrays.stream(y).map(Math::abs).sorted().toArray();
        var near = within(1e-7 * scale);
        assertThat(ConvexSet.simplex(0.3).conjugate().value(y))
            .isCloseTo(0.3 * Arrays.stream(y).max().orElseThrow(), near);
        assertThat(ConvexSet.l1Ball(1).conjugate().value(y)).isCloseTo(sizes[3], near);
        assertThat(Box.of(4, -1e4, 1e4).conjugate().value(y) / 1e4)
            .isCloseTo(Arrays.stream(sizes).sum(), near);
      }
    }
    Prox line = ConvexSet.affine(new double[][] {{1, 3}}, new double[] {2}).conjugate();
    assertThat(line.value(new double[] {0.7, 2.1})).isCloseTo(1.4, within(1e-8));
    assertThat(line.value(new double[] {0.7, 2.2})).isInfinite();
    assertThat(Prox.squaredL2(1e-8).conjugate().value(new double[] {1}))
        .isCloseTo(5e7, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"1,0.01", "1,0.1", "100,0.001", "100,0.1", "1,30"})
  void multipliersConvergeUnderAnyPenalty(double scale, double penalty) {
    ScenarioTree tree = ScenarioTree.ofStages(1, 1);
    double[] demand = {10, 20, 60};
    double[] chance = {0.3, 0.5, 0.2};
    for (int outcome = 0; outcome < 3; outcome++) {
      double[] centre = {0, scale * demand[outcome]};
      tree =
          tree.withScenario(
              chance[outcome], Prox.totalVariation(1).plusSquare(0.1 / scale, centre), outcome);
    }

    Minimum plan = AlternatingLinearization.create().byMultipliers(tree, penalty, OPTIONS);

    assertThat(plan.status()).isEqualTo(Status.CONVERGED);
    assertThat(plan.point()[0] / scale).isCloseTo(1 / 0.13, within(1e-2));
  }

  @ParameterizedTest
  @CsvSource({"true,0", "true,1e-3", "false,0", "false,1e-3"})
  void aTimestampIsAFeatureLikeAnyOther(boolean isDense, double l1) {
    double[] times = IntStream.range(0, 30).mapToDouble(i -> 1.7e9 + 60 * i).toArray();
    double[] entries =
        DoubleStream.concat(Arrays.stream(times), Arrays.stream(times).map(t -> 0.1)).toArray();
    SparseMatrix.Builder sparse = SparseMatrix.builder(30, 2);
    IntStream.range(0, 60).forEach(k -> sparse.add(k % 30, k / 30, entries[k]));
    Regression line =
        Regression.leastSquares(
                isDense ? DenseMatrix.fromColumns(30, 2, entries) : sparse.build(),
                IntStream.range(0, 30).asDoubleStream().toArray())
            .withIntercept()
            .withL1(l1);

    Fit fit = RegressionSolver.auto().solve(line, OPTIONS);
    Fit again =
        RegressionSolver.auto()
            .withStart(fit.weights(), fit.intercept())
            .solve(line, OPTIONS.withMaxIterations(0));

    assertThat(fit.status()).isEqualTo(l1 > 0 ? Status.OPTIMAL : Status.CONVERGED);
    assertThat(fit.weights()).containsExactly(new double[] {1.0 / 60, 0}, within(1e-7));
    assertThat(fit.intercept() + fit.weights()[0] * times[7]).isCloseTo(7, within(1e-4));
    assertThat(again.objective()).isCloseTo(fit.objective(), within(1e-9));
  }
}
