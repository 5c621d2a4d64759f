package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluice.Backend;
import org.sluice.kernel.paths.PathColumns;
import org.sluice.kernel.paths.PathSchur;

/** What every {@link PathSchur} does. Solutions are planted, so they are known exactly. */
public abstract class PathSchurContract {
  private final Backend backend;
  private final Kernels kernels;
  private final Random random = new Random(1);

  protected PathSchurContract(Backend backend) {
    this.backend = backend;
    kernels = Backends.open(backend, 2);
  }

  @AfterEach
  void closeKernels() {
    kernels.close();
  }

  /** A narrow window of links for each block makes the Schur complement sparse. */
  @ParameterizedTest
  @CsvSource({"0,0,1", "0,3,3", "4,0,1", "5,4,4", "300,70,70", "3000,450,450", "900,1500,6"})
  void recoversPlantedSolutionsFromAnyGuess(int blocks, int links, int window) {
    PathColumns matrix = TestColumns.random(random, blocks, links, window);
    try (PathSchur schur = kernels.pathSchur(matrix)) {
      for (int round = 0; round < 2; round++) {
        double[] curvature = random.doubles(matrix.columns(), 0.1, 10).toArray();
        double[] x = random.doubles(matrix.columns(), -1, 1).toArray();
        double[] y = random.doubles(matrix.rows(), -1, 1).toArray();
        double[] force = TestColumns.multiplyTransposed(matrix, y);
        Arrays.setAll(force, j -> curvature[j] * x[j] - force[j]);
        double[] dx = random.doubles(x.length).toArray();
        double[] dy = random.doubles(y.length).toArray();

        schur.factorize(curvature);
        schur.solve(force, TestColumns.multiply(matrix, x), new double[y.length], dx, dy);

        assertThat(dx).containsExactly(x, within(1e-10));
        assertThat(dy).containsExactly(y, within(1e-10));
      }
    }
  }

  @Test
  void subtractsBothProducts() {
    PathColumns matrix = TestColumns.random(random, 3000, 60, 60);
    double[] x = random.doubles(matrix.columns()).toArray();
    double[] y = random.doubles(matrix.rows()).toArray();
    double[] byRow = TestColumns.multiply(matrix, x);
    double[] byColumn = TestColumns.multiplyTransposed(matrix, y);
    try (PathSchur schur = kernels.pathSchur(matrix)) {
      schur.subtractProducts(x, y, byRow, byColumn);
    }
    assertThat(byRow).containsExactly(new double[y.length], within(1e-11));
    assertThat(byColumn).containsExactly(new double[x.length], within(1e-11));
  }

  /** S is 1e-12 here, and the difference of two numbers near 1e12 if it is formed naively. */
  @Test
  void losesNothingWhereOneColumnOfABlockOutweighsTheOther() {
    var matrix =
        new PathColumns(new int[] {0, 2}, new int[] {0, 0, 1}, new int[1], new double[] {1}, 1);
    double[] dx = new double[2];
    double[] dy = new double[2];
    try (PathSchur schur = kernels.pathSchur(matrix)) {
      schur.factorize(new double[] {1e12, 1e-12});
      schur.solve(new double[2], new double[] {0, 1e-12}, new double[2], dx, dy);
    }
    assertThat(dx).containsExactly(new double[] {-1e-12, 1e-12}, within(1e-26));
    assertThat(dy).containsExactly(new double[] {-1, 1}, within(1e-14));
  }

  @Test
  void aDependentLinkKeepsItsGuess() {
    var matrix =
        new PathColumns(new int[1], new int[] {0, 2}, new int[] {0, 1}, new double[] {1, 1}, 2);
    double[] dx = new double[1];
    double[] dy = {7, 7};
    try (PathSchur schur = kernels.pathSchur(matrix)) {
      schur.factorize(new double[] {1});
      schur.solve(new double[1], new double[] {3, 3}, new double[2], dx, dy);
    }
    assertThat(dx).containsExactly(3);
    assertThat(dy).containsExactlyInAnyOrder(7, -4);
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    PathColumns matrix = TestColumns.random(random, 5000, 100, 100);
    double[] curvature = random.doubles(matrix.columns(), 0.1, 10).toArray();
    double[][] dx = new double[2][matrix.columns()];
    for (int run = 0; run < 2; run++) {
      try (Kernels own = Backends.open(backend, 1 + 2 * run);
          PathSchur schur = own.pathSchur(matrix)) {
        double[] zeros = new double[matrix.rows()];
        schur.factorize(curvature);
        schur.solve(curvature, zeros, zeros, dx[run], zeros.clone());
      }
    }
    assertThat(dx[0]).isEqualTo(dx[1]);
  }

  @Test
  void refusesBadArgumentsAndCallsOutOfTurn() {
    int[] starts = {0, 1};
    double[] one = {1};
    assertRefused("link is 1,", () -> new PathColumns(starts, starts, new int[] {1}, one, 1));
    assertRefused(
        "blockStart is 0,", () -> new PathColumns(new int[2], starts, new int[1], one, 1));
    assertRefused(
        "blockStart is 2,", () -> new PathColumns(new int[] {0, 2}, starts, new int[1], one, 1));
    PathSchur schur = kernels.pathSchur(new PathColumns(starts, starts, new int[1], one, 1));
    double[] two = new double[2];
    assertRefused("curvature has", () -> schur.factorize(two));
    assertRefused("dy has", () -> schur.solve(one, two, two, one, one));
    assertRefused("byRow has", () -> schur.subtractProducts(one, two, one, one));
    assertThatIllegalStateException().isThrownBy(() -> schur.solve(one, two, two, one, two));
    kernels.cancel();
    assertThatThrownBy(() -> schur.factorize(one)).isInstanceOf(CancellationException.class);
    schur.close();
    assertThatIllegalStateException().isThrownBy(() -> schur.factorize(one));
  }
}
