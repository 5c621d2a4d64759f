package org.sluice.composite.alternating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.internal.Vectors;
import org.sluice.linalg.DenseMatrix;
import org.sluice.linalg.LinearOperator;
import org.sluice.prox.Box;
import org.sluice.prox.Prox;

class AlternatingDirectionsTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withBackend(Backend.JAVA).withGap(1e-9);
  private static final double[] SIGNAL = {1, 3, 2, 8, 9, 7};

  private static final LinearOperator DIFFERENCES =
      DenseMatrix.fromRows(
          IntStream.range(0, 5)
              .mapToObj(
                  i ->
                      IntStream.range(0, 6)
                          .mapToDouble(j -> j == i ? -1 : j == i + 1 ? 1 : 0)
                          .toArray())
              .toArray(double[][]::new));

  /** Half the squared distance from the signal, less a constant. */
  private static final Term MISFIT =
      Term.quadratic(
          LinearOperator.square(6, (x, result) -> System.arraycopy(x, 0, result, 0, 6)),
          Vectors.times(-1, SIGNAL),
          DIFFERENCES);

  static Stream<AlternatingDirections> methods() {
    return Stream.of(
        AlternatingDirections.create(),
        AlternatingDirections.create().withRelaxation(1.7),
        AlternatingDirections.create().withRelaxation(0.5),
        AlternatingDirections.peacemanRachford(),
        AlternatingDirections.create()
            .withPenalties(k -> IntStream.range(0, 5).mapToDouble(i -> 1 + i + 5.0 / k).toArray()));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyFormDenoisesAsTheDirectMapDoes(AlternatingDirections method) {
    double[] expected = SIGNAL.clone();
    Prox.totalVariation(1).apply(expected, 1);

    Minimum best = method.minimize(MISFIT, new double[5], Term.of(Prox.l1(1), 5), OPTIONS);

    assertThat(best.status()).isEqualTo(Status.CONVERGED);
    assertThat(best.point())
        .containsExactly(Vectors.joined(expected, DIFFERENCES.times(expected)), within(1e-6));
  }

  /** With (x - 3)^2 / 2, z^2 and x + 1 = z at a penalty of 5, as the paper's (65) has it. */
  @Test
  void peacemanAndRachfordUpdateThePricesTwice() {
    double x = 0;
    double z = 0;
    double price = 0;
    for (int iteration = 1; iteration <= 3; iteration++) {
      x = (3 - price + 5 * (z - 1)) / 6;
      price += 5 * (x + 1 - z);
      z = (price + 5 * (x + 1)) / 7;
      price += 5 * (x + 1 - z);
    }

    Minimum third =
        AlternatingDirections.peacemanRachford()
            .withPenalties(k -> new double[] {5})
            .minimize(
                Term.of(Prox.squaredL2(1).translated(new double[] {3}), 1),
                new double[] {1},
                Term.of(Prox.squaredL2(2), 1),
                OPTIONS.withMaxIterations(3));

    assertThat(third.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(third.point()).containsExactly(new double[] {x, z}, within(1e-12));
  }

  @Test
  void setsThatDoNotMeetNeverConverge() {
    Minimum apart =
        AlternatingDirections.create()
            .minimize(
                Term.of(Box.of(1, 0, 1), 1),
                new double[1],
                Term.of(Box.of(1, 2, 3), 1),
                OPTIONS.withMaxIterations(500));

    assertThat(apart.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(apart.point()).containsExactly(1, 2);
  }

  @Test
  void badSettingsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AlternatingDirections.create().withRelaxation(2))
        .withMessageContaining("factor");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                AlternatingDirections.create()
                    .withPenalties(k -> new double[5])
                    .minimize(MISFIT, new double[5], Term.of(Prox.l1(1), 5), OPTIONS))
        .withMessageContaining("a penalty is 0.0");
  }
}
