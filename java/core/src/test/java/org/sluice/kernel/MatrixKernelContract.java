package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluice.Backend;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.MatrixKernel;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.SparseMatrix;
import org.sluice.linalg.storage.Storage;

/** What every {@link MatrixKernel} does, beside sums over a plain array. */
public abstract class MatrixKernelContract {
  private final Kernels kernels;
  private final Random random = new Random(1);

  protected MatrixKernelContract(Backend backend) {
    kernels = Backends.open(backend, 2);
  }

  @AfterEach
  void closeKernels() {
    kernels.close();
  }

  private static StoredMatrix stored(double[][] columns, int rows, double density) {
    SparseMatrix.Builder sparse = SparseMatrix.builder(rows, columns.length);
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < rows; i++) {
        if (columns[j][i] != 0) {
          sparse.add(i, j, columns[j][i]);
        }
      }
    }
    return density < 1
        ? Storage.of(sparse.build())
        : StoredMatrix.dense(
            rows, columns.length, Arrays.stream(columns).flatMapToDouble(Arrays::stream).toArray());
  }

  private static double[] mix(double[][] columns, double[] x, int rows) {
    double[] sum = new double[rows];
    IntStream.range(0, x.length).forEach(j -> Vectors.add(sum, x[j], columns[j]));
    return sum;
  }

  private static double[] dots(double[][] columns, double[] y) {
    return Arrays.stream(columns).mapToDouble(column -> Vectors.dot(column, y)).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1",
    "7, 0, 1",
    "9, 5, 0",
    "40, 30, 1",
    "40, 30, 0.2",
    "601, 290, 1",
    "601, 290, 0.4"
  })
  void multipliesAndSolvesModelsOfOneSelectionAfterAnother(int rows, int count, double density) {
    double[][] columns = new double[count][];
    Arrays.setAll(
        columns,
        j ->
            random
                .doubles(rows, -1, 1)
                .map(entry -> random.nextDouble() < density ? entry : 0)
                .toArray());
    try (MatrixKernel kernel = kernels.matrix(stored(columns, rows, density))) {
      assertThat(kernel.squares())
          .containsExactly(
              Arrays.stream(columns).mapToDouble(column -> Vectors.dot(column, column)).toArray(),
              within(1e-11));
      for (int every : new int[] {2, 2, 1}) {
        double[] x =
            IntStream.range(0, count)
                .mapToDouble(j -> j % every == 0 ? random.nextGaussian() : 0)
                .toArray();
        double[] y = random.doubles(rows).toArray();
        double[] byColumn = DoubleList.filled(count, Double.NaN);
        double[] byRow = DoubleList.filled(rows, Double.NaN);
        kernel.times(x, byRow);
        kernel.transposeTimes(y, byColumn);

        assertThat(byRow).containsExactly(mix(columns, x, rows), within(1e-11));
        assertThat(byColumn).containsExactly(dots(columns, y), within(1e-11));
        int[] chosen = IntStream.range(0, count).filter(j -> j % every == 0).toArray();
        double[] diagonal = kernel.select(chosen, y);
        double[][] selected =
            Arrays.stream(chosen).mapToObj(j -> columns[j]).toArray(double[][]::new);
        assertThat(diagonal)
            .containsExactly(
                Arrays.stream(selected)
                    .mapToDouble(column -> Vectors.dot(column, Vectors.products(column, y)))
                    .toArray(),
                within(1e-11));
        assertSweepsEndAtAMinimum(kernel, selected, y);
        assertGramIsThatOf(kernel, selected, y);
      }
    }
  }

  private void assertSweepsEndAtAMinimum(
      MatrixKernel kernel, double[][] selected, double[] weights) {
    double[] first = random.doubles(weights.length, -1, 1).toArray();
    double[] dual = first.clone();
    double[] x = new double[selected.length];
    double[] penalty = random.ints(x.length, 0, 3).asDoubleStream().toArray();

    assertThat(kernel.sweep(x, dual, penalty, 0.3, 0.5, 1e-11, 5000)).isBetween(1, 5000);

    assertThat(dual)
        .containsExactly(
            Vectors.plus(first, 1, Vectors.products(weights, mix(selected, x, weights.length))),
            within(1e-10));
    double[] gradient = dots(selected, dual);
    for (int j = 0; j < x.length; j++) {
      double slope = gradient[j] + penalty[j] * (0.5 * x[j] + 0.3 * Math.signum(x[j]));
      assertThat(Math.abs(slope)).isLessThan(1e-8 + (x[j] == 0 ? 0.3 * penalty[j] : 0));
    }
  }

  private void assertGramIsThatOf(MatrixKernel kernel, double[][] selected, double[] weights) {
    double[] x =
        IntStream.range(0, selected.length)
            .mapToDouble(j -> j % 3 == 1 ? 0 : random.nextGaussian())
            .toArray();
    double[] product = new double[x.length];
    kernel.formGram();
    kernel.gramTimes(x, product);
    assertThat(product)
        .containsExactly(
            dots(selected, Vectors.products(weights, mix(selected, x, weights.length))),
            within(1e-10));

    int[] face = IntStream.range(0, x.length).filter(j -> j % 3 != 1).toArray();
    double[] rhs = Arrays.stream(face).mapToDouble(j -> product[j] + 2 * x[j]).toArray();
    kernel.solveFace(face, DoubleList.filled(face.length, 2), rhs);
    assertThat(rhs)
        .containsExactly(Arrays.stream(face).mapToDouble(j -> x[j]).toArray(), within(1e-10));
  }

  @Test
  void refusesArgumentsThatDoNotFitAndStopsWhenCancelled() {
    try (MatrixKernel kernel = kernels.matrix(StoredMatrix.dense(1, 2, new double[] {1, 2}))) {
      double[] one = {1};
      assertRefused("a vector by column", () -> kernel.times(one, one));
      assertRefused("a column", () -> kernel.select(new int[] {1, 1}, one));
      kernel.select(new int[] {1}, one);
      assertThatIllegalStateException().isThrownBy(() -> kernel.gramTimes(one, one));
      assertThat(kernel.sweep(new double[1], one.clone(), one, 0, 0, 0, 1))
          .as("one sweep is too few to tell")
          .isEqualTo(2);
      kernel.formGram();
      assertRefused("the face", () -> kernel.solveFace(new int[] {1}, one, one));
      kernels.cancel();
      assertThatThrownBy(() -> kernel.sweep(one, one, one, 0, 0, 0, 1))
          .isInstanceOf(CancellationException.class);
    }
  }
}
