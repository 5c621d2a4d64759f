package org.sluice.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.linalg.TestMatrices.box;
import static org.sluice.linalg.TestMatrices.grid;
import static org.sluice.linalg.TestMatrices.twoByTwo;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sluice.Backend;
import org.sluice.SolveOptions;

/** What a user of {@link SparseCholesky} sees, on any backend. */
public abstract class SparseCholeskyUsage {
  private final SolveOptions options;

  protected SparseCholeskyUsage(Backend backend) {
    options = SolveOptions.defaults().withBackend(backend).withThreads(2);
  }

  @Test
  void solvesManyMatricesOfOnePatternAndLeavesTheRightHandSide() {
    double[] planted = new Random(1).doubles(900, -1, 1).toArray();
    try (SparseCholesky cholesky = SparseCholesky.analyze(grid(30, 0), 1000, options)) {
      for (double shift : new double[] {0.01, 1, 100}) {
        SparseMatrix matrix = grid(30, shift);
        double[] b = matrix.times(planted);

        cholesky.factorize(matrix);

        assertThat(cholesky.solve(b)).containsExactly(planted, within(1e-11));
        assertThat(b).isEqualTo(matrix.times(planted));
      }
      assertThat(cholesky.backend()).isEqualTo(options.backend());
      assertThat(cholesky.nonzeros())
          .as("between A's triangle and its band")
          .isBetween(2640L, 27_000L);
    }
  }

  @Test
  void solvesTheEmptySystem() {
    SparseMatrix empty = SparseMatrix.builder(0, 0).build();
    try (SparseCholesky cholesky = SparseCholesky.analyze(empty, options)) {
      cholesky.factorize(empty);

      assertThat(cholesky.solve(new double[0])).isEmpty();
    }
  }

  @Test
  void refusesAnIndefiniteMatrixAndTakesTheNext() {
    try (SparseCholesky cholesky = SparseCholesky.analyze(twoByTwo(0, 0, 0), options)) {
      assertThatExceptionOfType(NotPositiveDefiniteException.class)
          .isThrownBy(() -> cholesky.factorize(twoByTwo(1, 0, -1)))
          .withMessageContaining("row 1")
          .satisfies(failure -> assertThat(failure.row()).isEqualTo(1));
      assertThatIllegalStateException().isThrownBy(() -> cholesky.solve(new double[2]));

      cholesky.factorize(twoByTwo(4, 1, 3));

      assertThat(cholesky.solve(new double[] {6, 7}))
          .containsExactly(new double[] {1, 2}, within(1e-15));
    }
  }

  @Test
  void refusesASingularLaplacianUnlessGuarded() {
    SparseMatrix laplacian = grid(40, 0);
    double[] b = new double[1600];
    b[0] = 1;
    b[1599] = -1;
    try (SparseCholesky cholesky = SparseCholesky.analyze(laplacian, options)) {
      assertThatExceptionOfType(NotPositiveDefiniteException.class)
          .isThrownBy(() -> cholesky.factorize(laplacian));

      int[] replaced = cholesky.factorizeGuarded(laplacian, 1e-10);
      double[] x = cholesky.solve(b);

      assertThat(replaced).hasSize(1);
      assertThat(x[replaced[0]]).isZero();
      assertThat(laplacian.times(x)).containsExactly(b, within(1e-11));
    }
  }

  @Test
  void refusesAsymmetryBeyondRounding() {
    SparseMatrix full = twoByTwo(4, 1, 3);
    try (SparseCholesky cholesky = SparseCholesky.analyze(full, options)) {
      cholesky.factorize(full.withValues(new double[] {4, 1, Math.nextUp(1.0), 3}));

      assertThatIllegalArgumentException()
          .isThrownBy(() -> cholesky.factorize(full.withValues(new double[] {4, 1, 2, 3})))
          .withMessageEndingWith("not symmetric: entry (1, 0) is 1.0, but (0, 1) is 2.0");
    }
    SparseMatrix upper = SparseMatrix.builder(2, 2).add(0, 0, 4).add(0, 1, 1).add(1, 1, 3).build();
    try (SparseCholesky cholesky = SparseCholesky.analyze(upper, options)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> cholesky.factorize(upper))
          .withMessageContaining("store both triangles");
    }
  }

  @Test
  void namesWhatIsWrongWithAnArgument() {
    SparseMatrix matrix = twoByTwo(4, 1, 3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparseCholesky.analyze(SparseMatrix.builder(2, 3).build(), options))
        .withMessageContaining("2 x 3, but must be square");
    try (SparseCholesky cholesky = SparseCholesky.analyze(matrix, options)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> cholesky.factorize(SparseMatrix.builder(2, 2).build()))
          .withMessageContaining("column 0 stores other rows");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> cholesky.factorize(grid(2, 1)))
          .withMessageContaining("of order 2");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> cholesky.factorizeGuarded(matrix, Double.NaN))
          .withMessageContaining("tolerance");
      cholesky.factorize(matrix);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> cholesky.solve(new double[] {0, Double.NaN}))
          .withMessageContaining("b[1] is NaN");
    }
  }

  @Test
  void anInterruptStopsAndClosesIt() {
    SparseMatrix matrix = grid(5, 1);
    try (SparseCholesky cholesky = SparseCholesky.analyze(matrix, options)) {
      Thread.currentThread().interrupt();
      try {
        assertThatExceptionOfType(CancellationException.class)
            .isThrownBy(() -> cholesky.factorize(matrix))
            .withMessageContaining("interrupted");
      } finally {
        assertThat(Thread.interrupted()).as("the thread is still interrupted").isTrue();
      }
      assertThatIllegalStateException().isThrownBy(() -> cholesky.factorize(matrix));
    }
  }

  @Test
  @Timeout(10)
  void theTimeLimitStopsALongAnalysis() {
    SparseMatrix cube = box(55, 55, 55, 1);
    SolveOptions hurried = options.withTimeLimit(Duration.ofMillis(30));

    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> SparseCholesky.analyze(cube, Integer.MAX_VALUE, hurried))
        .withMessageContaining("time limit");
  }
}
