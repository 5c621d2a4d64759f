package org.sluice.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.linalg.SparseMatrix;
import org.sluice.nonsmooth.LagrangianBound;
import org.sluice.nonsmooth.bundle.ProximalBundle;

class BlocksTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withBackend(Backend.JAVA);
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static Stream<Splitting> splittings() {
    return Stream.of(Splitting.activity(), Splitting.resource(), Splitting.activityAndResource());
  }

  /** A unit goes by a shared arc at a cost of 1, or by its own at 3 or 2. */
  private static BlockProblem.Block traveller(int number, double square, double shareOfOwn) {
    ProgramBuilder builder = QuadraticProgram.builder();
    builder
        .row("unit")
        .add(builder.column("shared").cost(1).index(), 1)
        .add(builder.column("own").cost(3 - number).index(), 1)
        .equalTo(1);
    return new BlockProblem.Block(
        builder.product(0, 0, square).product(1, 1, square).build(),
        SparseMatrix.builder(2, 2).add(0, 0, 1).add(1, 1, shareOfOwn).build());
  }

  private static BlockProblem travellers(
      double square, double shareOfOwn, double least, double most) {
    return BlockProblem.of(
        2,
        number -> traveller(number, square, shareOfOwn),
        new double[] {least, -INFINITY},
        new double[] {most, 9});
  }

  @ParameterizedTest
  @MethodSource("splittings")
  void theSharedArcIsWorthOne(Splitting method) {
    BlockSolution best = method.solve(travellers(0, 0, -INFINITY, 1.5), OPTIONS);

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.lowerBound()).isCloseTo(2.5, within(1e-5));
    assertThat(best.linkDuals()).containsExactly(new double[] {-1, 0}, within(1e-4));
    assertThat(best.values(1)).containsExactly(new double[] {0.5, 0.5}, within(1e-4));
  }

  @ParameterizedTest
  @MethodSource("splittings")
  void everyIterateMeetsItsBlockAndHasAValidBound(Splitting method) {
    for (int iterations = 0; iterations < 4; iterations++) {
      BlockSolution early =
          method
              .withFixedPenalty(0.1)
              .solve(travellers(0, 0, -INFINITY, 1.5), OPTIONS.withMaxIterations(iterations));

      assertThat(early.status()).isEqualTo(Status.ITERATION_LIMIT);
      assertThat(Arrays.stream(early.values(0)).sum()).isCloseTo(1, within(1e-9));
      assertThat(early.dualInfeasibility()).isLessThan(1e-9);
      assertThat(early.lowerBound()).isBetween(2 - 1e-8, 2.5);
    }
  }

  @Test
  void activitiesAndResourcesCoincideWhereTheyAreTheSame() {
    BlockProblem problem = travellers(0.3, 1, -INFINITY, 0.8);
    BlockSolution first =
        Splitting.activity().withFixedPenalty(0.4).solve(problem, OPTIONS.withMaxIterations(5));
    BlockSolution second =
        Splitting.resource().withFixedPenalty(0.4).solve(problem, OPTIONS.withMaxIterations(5));

    assertThat(first.infeasibility()).isGreaterThan(1e-3);
    assertThat(first.linkDuals()).containsExactly(second.linkDuals(), within(1e-7));
    assertThat(first.values(0)).containsExactly(second.values(0), within(1e-7));
  }

  /** Marginal costs are equal at the shares 3/4 and 1/4 of one unit. */
  @ParameterizedTest
  @MethodSource("splittings")
  void peacemanAndRachfordConvergeOnStrictlyConvexCosts(Splitting method) {
    BlockSolution best =
        method.withRelaxation(2).solve(travellers(0.5, 0, -INFINITY, 1), OPTIONS.withGap(1e-8));

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.values(0)).containsExactly(new double[] {0.75, 0.25}, within(1e-3));
  }

  @ParameterizedTest
  @MethodSource("splittings")
  void linkingRowsThatCantHoldAreRefuted(Splitting method) {
    BlockSolution none = method.solve(travellers(0, 0, 2.5, 3), OPTIONS);

    assertThat(none.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(none.linkDuals()).containsExactly(1, 0);
  }

  @ParameterizedTest
  @CsvSource({"-Infinity,1.5,2.5", "1,1.5,2.5", "0.5,0.5,4", "1,Infinity,2"})
  void theLagrangianBoundIsTheOptimum(double least, double most, double optimum) {
    LagrangianBound bound = travellers(0, 0, least, most).bound(ProximalBundle.create(), OPTIONS);

    assertThat(bound.status()).isEqualTo(Status.OPTIMAL);
    assertThat(bound.lowerBound()).isCloseTo(optimum, within(1e-5));
  }

  /**
   * Rings of equations or inequalities with chords, in shuffled order, and rows that span them all.
   */
  private static QuadraticProgram rings(int blocks, int size, int links, boolean hasEquations) {
    var random = new Random(1);
    ProgramBuilder builder = QuadraticProgram.builder();
    IntStream.range(0, blocks * size)
        .forEach(j -> builder.column("x" + j).cost(-random.nextDouble()).between(0, 2));
    List<Integer> order = new ArrayList<>(IntStream.range(-links, blocks * size).boxed().toList());
    Collections.shuffle(order, random);
    for (int i : order) {
      ProgramBuilder.Row row = builder.row("r" + i);
      if (i < 0) {
        IntStream.range(0, blocks)
            .forEach(block -> row.add(block * size + random.nextInt(size), 1));
        row.atMost(blocks * random.nextDouble(1, 1.3));
      } else {
        row.add(i, 1)
            .add(i / size * size + (i + 1) % size, 1)
            .add(i / size * size + random.nextInt(size), 1)
            .between(hasEquations ? 3 : 0, 3);
      }
    }
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({"2,true", "7,false"})
  void blocksAreFoundInAnyOrderOfRows(int blocks, boolean hasEquations) {
    QuadraticProgram program = rings(blocks, 30, 9, hasEquations).withDetectedBlocks();

    assertThat(program.blocks()).isEqualTo(blocks);
    for (int row = 0; row < program.rows(); row++) {
      assertThat(program.blockOf(row))
          .isEqualTo(Math.floorDiv(Integer.parseInt(program.rowName(row).substring(1)), 30));
    }
  }

  @Test
  void aProgramWithNoBlocksIsRefusedByMethodsThatNeedThem() {
    ProgramBuilder builder = QuadraticProgram.builder();
    builder
        .row("r")
        .add(builder.column("x").index(), 1)
        .add(builder.column("y").index(), 1)
        .atLeast(1);

    assertThat(
            builder
                .product(0, 0, 1)
                .product(1, 1, 1)
                .product(0, 1, 1)
                .build()
                .withDetectedBlocks()
                .blocks())
        .isZero();
    assertThatThrownBy(() -> Splitting.activity().solve(builder.build(), OPTIONS))
        .isInstanceOf(UnsuitableProblemException.class)
        .hasMessageContaining("needs blocks");
  }

  @Test
  void theHybridAgreesWithOneFactorizationWhereManyRowsAreTight() {
    QuadraticProgram program = rings(5, 200, 400, false);
    ProgramSolution direct =
        ProgramInteriorPoint.create()
            .withPreconditioner(ProgramInteriorPoint.Preconditioner.DIRECT)
            .solve(program, OPTIONS.withGap(1e-9));
    ProgramSolution hybrid =
        ProgramInteriorPoint.create()
            .withPreconditioner(ProgramInteriorPoint.Preconditioner.HYBRID)
            .solve(program, OPTIONS.withGap(1e-9));

    assertThat(hybrid.status()).isEqualTo(Status.OPTIMAL);
    assertThat(hybrid.objective()).isCloseTo(direct.objective(), within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("splittings")
  void threadsChangeNoBit(Splitting method) {
    QuadraticProgram program = rings(6, 20, 15, false);

    assertThat(method.solve(program, OPTIONS.withMaxIterations(60).withThreads(3)).values())
        .isEqualTo(method.solve(program, OPTIONS.withMaxIterations(60).withThreads(1)).values());
  }

  @Test
  void anInterruptOfTheLagrangianBoundIsAStatus() {
    BlockProblem problem = travellers(0.5, 0, -INFINITY, 1);
    Thread.currentThread().interrupt();
    try {
      assertThat(problem.bound(ProximalBundle.create(), OPTIONS.withThreads(1)).status())
          .isEqualTo(Status.INTERRUPTED);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
