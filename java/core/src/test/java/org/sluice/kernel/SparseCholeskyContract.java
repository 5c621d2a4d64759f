package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;

/** What every {@link SparseCholeskyKernel} does. */
public abstract class SparseCholeskyContract {
  private static final double GUARD = 1e-10;

  private final Kernels kernels;
  private final Random random = new Random(1);

  protected SparseCholeskyContract(Backend backend) {
    kernels = Backends.open(backend, 2);
  }

  @AfterEach
  void closeKernels() {
    kernels.close();
  }

  @ParameterizedTest
  @CsvSource({"0,0,0", "1,0,0", "30,0,0", "30,20,0", "200,400,0", "500,600,2", "700,9000,0"})
  void agreesWithDenseCholesky(int order, int edges, int hubs) {
    var matrix = SymmetricEntries.random(random, order, edges, hubs).plusIdentity();
    double[] b = random.doubles(order, -1, 1).toArray();
    double[] expected = b.clone();
    try (Kernels java = Backends.open(Backend.JAVA, 1);
        DenseCholesky dense = java.denseCholesky(order)) {
      dense.factorize(matrix.dense(), new double[order]);
      dense.solve(expected);
    }

    for (Ordering ordering : Ordering.values()) {
      assertThat(solve(kernels, matrix, ordering, b)).containsExactly(expected, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"1,0,1", "30,40,10", "300,500,150", "600,9000,590", "900,12000,400"})
  void solvesQuasiDefiniteSystems(int order, int edges, int negatives) {
    var matrix = new SymmetricEntries(order);
    int positives = order - negatives;
    for (int node = 0; node < order; node++) {
      matrix.add(node, node, node < positives ? 1 : -1);
    }
    for (int edge = 0; edge < edges; edge++) {
      int first = random.nextInt(order);
      int second = random.nextInt(order);
      if ((first < positives) != (second < positives)) {
        matrix.add(first, second, random.nextDouble(-3, 3));
      } else if (first != second) {
        matrix.join(first, second, first < positives ? 1 : -1);
      }
    }
    double[] planted = random.doubles(order, -1, 1).toArray();

    for (Ordering ordering : Ordering.values()) {
      double[] x = matrix.times(planted);
      try (SparseCholeskyKernel factor =
          kernels.sparseCholesky(
              order,
              matrix.rows(),
              matrix.columns(),
              ordering,
              1,
              negatives,
              new int[] {0, order / 2})) {
        assertThat(factor.factorize(matrix.values(), GUARD)).isEmpty();
        factor.solve(x);
      }
      assertThat(x).containsExactly(planted, within(1e-11));
    }
  }

  /** Greedy orders take the border's nodes early, for their low degree, and so join all blocks. */
  @Test
  void aBorderComesLastIfThatSavesWork() {
    int inner = 12 * 40;
    var matrix = new SymmetricEntries(inner + 150).plusIdentity();
    for (int node = 0; node < inner; node++) {
      for (int other = node / 40 * 40; other < node; other++) {
        matrix.join(node, other, 1);
      }
    }
    for (int node = inner; node < matrix.order; node++) {
      for (int block = 0; block < 12; block++) {
        matrix.join(node, 40 * block + random.nextInt(40), 1);
      }
    }
    int[] border = IntStream.range(inner, matrix.order).toArray();

    try (SparseCholeskyKernel factor =
        kernels.sparseCholesky(
            matrix.order, matrix.rows(), matrix.columns(), Ordering.AUTOMATIC, 1e-9, 0, border)) {
      assertThat(factor.nonzeros())
          .isLessThanOrEqualTo(12 * 40 * 41 / 2 + inner * 150 + 150 * 151 / 2);
    }
  }

  @ParameterizedTest
  @EnumSource
  void reusesOneAnalysisForManyMatrices(Ordering ordering) {
    var matrix = SymmetricEntries.grid(13, 12, 11).plusIdentity();
    try (SparseCholeskyKernel cholesky = analyze(kernels, matrix, ordering)) {
      for (double scale : new double[] {1, 1e-30, 1e30}) {
        double[] values = Arrays.stream(matrix.values()).map(value -> scale * value).toArray();
        double[] original = values.clone();
        double[] planted = random.doubles(matrix.order, -1, 1).toArray();
        double[] x = Arrays.stream(matrix.times(planted)).map(value -> scale * value).toArray();

        assertThat(cholesky.factorize(values, GUARD)).isEmpty();
        cholesky.solve(x);

        assertThat(x).containsExactly(planted, within(1e-12));
        assertThat(values).isEqualTo(original);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"494_bus", "bcsstk01", "bcsstk13", "LFAT5", "pts5ldd03"})
  void isBackwardStableOnPublicMatrices(String name) throws IOException {
    var matrix = SymmetricEntries.matrixMarket(name);
    double[] b = matrix.times(random.doubles(matrix.order, -1, 1).toArray());

    for (Ordering ordering : Ordering.values()) {
      assertThat(matrix.backwardError(solve(kernels, matrix, ordering, b), b)).isLessThan(1e-14);
    }
  }

  @Test
  void countsTheNonzerosAndFlopsOfACycle() {
    var cycle = new SymmetricEntries(50);
    for (int node = 0; node < 50; node++) {
      cycle.join(node, (node + 1) % 50, 1);
    }
    // In any order, each column has three entries but for the last two.
    try (SparseCholeskyKernel cholesky = analyze(kernels, cycle, Ordering.AUTOMATIC)) {
      assertThat(cholesky.nonzeros()).isEqualTo(48 * 3 + 2 + 1);
      assertThat(cholesky.flops()).isEqualTo(48 * 9 + 4 + 1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void groundsOneNodeInEachComponentOfALaplacian(Ordering ordering) {
    // The even nodes form one component and the odd nodes another, but the last is isolated.
    var laplacian = new SymmetricEntries(1201);
    for (int node = 2; node < 1200; node++) {
      for (int edge = 0; edge < 4; edge++) {
        laplacian.join(node, node - 2 - 2 * random.nextInt(node / 2), random.nextDouble(0.1, 1));
      }
    }
    double[] b = laplacian.times(random.doubles(1201, -1, 1).toArray());
    double[] x = b.clone();
    try (SparseCholeskyKernel cholesky = analyze(kernels, laplacian, ordering)) {
      int[] replaced = cholesky.factorize(laplacian.values(), GUARD);
      cholesky.solve(x);

      assertThat(replaced).hasSize(3).isSorted().endsWith(1200);
      assertThat(replaced[0] % 2).isNotEqualTo(replaced[1] % 2);
      assertThat(Arrays.stream(replaced).allMatch(unknown -> x[unknown] == 0)).isTrue();
      assertThat(laplacian.backwardError(x, b)).isLessThan(1e-11);
    }
  }

  @Test
  void solvesAsIfANegativePivotsRowAndColumnWereAbsent() {
    var matrix = SymmetricEntries.grid(9, 9, 9).plusIdentity().add(400, 400, -100);
    double[] planted = random.doubles(matrix.order, -1, 1).toArray();
    planted[400] = 0;
    double[] x = matrix.times(planted);
    x[400] = 12345;
    try (SparseCholeskyKernel cholesky = analyze(kernels, matrix, Ordering.AUTOMATIC)) {
      assertThat(cholesky.factorize(matrix.values(), 0)).containsExactly(400);
      cholesky.solve(x);
    }

    assertThat(x).containsExactly(planted, within(1e-12));
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    var matrix = SymmetricEntries.grid(16, 16, 16).plusIdentity();
    double[] b = random.doubles(matrix.order, -1, 1).toArray();
    double[] expected = solve(kernels, matrix, Ordering.AUTOMATIC, b);

    for (int threads : new int[] {1, 2, 5}) {
      try (Kernels other = Backends.open(kernels.backend(), threads)) {
        assertThat(solve(other, matrix, Ordering.AUTOMATIC, b)).isEqualTo(expected);
      }
    }
  }

  @Test
  void rejectsBadPatterns() {
    int[] zero = {0};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kernels.sparseCholesky(2, zero, new int[] {2}, Ordering.AUTOMATIC, 1))
        .withMessageContaining("[0, 2)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kernels.sparseCholesky(2, new int[] {-1}, zero, Ordering.AUTOMATIC, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kernels.sparseCholesky(2, zero, new int[2], Ordering.AUTOMATIC, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kernels.sparseCholesky(-1, zero, zero, Ordering.AUTOMATIC, 1))
        .withMessageContaining("order");
  }

  @Test
  void rejectsWrongLengthsAndCallsOutOfTurn() {
    var matrix = new SymmetricEntries(2).plusIdentity();
    SparseCholeskyKernel cholesky = analyze(kernels, matrix, Ordering.AUTOMATIC);

    assertThatIllegalStateException().isThrownBy(() -> cholesky.solve(new double[2]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cholesky.factorize(new double[3], 0))
        .withMessageContaining("values");
    assertThat(cholesky.factorize(new double[] {Double.NaN, 1}, 0)).containsExactly(0);
    assertThatIllegalArgumentException().isThrownBy(() -> cholesky.solve(new double[1]));
    cholesky.close();
    cholesky.close();
    assertThatIllegalStateException().isThrownBy(() -> cholesky.solve(new double[2]));
    assertThatIllegalStateException().isThrownBy(() -> cholesky.factorize(new double[2], 0));
  }

  @Test
  void aCancelledFactorizationLeavesNothingToSolveWith() {
    var matrix = SymmetricEntries.grid(12, 12, 12).plusIdentity();
    try (SparseCholeskyKernel cholesky = analyze(kernels, matrix, Ordering.AUTOMATIC)) {
      cholesky.factorize(matrix.values(), 0);
      kernels.cancel();

      assertThatThrownBy(() -> cholesky.factorize(matrix.values(), 0))
          .isInstanceOf(CancellationException.class);
      assertThatIllegalStateException().isThrownBy(() -> cholesky.solve(new double[matrix.order]));
    }
  }

  private static SparseCholeskyKernel analyze(
      Kernels kernels, SymmetricEntries matrix, Ordering ordering) {
    return kernels.sparseCholesky(matrix.order, matrix.rows(), matrix.columns(), ordering, 1);
  }

  private static double[] solve(
      Kernels kernels, SymmetricEntries matrix, Ordering ordering, double[] b) {
    try (SparseCholeskyKernel cholesky = analyze(kernels, matrix, ordering)) {
      assertThat(cholesky.factorize(matrix.values(), 0)).isEmpty();
      double[] x = b.clone();
      cholesky.solve(x);
      return x;
    }
  }
}
