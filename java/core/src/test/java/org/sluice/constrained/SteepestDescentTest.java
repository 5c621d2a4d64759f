package org.sluice.constrained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.constrained.Cases.OPTIONS;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Minimum;
import org.sluice.Status;
import org.sluice.composite.Smooth;
import org.sluice.internal.Vectors;

class SteepestDescentTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theLeastOfTheGreatestIsFound(int seed) {
    double[][] pieces = Cases.gaussian(20, 5, seed);
    List<Smooth> functions =
        Arrays.stream(pieces)
            .<Smooth>map(
                piece ->
                    (x, gradient) -> {
                      double value =
                          Cases.affine(piece).evaluate(x, gradient) + Vectors.dot(x, x) / 2;
                      Vectors.add(gradient, 1, x);
                      return value;
                    })
            .toList();

    Minimum found =
        SteepestDescent.create().minimize(functions, new double[] {5, 5, 5, 5}, OPTIONS);

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.objective()).isCloseTo(Cases.leastOfGreatest(pieces, 1), within(1e-5));
  }

  /** Given as one function, its kink is never seen coming. It has no minimum. */
  @Test
  void onWolfesFunctionExactStepsCloseInOnTheOrigin() {
    Smooth wolfe =
        (x, gradient) -> {
          double root = Math.sqrt(9 * x[0] * x[0] + 16 * x[1] * x[1]);
          boolean isSmooth = x[0] > Math.abs(x[1]);
          gradient[0] = isSmooth ? 45 * x[0] / root : 9;
          gradient[1] = isSmooth ? 80 * x[1] / root : Math.copySign(16, x[1]);
          return isSmooth ? 5 * root : 9 * x[0] + 16 * Math.abs(x[1]);
        };

    Minimum jammed =
        SteepestDescent.create()
            .minimize(List.of(wolfe), new double[] {1, 0.5}, OPTIONS.withMaxIterations(15));

    assertThat(jammed.objective()).isBetween(0.0, 1e-5);
    assertThat(jammed.dualInfeasibility()).isGreaterThan(9);
  }
}
