package org.sluice.composite.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluice.Backend;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.composite.Smooth;
import org.sluice.prox.Prox;

final class AcgmFactorsTest {
  /**
   * On {@code 2 x^2}, a step fits once the estimate is at least 4, and goes from 1 to {@code 1 - 4
   * / estimate}. The estimate decays once, and then grows until that holds.
   */
  @ParameterizedTest
  @CsvSource({"1, 3, 0.5, 4.5", "1, 5, 1, 5", "40, 2, 0.25, 10"})
  void theFirstStepShowsBothFactors(double first, double growth, double decay, double estimate) {
    Smooth parabola =
        (x, gradient) -> {
          gradient[0] = 4 * x[0];
          return 2 * x[0] * x[0];
        };

    Minimum afterOne =
        Acgm.create()
            .withLipschitz(first)
            .withFactors(growth, decay)
            .minimize(
                parabola,
                Prox.zero(),
                new double[] {1},
                SolveOptions.defaults().withBackend(Backend.JAVA).withMaxIterations(1));

    assertThat(afterOne.point()[0]).isCloseTo(1 - 4 / estimate, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5, growth", "2, 0, decay", "2, 1.1, decay"})
  void aFactorOutOfRangeIsNamed(double growth, double decay, String name) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Acgm.create().withFactors(growth, decay))
        .withMessageStartingWith(name);
  }
}
