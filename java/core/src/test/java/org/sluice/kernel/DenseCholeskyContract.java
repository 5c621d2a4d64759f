package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;

/** What every {@link DenseCholesky} does. Solutions are planted, so they are known exactly. */
public abstract class DenseCholeskyContract {
  private final Kernels kernels;
  private final Random random = new Random(1);

  protected DenseCholeskyContract(Backend backend) {
    kernels = Backends.open(backend, 2);
  }

  @AfterEach
  void closeKernels() {
    kernels.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 33, 130, 801})
  void recoversPlantedSolutionsOfOneMatrixAfterAnother(int order) {
    try (DenseCholesky cholesky = kernels.denseCholesky(order)) {
      for (int round = 0; round < 2; round++) {
        double[] matrix = dominantMatrix(order);
        double[] original = matrix.clone();
        double[] planted = random.doubles(order, -1, 1).toArray();
        double[] x = multiply(matrix, planted);

        assertThat(cholesky.factorize(matrix, new double[order])).isZero();
        cholesky.solve(x);

        assertThat(x).containsExactly(planted, within(1e-12));
        assertThat(Arrays.equals(matrix, original)).as("the matrix is unchanged").isTrue();
      }
    }
  }

  @Test
  void groundsTheLastNodeOfASingularLaplacian() {
    // A path of unit resistors: one unit of current drops the potential by one at each step.
    int order = 150;
    double[] laplacian = new double[order * order];
    double[] potentials = new double[order];
    for (int node = 0; node + 1 < order; node++) {
      laplacian[node * order + node] += 1;
      laplacian[node * order + node + 1] = -1;
      laplacian[(node + 1) * order + node + 1] += 1;
      potentials[node] = order - 1 - node;
    }
    double[] floors = new double[order];
    Arrays.fill(floors, 1e-10);
    double[] x = multiply(laplacian, potentials);

    try (DenseCholesky cholesky = kernels.denseCholesky(order)) {
      assertThat(cholesky.factorize(laplacian, floors)).isEqualTo(1);
      cholesky.solve(x);
    }
    assertThat(x).containsExactly(potentials, within(1e-9));
  }

  @Test
  void solvesAsIfRowsWithBadPivotsWereAbsent() {
    int order = 200;
    int belowFloor = 3;
    int negative = 64;
    int notANumber = 150;
    double[] matrix = dominantMatrix(order);
    double[] planted = random.doubles(order, -1, 1).toArray();
    planted[belowFloor] = planted[negative] = planted[notANumber] = 0;
    double[] x = multiply(matrix, planted);
    double[] floors = new double[order];
    floors[belowFloor] = order;
    floors[negative] = Double.NEGATIVE_INFINITY;
    matrix[negative * order + negative] = -1;
    matrix[10 * order + notANumber] = Double.NaN;

    try (DenseCholesky cholesky = kernels.denseCholesky(order)) {
      assertThat(cholesky.factorize(matrix, floors)).isEqualTo(3);
      cholesky.solve(x);
    }
    assertThat(x).containsExactly(planted, within(1e-12));
  }

  @Test
  @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anotherThreadCanCancelAndNoHalfFactorIsLeft() {
    int order = 600;
    double[] matrix = dominantMatrix(order);
    try (DenseCholesky cholesky = kernels.denseCholesky(order)) {
      CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS).execute(kernels::cancel);
      assertThatThrownBy(
              () -> {
                while (true) {
                  cholesky.factorize(matrix, new double[order]);
                }
              })
          .isInstanceOf(CancellationException.class);
      assertThatIllegalStateException().isThrownBy(() -> cholesky.solve(new double[order]));
    }
  }

  @Test
  void namesTheArgumentOfTheWrongSize() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kernels.denseCholesky(-1))
        .withMessageContaining("order is -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kernels.denseCholesky(DenseCholesky.MAX_ORDER + 1));
    try (DenseCholesky cholesky = kernels.denseCholesky(2)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> cholesky.factorize(new double[3], new double[2]))
          .withMessage("lowerColumnMajor has 3 entries, but needs 4");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> cholesky.factorize(new double[4], new double[1]))
          .withMessageContaining("pivotFloor");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> cholesky.solve(new double[3]))
          .withMessageContaining("rhs");
    }
  }

  @Test
  void refusesToSolveBeforeFactorizingAndAfterClosing() {
    DenseCholesky cholesky = kernels.denseCholesky(1);
    assertThatIllegalStateException().isThrownBy(() -> cholesky.solve(new double[1]));
    cholesky.factorize(new double[] {4}, new double[1]);
    cholesky.close();
    cholesky.close();
    assertThatIllegalStateException().isThrownBy(() -> cholesky.solve(new double[1]));
    assertThatIllegalStateException()
        .isThrownBy(() -> cholesky.factorize(new double[1], new double[1]));
  }

  /** Returns a diagonally dominant matrix with NaN above the diagonal, where nobody may read. */
  private double[] dominantMatrix(int order) {
    double[] matrix = random.doubles((long) order * order, -1, 1).toArray();
    for (int j = 0; j < order; j++) {
      Arrays.fill(matrix, j * order, j * order + j, Double.NaN);
      matrix[j * order + j] = order;
    }
    return matrix;
  }

  private static double[] multiply(double[] lower, double[] x) {
    double[] product = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        product[i] += lower[Math.min(i, j) * x.length + Math.max(i, j)] * x[j];
      }
    }
    return product;
  }
}
