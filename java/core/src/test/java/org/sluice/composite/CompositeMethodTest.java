package org.sluice.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;
import static org.sluice.nonsmooth.Recorded.OPTIONS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Minimum;
import org.sluice.Progress;
import org.sluice.Status;
import org.sluice.composite.gradient.Acgm;
import org.sluice.composite.gradient.CompositeGradient;
import org.sluice.composite.gradient.GradientProjection;
import org.sluice.composite.gradient.OptimalProjectedGradient;
import org.sluice.linalg.DenseMatrix;
import org.sluice.prox.Box;
import org.sluice.prox.Prox;

/** What all gradient methods do. */
@ParameterizedClass
@MethodSource("methods")
class CompositeMethodTest {
  private static final PlantedLasso LASSO = new PlantedLasso(40, 25, 5, 1);

  private final CompositeMethod method;

  CompositeMethodTest(CompositeMethod method) {
    this.method = method;
  }

  static Stream<CompositeMethod> methods() {
    return Stream.of(
        Acgm.create(),
        Acgm.create().withRestart(),
        Acgm.create().withDampedTest(),
        Acgm.create().withEstimateForm(),
        CompositeGradient.primal(),
        CompositeGradient.dual(),
        CompositeGradient.accelerated(),
        CompositeGradient.restarted(),
        CompositeGradient.guessingConvexity(),
        CompositeGradient.regularized(1e-3),
        GradientProjection.create(),
        GradientProjection.fista(),
        GradientProjection.optimallyExtrapolated(),
        GradientProjection.extrapolated(0.5),
        OptimalProjectedGradient.create(),
        OptimalProjectedGradient.adaptive());
  }

  @Test
  void findsThePlantedLassoWithAndWithoutAMetric() {
    for (CompositeProblem problem :
        List.of(LASSO.problem(), LASSO.problem().withMetric(LASSO.squares))) {
      Minimum found = method.minimize(problem, LASSO.start(), OPTIONS.withGap(1e-9));

      assertThat(found.status()).isEqualTo(Status.CONVERGED);
      assertThat(found.dualInfeasibility()).isLessThanOrEqualTo(1e-9);
      assertThat(found.objective()).isCloseTo(LASSO.minimum, within(1e-12));
      assertThat(found.point()).containsExactly(LASSO.minimizer, within(1e-7));
    }
  }

  /** Each entry's minimum is where {@code exp(x) + mu x = i + 1}, or at a side of the box. */
  @Test
  void takesAUsersFunctionWithOrWithoutItsConvexity() {
    Smooth f =
        (x, g) -> {
          Arrays.setAll(g, i -> Math.exp(x[i]) + 0.1 * x[i] - i - 1);
          return IntStream.range(0, x.length)
              .mapToDouble(i -> Math.exp(x[i]) + 0.05 * x[i] * x[i] - (i + 1) * x[i])
              .sum();
        };
    CompositeProblem problem = CompositeProblem.of(f, Box.of(6, 0.3, 9));
    for (CompositeProblem variant : List.of(problem, problem.withConvexity(0.1))) {
      Minimum found =
          method.minimize(variant, new double[] {-5, 0, 3, 1, 1, 2}, OPTIONS.withGap(1e-10));

      assertThat(found.status()).isEqualTo(Status.CONVERGED);
      double[] x = found.point();
      assertThat(x[0]).isEqualTo(0.3);
      assertThat(IntStream.range(1, 6))
          .allMatch(i -> Math.abs(Math.exp(x[i]) + 0.1 * x[i] - i - 1) < 1e-8);
    }
  }

  @Test
  void neverConvergesWithAWrongGradientOrNoMinimum() {
    Smooth backwards =
        (x, g) -> {
          g[0] = -2 * x[0];
          return x[0] * x[0];
        };
    Smooth slope = Smooth.quadratic(DenseMatrix.fromRows(new double[1]), new double[] {1});

    for (Smooth f : List.of(backwards, slope)) {
      assertThat(
              method
                  .minimize(f, Prox.zero(), new double[] {1}, OPTIONS.withMaxIterations(3000))
                  .status())
          .isIn(Status.STALLED, Status.ITERATION_LIMIT);
    }
  }

  @Test
  void aStoppedRunHasItsBestPoint() {
    List<Progress> heard = new ArrayList<>();
    Minimum limited =
        method.minimize(
            LASSO.problem(), LASSO.start(), OPTIONS.withMaxIterations(7).withListener(heard::add));
    Minimum timedOut =
        method.minimize(LASSO.problem(), LASSO.start(), OPTIONS.withTimeLimit(Duration.ZERO));

    assertThat(limited.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(heard).hasSize(8).allMatch(now -> now.objective() >= limited.objective());
    assertThat(limited.objective())
        .isCloseTo(
            Smooth.leastSquares(LASSO.matrix, LASSO.targets).value(limited.point())
                + Prox.l1(1).value(limited.point()),
            within(1e-12));
    assertThat(timedOut.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(timedOut.point()).isEqualTo(LASSO.start());
  }

  @Test
  void refusesAStartThatDoesNotFit() {
    assertRefused(
        "the start's length", () -> method.minimize(LASSO.problem(), new double[3], OPTIONS));
    assertRefused(
        "the function and its gradient",
        () -> method.minimize((x, g) -> Double.NaN, Prox.zero(), new double[3], OPTIONS));
  }
}
