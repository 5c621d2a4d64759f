package org.sluice.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.linalg.SparseMatrix;

class CoordinateAscentTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withBackend(Backend.JAVA).withGap(1e-8);
  private static final int[][] BLOCKS = {{0, 1, 2}, {2, 3}, {6, 5}};

  static Stream<CoordinateAscent> variants() {
    return Stream.of(
            CoordinateAscent.create(),
            CoordinateAscent.inexact(0.5),
            CoordinateAscent.create().withRelaxation(1.5),
            CoordinateAscent.create().withRelaxation(0.7))
        .flatMap(
            method ->
                Stream.of(
                    method,
                    method.withLargestResidualFirst(),
                    method.withBlocks(BLOCKS),
                    method.withBlocks(BLOCKS).withLargestResidualFirst()));
  }

  /** Rows of every kind around a planted point, with two alike. */
  private static ProgramBuilder strictlyConvex(int seed, boolean isCoupled) {
    var random = new Random(seed);
    ProgramBuilder builder = QuadraticProgram.builder();
    double[] planted = random.doubles(12, 0, 2).toArray();
    for (int j = 0; j < planted.length; j++) {
      builder
          .column("x" + j)
          .cost(random.nextDouble(-9, 9))
          .between(
              j % 3 == 0 ? Double.NEGATIVE_INFINITY : j == 1 ? planted[j] : 0,
              j == 1 ? planted[j] : j % 2 == 0 ? 2 : Double.POSITIVE_INFINITY);
      builder.product(j, j, random.nextDouble(1, 3)).product(j, j / 2, isCoupled ? 0.5 : 0);
    }
    for (int i = 0; i < 8; i++) {
      double[] entries =
          new Random(100L * seed + Math.max(i, 1)).doubles(planted.length, -1, 1).toArray();
      ProgramBuilder.Row row = builder.row("r" + i);
      IntStream.range(0, planted.length).forEach(j -> row.add(j, entries[j]));
      double sum = Vectors.dot(entries, planted);
      row.between(
          i % 4 == 1 ? Double.NEGATIVE_INFINITY : i % 4 == 3 ? sum : sum - 0.3,
          i % 4 == 2 ? Double.POSITIVE_INFINITY : i % 4 == 3 ? sum : sum + 0.3);
    }
    return builder;
  }

  private static void assertAgrees(ProgramSolver method, QuadraticProgram program) {
    ProgramSolution exact = ProgramSolver.auto().solve(program, OPTIONS);

    ProgramSolution found = method.solve(program, OPTIONS);

    assertThat(found.status()).isEqualTo(Status.OPTIMAL);
    assertThat(found.objective())
        .isCloseTo(exact.objective(), within(1e-6 * (1 + Math.abs(exact.objective()))));
    assertThat(found.values()).containsExactly(exact.values(), within(2e-2));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void everyVariantAgreesWithTheInteriorPoint(CoordinateAscent method) {
    for (int seed = 0; seed < 8; seed++) {
      assertAgrees(method, strictlyConvex(seed, seed % 2 == 1).build());
    }
  }

  @Test
  void theDualFunctionNeverFalls() {
    QuadraticProgram program = Transports.quadratic(20, 200, true, 1);
    for (CoordinateAscent method :
        List.of(
            CoordinateAscent.create(),
            CoordinateAscent.inexact(0.9),
            CoordinateAscent.parallelStep(1),
            CoordinateAscent.parallelStep(0.5))) {
      List<Double> bounds = new ArrayList<>();
      method.solve(
          program,
          OPTIONS.withGap(1e-5).withListener(progress -> bounds.add(progress.lowerBound())));

      assertThat(bounds)
          .hasSizeGreaterThan(5)
          .isSortedAccordingTo((a, b) -> a > b + 1e-9 * Math.abs(b) ? 1 : 0);

      assertAgrees(method, program);
    }
  }

  private static double sweepsOfSr2OverSr1(int arcs, boolean transits) {
    QuadraticProgram program = Transports.quadratic(500, arcs, transits, 1);
    double allowed =
        1e-3
            * IntStream.range(0, program.rows())
                .mapToDouble(row -> Math.abs(program.rowLower(row)))
                .average()
                .orElseThrow();
    double[] sweeps =
        Stream.of(CoordinateAscent.create(), CoordinateAscent.parallelStep(1))
            .mapToDouble(
                method -> {
                  double[] duals = new double[program.rows()];
                  for (int count = 1; ; count++) {
                    ProgramSolution next =
                        method.withStart(duals).solve(program, OPTIONS.withMaxIterations(1));
                    double[] activities = next.activities();
                    duals = next.duals();
                    if (IntStream.range(0, duals.length)
                        .allMatch(
                            row -> Math.abs(activities[row] - program.rowLower(row)) <= allowed)) {
                      return count;
                    }
                  }
                })
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "| %d arcs, transshipment %s | %.0f | %.0f |%n",
        arcs,
        transits,
        sweeps[0],
        sweeps[1]);
    return sweeps[1] / sweeps[0];
  }

  /** The paper's ratios are 5 to 6, 10 to 11, and 2.4. */
  @Test
  void sr2NeedsMostSweepsBesideSr1OnDenseTransportationAndFewestOnTransshipment() {
    double sparse = sweepsOfSr2OverSr1(5000, false);
    double dense = sweepsOfSr2OverSr1(10_000, false);
    double transshipment = sweepsOfSr2OverSr1(10_000, true);

    assertThat(List.of(1.0, transshipment, sparse, dense)).isSorted();
  }

  @Test
  void anInfeasibleProgramGetsItsProof() {
    ProgramBuilder builder = strictlyConvex(1, false);
    builder.row("low").add(0, 1).add(3, 1).atMost(0);
    builder.row("high").add(0, 1).add(3, 1).atLeast(1);
    QuadraticProgram program = builder.build();

    ProgramSolution found = CoordinateAscent.create().solve(program, OPTIONS);

    assertThat(found.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(ProgramCheck.provesInfeasible(program, found.duals())).isTrue();
  }

  @Test
  void aCostThatIsNotStrictlyConvexIsRefused() {
    ProgramBuilder singular = QuadraticProgram.builder();
    singular.column("x");
    singular.column("y");
    singular.product(0, 0, 1).product(1, 1, 1).product(0, 1, 2);

    assertThatThrownBy(() -> CoordinateAscent.create().solve(Transports.linear(1), OPTIONS))
        .hasMessageContaining("column 'X1' is linear");
    assertThatThrownBy(() -> CoordinateAscent.create().solve(singular.build(), OPTIONS))
        .hasMessageContaining("Q is singular");
    assertThatThrownBy(() -> CoordinateAscent.multiplicative().solve(singular.build(), OPTIONS))
        .hasMessageContaining("entropy");
  }

  static Stream<CoordinateAscent> ofEntropy() {
    return Stream.of(
        CoordinateAscent.create(),
        CoordinateAscent.multiplicative(),
        CoordinateAscent.parallelStep(1),
        CoordinateAscent.inexact(0.3).withLargestResidualFirst());
  }

  @Test
  void aTinySeedIsScaledUp() {
    SparseMatrix seed = SparseMatrix.builder(1, 2).add(0, 0, 1e-70).add(0, 1, 3e-70).build();

    assertThat(
            CoordinateAscent.create()
                .balance(seed, new double[] {4}, new double[] {2, 2}, OPTIONS)
                .values())
        .containsExactly(new double[] {2, 2}, within(1e-6));
  }

  /** Jaynes's die, whose mean is 4.5. */
  @ParameterizedTest
  @MethodSource("ofEntropy")
  void theBrandeisDieGetsItsPublishedChances(CoordinateAscent method) {
    ProgramBuilder die = QuadraticProgram.builder();
    ProgramBuilder.Row total = die.row("total").equalTo(1);
    ProgramBuilder.Row mean = die.row("mean").equalTo(4.5);
    for (int face = 0; face < 6; face++) {
      die.column("face " + face);
      total.add(face, 1);
      mean.add(face, face + 1);
    }

    ProgramSolution found =
        method.minimize(die.build(), SeparableCost.entropy(DoubleList.filled(6, 1)), OPTIONS);

    assertThat(found.status()).isEqualTo(Status.OPTIMAL);
    assertThat(found.values())
        .containsExactly(
            new double[] {0.05435, 0.07877, 0.11416, 0.16545, 0.23977, 0.34749}, within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("ofEntropy")
  void balancingGivesWhatAlternateScalingDoes(CoordinateAscent method) {
    double[][] cells = {{5, 0, 100, 200}, {50, 5, 100, 300}, {50, 100, 5, 100}, {1, 2, 3, 4}};
    double[] rowSums = {400, 460, 400, 0};
    double[] columnSums = {260, 100, 400, 500};
    SparseMatrix.Builder builder = SparseMatrix.builder(4, 4);
    IntStream.range(0, 16).forEach(k -> builder.add(k / 4, k % 4, cells[k / 4][k % 4]));
    SparseMatrix seed = builder.build();
    for (int round = 0; round < 500; round++) {
      for (int i = 0; i < 4; i++) {
        Vectors.scale(cells[i], rowSums[i] == 0 ? 0 : rowSums[i] / Arrays.stream(cells[i]).sum());
      }
      for (int j = 0; j < 4; j++) {
        double factor = columnSums[j] / (cells[0][j] + cells[1][j] + cells[2][j]);
        for (double[] row : cells) {
          row[j] *= factor;
        }
      }
    }

    ProgramSolution found = method.balance(seed, rowSums, columnSums, OPTIONS);

    SparseMatrix balanced = seed.withValues(found.values());
    assertThat(found.status()).isEqualTo(Status.OPTIMAL);
    IntStream.range(0, 16)
        .forEach(
            k ->
                assertThat(balanced.get(k / 4, k % 4))
                    .isCloseTo(cells[k / 4][k % 4], within(1e-4)));
    assertThat(method.balance(seed, rowSums, new double[] {260, 100, 400, 600}, OPTIONS).status())
        .isEqualTo(Status.INFEASIBLE);
  }
}
