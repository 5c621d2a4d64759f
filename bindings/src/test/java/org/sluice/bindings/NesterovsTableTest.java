package org.sluice.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.CompositeMethod;
import org.sluice.composite.PlantedLasso;
import org.sluice.composite.fit.Fit;
import org.sluice.composite.fit.Regression;
import org.sluice.composite.fit.RegressionSolver;
import org.sluice.composite.gradient.CompositeGradient;

/**
 * Problem 1 of Nesterov's paper, which is run until the gap has fallen to 2 to the power of -20.
 */
class NesterovsTableTest {
  /** Up to nine. A run takes seconds, since each product reads a matrix of 32 MB. */
  private static final int SEEDS = Integer.getInteger("sluice.seeds", 3);

  static Stream<Arguments> published() {
    return Stream.of(
        Arguments.of(CompositeGradient.primal(), 2165),
        Arguments.of(CompositeGradient.dual(), 2448),
        Arguments.of(CompositeGradient.accelerated(), 319));
  }

  /**
   * His table is of one instance, and counts vary. So it is a median that must be near, which a
   * majority of the seeds settles.
   */
  @ParameterizedTest
  @MethodSource("published")
  void takesAboutAsManyIterations(CompositeMethod method, int published) {
    assertThat(
            IntStream.iterate(9, seed -> seed - 1)
                .limit(SEEDS)
                .filter(seed -> isDoneWithin(method, seed, published * 3 / 2))
                .limit(SEEDS / 2 + 1)
                .count())
        .isEqualTo(SEEDS / 2 + 1);
  }

  private static boolean isDoneWithin(CompositeMethod method, int seed, int iterations) {
    var lasso = new PlantedLasso(4000, 1000, 100, seed);
    double enough = lasso.minimum + Math.scalb(lasso.firstGap(), -20);
    SolveOptions options =
        SolveOptions.defaults()
            .withBackend(Backend.OPENBLAS)
            .withGap(1e-14)
            .withMaxIterations(iterations);

    Minimum found =
        method.minimize(
            lasso.problem(), lasso.start(), options.withListener(now -> now.objective() > enough));

    assertThat(found.objective()).isGreaterThanOrEqualTo(lasso.minimum);
    return found.objective() <= enough;
  }

  @Test
  void workingSetsFindThePlantedWeightsOfASupportAsLargeAsTheRows() {
    var lasso = new PlantedLasso(800, 200, 200, 1);
    SolveOptions options = SolveOptions.defaults().withBackend(Backend.OPENBLAS).withGap(1e-12);

    Fit fit =
        RegressionSolver.auto()
            .solve(Regression.leastSquares(lasso.matrix, lasso.targets).withL1(1.0 / 200), options);

    assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
    assertThat(fit.weights()).containsExactly(lasso.minimizer, within(1e-8));
  }
}
