package org.sluice.constrained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.linalg.DenseMatrix;

final class BarrierShrinkingTest {
  /** The least {@code x - w log(x - 1)} is at {@code 1 + w}, so the objective shows the weight. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.02})
  void theDistanceFromTheMinimumFallsByTheFactor(double factor) {
    var problem =
        ConstrainedProblem.ofLinear(1).withRowsAtMost(DenseMatrix.fromRows(new double[] {-1}), -1);
    List<Double> weights = new ArrayList<>();
    SolveOptions options =
        SolveOptions.defaults()
            .withBackend(Backend.JAVA)
            .withListener(progress -> weights.add(progress.objective() - 1));

    ConstrainedMinimum least =
        Barrier.create().withShrinking(factor).minimize(problem, new double[] {2}, options);

    assertThat(least.status()).isEqualTo(Status.CONVERGED);
    assertThat(least.objective()).isCloseTo(1, within(1e-6));
    assertThat(weights.get(3) / weights.get(2)).isCloseTo(factor, withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, Double.NaN})
  void theFactorIsBetweenZeroAndOne(double factor) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Barrier.create().withShrinking(factor))
        .withMessageContaining("factor");
  }
}
