package org.sluice.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.linalg.TestMatrices.grid;
import static org.sluice.linalg.TestMatrices.twoByTwo;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;

final class ConjugateGradientsTest {
  private final ConjugateGradients plain = ConjugateGradients.create();
  private final SolveOptions options =
      SolveOptions.defaults().withGap(1e-10).withBackend(Backend.JAVA);
  private final SparseMatrix matrix = grid(20, 0.1);
  private final double[] planted = new Random(1).doubles(400, -1, 1).toArray();
  private final double[] b = matrix.times(planted);

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-250, 1e250})
  void convergesWithinTheChebyshevBoundAtAnyScale(double scale) {
    // The eigenvalues lie in [0.1, 8.1], so the root of the condition number is at most 9.
    int bound = (int) Math.ceil(Math.log(2 * 9 / 1e-10) / Math.log((9 + 1.0) / (9 - 1)));

    LinearSolution solution = plain.solve(matrix, times(scale, b), options);

    assertThat(solution.status()).isEqualTo(Status.CONVERGED);
    assertThat(solution.iterations()).isLessThanOrEqualTo(bound);
    assertThat(times(1 / scale, solution.point())).containsExactly(planted, within(1e-7));
  }

  @Test
  void takesOneIterationForEachDistinctEigenvalue() {
    LinearOperator threeValues =
        LinearOperator.square(400, (x, result) -> Arrays.setAll(result, i -> (1 + i % 3) * x[i]));

    assertThat(plain.solve(threeValues, b, options).iterations()).isEqualTo(3);
  }

  @Test
  void jacobiUndoesBadScaling() {
    SparseMatrix scaled = twoByTwo(1e12, 0, 1e-3);
    ConjugateGradients method =
        plain.withPreconditioner(ConjugateGradients.jacobi(scaled.diagonal()));

    LinearSolution solution = method.solve(scaled, new double[] {1e12, 2e-3}, options);

    assertThat(solution.iterations()).isEqualTo(1);
    assertThat(solution.point()).containsExactly(new double[] {1, 2}, within(1e-14));
  }

  @Test
  void aNearbyFactorizationLeavesFewIterations() {
    try (SparseCholesky cholesky = SparseCholesky.analyze(matrix, options)) {
      cholesky.factorize(grid(20, 0.11));

      LinearSolution solution =
          plain.withPreconditioner(cholesky.inverse()).solve(matrix, b, options);

      assertThat(solution.status()).isEqualTo(Status.CONVERGED);
      assertThat(solution.iterations()).isLessThanOrEqualTo(7);
    }
  }

  @Test
  void needsNoIterationFromTheSolutionOrForAZeroRightHandSide() {
    assertThat(plain.solve(matrix, b, planted, options).iterations()).isZero();

    LinearSolution zero = plain.solve(matrix, new double[400], planted, options);

    assertThat(zero.status()).isEqualTo(Status.CONVERGED);
    assertThat(zero.point()).containsOnly(0);
  }

  @Test
  void atTheIterationLimitReportsTheTrueResidualAndLeavesItsArguments() {
    double[] start = new double[400];

    LinearSolution solution = plain.solve(matrix, b, start, options.withMaxIterations(5));

    double[] image = matrix.times(solution.point());
    double squares = IntStream.range(0, 400).mapToDouble(i -> Math.pow(b[i] - image[i], 2)).sum();
    double expected = Math.sqrt(squares / Arrays.stream(b).map(entry -> entry * entry).sum());
    assertThat(solution.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(solution.iterations()).isEqualTo(5);
    assertThat(solution.relativeResidual()).isCloseTo(expected, within(1e-14)).isLessThan(0.1);
    assertThat(start).containsOnly(0);
    assertThat(b).isEqualTo(matrix.times(planted));
  }

  @Test
  void stallsRatherThanClaimAGapBelowRounding() {
    LinearSolution solution = plain.solve(matrix, planted, options.withGap(1e-25));

    assertThat(solution.status()).isEqualTo(Status.STALLED);
    assertThat(solution.relativeResidual()).isBetween(1e-25, 1e-13);
  }

  @Test
  void stallsOnAnIndefiniteOrBrokenOperator() {
    LinearOperator broken =
        LinearOperator.square(2, (x, result) -> Arrays.fill(result, Double.NaN));
    double[] ones = {1, 1};

    assertThat(plain.solve(twoByTwo(1, 0, -2), ones, options).status()).isEqualTo(Status.STALLED);
    assertThat(plain.solve(broken, ones, options).status()).isEqualTo(Status.STALLED);
  }

  @Test
  void stopsForTheClockTheListenerAndAnInterrupt() {
    SolveOptions hurried = options.withTimeLimit(Duration.ZERO);
    SolveOptions content = options.withListener(progress -> progress.infeasibility() > 1e-3);

    assertThat(plain.solve(matrix, b, hurried).status()).isEqualTo(Status.TIME_LIMIT);
    LinearSolution cancelled = plain.solve(matrix, b, content);
    assertThat(cancelled.status()).isEqualTo(Status.CANCELLED);
    assertThat(cancelled.relativeResidual()).isBetween(1e-5, 1e-3);

    Thread.currentThread().interrupt();
    Status status = plain.solve(matrix, b, options).status();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(Status.INTERRUPTED);
  }

  @Test
  void namesWhatIsWrongWithAnArgument() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plain.solve(matrix, new double[3], options))
        .withMessage("b has 3 entries, but needs 400");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plain.withPreconditioner(grid(2, 1)).solve(matrix, b, options))
        .withMessage("the preconditioner is 4 x 4, but must be 400 x 400");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConjugateGradients.jacobi(new double[] {1, 0}))
        .withMessageContaining("diagonal[1] is 0.0");
  }

  private static double[] times(double scale, double[] vector) {
    return Arrays.stream(vector).map(entry -> scale * entry).toArray();
  }
}
