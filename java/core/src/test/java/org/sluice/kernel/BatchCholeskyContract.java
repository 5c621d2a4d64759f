package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;
import org.sluice.kernel.BatchCholesky.Shape;

/** What every {@link BatchCholesky} does. Solutions are planted, or known from Ohm's law. */
public abstract class BatchCholeskyContract {
  private final Backend backend;
  private final Kernels kernels;
  private final Random random = new Random(1);

  protected BatchCholeskyContract(Backend backend) {
    this.backend = backend;
    kernels = Backends.open(backend, 1);
  }

  @AfterEach
  void closeKernels() {
    kernels.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 23})
  void recoversPlantedSolutionsAtEveryWidthAndPadding(int matrices) {
    try (Kernels threaded = Backends.open(backend, 3)) {
      for (int order : new int[] {0, 1, 45}) {
        assertRecoversPlantedSolutions(kernels, matrices, order, 4 * order);
        assertRecoversPlantedSolutions(threaded, matrices, order, 4 * order);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9})
  void recoversPlantedSolutionsThroughAWideDenseTail(int matrices) {
    assertRecoversPlantedSolutions(kernels, matrices, 250, 2000);
  }

  @Test
  void addsRepeatsFromBothTriangles() {
    var matrix = new SymmetricEntries(2).add(0, 0, 1).add(0, 0, 3).add(1, 1, 5);
    matrix.add(0, 1, 0.5).add(1, 0, 1.5);
    double[] x = {8, 12};

    solve(kernels, List.of(matrix), Pivots.GUARDED, x);

    assertThat(x).containsExactly(new double[] {1, 2}, within(1e-14));
  }

  @Test
  void theGuardDropsCancelledAndNegativePivotsInTheirOwnMatrixOnly() {
    double[] values = {1, 1, 1 + 1e-15, 4e-30, 0, 1e30, -1, 0, 2};
    double[] x = {3, 3, 4e-30, 2e30, 5, 6};
    try (BatchCholesky batch =
        kernels.batchCholesky(new Shape(2, new int[] {0, 0, 1}, new int[] {0, 1, 1}, 3))) {
      assertThat(batch.factorize(values, Pivots.GUARDED)).isEqualTo(2);
      batch.solve(x);
    }
    assertThat(x[0] * x[1]).isCloseTo(0, within(0.0));
    assertThat(x[0] + x[1]).isCloseTo(3, within(1e-13));
    assertThat(Arrays.copyOfRange(x, 2, 6))
        .containsExactly(new double[] {1, 2, 0, 3}, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "7, 0", "1, 12", "7, 12"})
  void groundsOneNodeInEachComponentOfALaplacian(int matrices, int decades) {
    // Three interleaved rings with chords, and an isolated node.
    int order = 91;
    Supplier<SymmetricEntries> rings =
        () -> {
          var matrix = new SymmetricEntries(order);
          for (int node = 0; node < 90; node++) {
            matrix.join(node, (node + 3) % 90, weightWithin(decades));
            matrix.join(node, (node + 21) % 90, weightWithin(decades));
          }
          return matrix;
        };
    List<SymmetricEntries> batch = Stream.generate(rings).limit(matrices).toList();
    double[] rhs = times(batch, random.doubles((long) order * matrices, -1, 1).toArray());
    double[] x = rhs.clone();

    assertThat(solve(kernels, batch, Pivots.LAPLACIAN, x)).isEqualTo(4 * matrices);

    for (int i = 0; i < matrices; i++) {
      double[] own = part(x, i, order);
      assertThat(Arrays.stream(own).filter(potential -> potential == 0).count()).isEqualTo(4);
      assertThat(batch.get(i).backwardError(own, part(rhs, i, order))).isLessThan(1e-13);
    }
  }

  @Test
  void laplacianPivotsKeepResistancesInSeriesOverManyOrdersOfMagnitude() {
    int order = 20;
    var path = new SymmetricEntries(order);
    double resistance = 0;
    for (int node = 0; node + 1 < order; node++) {
      double weight = weightWithin(10);
      path.add(node, node + 1, -weight).add(node, node, 123); // The diagonal is ignored.
      resistance += 1 / weight;
    }
    double[] x = new double[order];
    x[0] = 1;
    x[order - 1] = -1;

    assertThat(solve(kernels, List.of(path), Pivots.LAPLACIAN, x)).isEqualTo(1);

    // The leak to the ground takes about 1e-16 of the current times the range of the weights.
    assertThat((x[0] - x[order - 1]) / resistance).isCloseTo(1, within(1e-5));
  }

  @Test
  void givesTheSameBitsTwice() {
    List<SymmetricEntries> batch = definiteMatrices(13, 80, 400);
    double[] first = random.doubles(13 * 80).toArray();
    double[] second = first.clone();
    try (Kernels threaded = Backends.open(backend, 3)) {
      solve(threaded, batch, Pivots.GUARDED, first);
      solve(threaded, batch, Pivots.GUARDED, second);
    }
    assertThat(second).isEqualTo(first);
  }

  @Test
  void aCancelledFactorizationLeavesNoHalfFactor() {
    List<SymmetricEntries> matrices = definiteMatrices(3, 20, 60);
    try (BatchCholesky batch = kernels.batchCholesky(shapeOf(matrices))) {
      batch.factorize(valuesOf(matrices), Pivots.GUARDED);
      kernels.cancel();
      assertThatThrownBy(() -> batch.factorize(valuesOf(matrices), Pivots.GUARDED))
          .isInstanceOf(CancellationException.class);
      assertThatIllegalStateException().isThrownBy(() -> batch.solve(new double[60]));
    }
  }

  @Test
  void namesTheArgumentOfTheWrongSize() {
    int[] ends = {0, 1};
    assertRefused("order", () -> new Shape(-1, ends, ends, 1));
    assertRefused("matrices", () -> new Shape(2, ends, ends, 0));
    assertRefused("matrices", () -> new Shape(2, ends, ends, Integer.MAX_VALUE));
    assertRefused("first", () -> new Shape(2, new int[] {0, 2}, ends, 1));
    assertRefused("second", () -> new Shape(2, ends, new int[] {-1, 0}, 1));
    assertRefused("the length of second", () -> new Shape(2, ends, new int[1], 1));
    try (BatchCholesky batch = kernels.batchCholesky(new Shape(2, ends, ends, 3))) {
      assertRefused("values has 5", () -> batch.factorize(new double[5], Pivots.GUARDED));
      assertRefused("x has 7", () -> batch.solve(new double[7]));
    }
  }

  private void assertRecoversPlantedSolutions(Kernels on, int matrices, int order, int edges) {
    try (BatchCholesky batch =
        on.batchCholesky(shapeOf(definiteMatrices(matrices, order, edges)))) {
      for (int round = 0; round < 2; round++) {
        List<SymmetricEntries> fresh = definiteMatrices(matrices, order, edges);
        double[] planted = random.doubles((long) order * matrices, -1, 1).toArray();
        double[] x = times(fresh, planted);

        assertThat(batch.factorize(valuesOf(fresh), Pivots.GUARDED)).isZero();
        batch.solve(x);

        assertThat(x).containsExactly(planted, within(1e-11));
      }
    }
  }

  /** The pattern depends on the sizes alone; the values are new each time. */
  private List<SymmetricEntries> definiteMatrices(int matrices, int order, int edges) {
    Supplier<SymmetricEntries> next =
        () -> {
          var ends = new Random(order);
          var matrix = new SymmetricEntries(order);
          for (int edge = 0; edge < edges; edge++) {
            matrix.join(ends.nextInt(order), ends.nextInt(order), weightWithin(1));
          }
          return matrix.plusIdentity();
        };
    return Stream.generate(next).limit(matrices).toList();
  }

  private double weightWithin(int decades) {
    return Math.pow(10, decades * (random.nextDouble() - 0.5));
  }

  private static int solve(Kernels on, List<SymmetricEntries> matrices, Pivots pivots, double[] x) {
    try (BatchCholesky batch = on.batchCholesky(shapeOf(matrices))) {
      int dropped = batch.factorize(valuesOf(matrices), pivots);
      batch.solve(x);
      return dropped;
    }
  }

  private static Shape shapeOf(List<SymmetricEntries> matrices) {
    SymmetricEntries first = matrices.get(0);
    return new Shape(first.order, first.rows(), first.columns(), matrices.size());
  }

  private static double[] valuesOf(List<SymmetricEntries> matrices) {
    return matrices.stream().flatMapToDouble(matrix -> Arrays.stream(matrix.values())).toArray();
  }

  private static double[] times(List<SymmetricEntries> matrices, double[] x) {
    double[] product = new double[x.length];
    for (int i = 0; i < matrices.size(); i++) {
      int order = matrices.get(i).order;
      System.arraycopy(matrices.get(i).times(part(x, i, order)), 0, product, i * order, order);
    }
    return product;
  }

  private static double[] part(double[] all, int matrix, int order) {
    return Arrays.copyOfRange(all, matrix * order, (matrix + 1) * order);
  }
}
