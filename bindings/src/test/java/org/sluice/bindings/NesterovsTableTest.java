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

  static Stream<Arguments> published() {
    return Stream.of(
        Arguments.of(CompositeGradient.primal(), 2165),
        Arguments.of(CompositeGradient.dual(), 2448),
        Arguments.of(CompositeGradient.accelerated(), 319));
  }

  /**
   * His table is of one instance, and counts vary. So it is the median of nine that must be near.
   * Five runs that are near settle that, and those of the last seeds are the shortest.
   */
  @ParameterizedTest
  @MethodSource("published")
  void takesAboutAsManyIterations(CompositeMethod method, int published) {
    assertThat(
            IntStream.of(9, 8, 7, 6, 5, 4, 3, 2, 1)
                .filter(seed -> isDoneWithin(method, seed, published * 3 / 2))
                .limit(5)
                .count())
        .isEqualTo(5);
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
