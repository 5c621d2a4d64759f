package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.ProgramBuilder;
import org.sluice.block.ProgramCheck;
import org.sluice.block.ProgramInteriorPoint;
import org.sluice.block.ProgramSolution;
import org.sluice.block.ProgramSolver;
import org.sluice.block.QuadraticProgram;
import org.sluice.block.Splitting;
import org.sluice.io.ProgramFiles;
import org.sluice.linalg.SparseMatrix;

/** General programs, against planted optima, GLOP, and each other. */
class ProgramAgreementTest {
  private static final int SEEDS = Integer.getInteger("sluice.seeds", 150);
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

  static Stream<Splitting> splittings() {
    return Stream.of(Splitting.activity(), Splitting.resource(), Splitting.activityAndResource());
  }

  private static void assertReaches(
      ProgramSolver solver, RandomPrograms.Instance instance, SolveOptions options, int seed) {
    ProgramSolution found = solver.solve(instance.program(), options);
    assertThat(found.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
    assertThat(found.objective())
        .as("seed %d", seed)
        .isCloseTo(
            instance.optimum(),
            within(10 * options.gap() * Math.max(1, Math.abs(instance.optimum()))));
    assertThat(
            ProgramCheck.of(instance.program(), found.values(), found.duals())
                .isOptimal(options.gap()))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"OPENBLAS,0,1e-9", "OPENBLAS,6,1e-6", "JAVA,3,1e-6"})
  void plantedOptimaAreReachedAtAnyScale(Backend backend, int digits, double gap) {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertReaches(
          ProgramSolver.auto(),
          RandomPrograms.planted(seed, 1, seed % 2 == 1, digits),
          OPTIONS.withBackend(backend).withGap(gap),
          seed);
    }
  }

  /**
   * The weights are free, and each is in every row. Their features are neither centred nor alike in
   * size.
   */
  @ParameterizedTest
  @CsvSource({"200,2,true", "200,30,false", "50,30,false", "50,30,true"})
  void regressionsWithLongFreeColumnsAreSolved(int points, int features, boolean isMinimax) {
    var random = new Random(points + features);
    ProgramBuilder fit = QuadraticProgram.builder();
    IntStream.range(0, features).forEach(j -> fit.column("w" + j).free());
    IntStream.range(0, isMinimax ? 1 : points).forEach(i -> fit.column("e" + i).cost(1));
    for (int i = 0; i < points; i++) {
      int error = features + (isMinimax ? 0 : i);
      double target = random.nextGaussian();
      ProgramBuilder.Row above = fit.row("a" + i).add(error, 1).atLeast(target);
      ProgramBuilder.Row below = fit.row("b" + i).add(error, -1).atMost(target);
      for (int j = 0; j < features; j++) {
        double entry = Math.pow(10, j % 4) * (3 + random.nextGaussian());
        above.add(j, entry);
        below.add(j, entry);
      }
    }

    ProgramSolution found = ProgramInteriorPoint.create().solve(fit.build(), OPTIONS);

    assertThat(found.status()).isEqualTo(Status.OPTIMAL);
    assertThat(found.objective())
        .isCloseTo(Oracle.of(fit.build()).objective(), withinPercentage(1e-3));
  }

  @Test
  void aMatrixThatIsIndefiniteByRoundingIsRefusedWithARemedy() {
    ProgramBuilder rounded = QuadraticProgram.builder();
    rounded.column("x");
    rounded.column("y");
    rounded.product(0, 0, 0.333333).product(0, 1, 2 * 0.666667).product(1, 1, 1.333333);

    assertThatThrownBy(() -> ProgramSolver.auto().solve(rounded.build(), OPTIONS))
        .hasMessageContaining("multiply each square's factor by 1 + 1e-5");
  }

  @Test
  void statusesAgreeWithGlopAndCarryTheirProof() {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      QuadraticProgram program = RandomPrograms.disturbed(seed, 1, false, 3);
      Oracle.Verdict expected = Oracle.of(RandomPrograms.disturbed(seed, 1, false, 0));
      ProgramSolution found = ProgramSolver.auto().solve(program, OPTIONS);

      assertThat(found.status()).as("seed %d", seed).isEqualTo(expected.status());
      switch (found.status()) {
        case OPTIMAL ->
            assertThat(found.objective())
                .isCloseTo(
                    expected.objective(), within(1e-5 * (1 + Math.abs(expected.objective()))));
        case INFEASIBLE ->
            assertThat(ProgramCheck.provesInfeasible(program, found.duals())).isTrue();
        default ->
            assertThat(
                    ProgramCheck.isImprovingRay(program, found.ray())
                        && found.infeasibility() <= 1e-6)
                .isTrue();
      }
      seen.add(found.status());
    }
    assertThat(seen).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"HYBRID,0", "SERIES,0", "SERIES,2"})
  void theSchurComplementReachesPlantedOptima(
      ProgramInteriorPoint.Preconditioner steps, int order) {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertReaches(
          ProgramInteriorPoint.create().withPreconditioner(steps).withSeriesOrder(order),
          RandomPrograms.planted(seed, 4, seed % 2 == 1, 1),
          OPTIONS,
          seed);
    }
  }

  @ParameterizedTest
  @MethodSource("splittings")
  void splittingsReachPlantedOptimaWithAnyRelaxation(Splitting method) {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      assertReaches(
          method.withRelaxation(seed % 3 == 0 ? 1.6 : 1),
          RandomPrograms.planted(seed, 3, seed % 2 == 1, 0),
          OPTIONS.withGap(1e-5),
          seed);
    }
  }

  @ParameterizedTest
  @MethodSource("splittings")
  void splittingsProveMostInfeasibleProgramsSo(Splitting method) {
    List<Status> statuses = new ArrayList<>();
    for (int seed = 0; seed < SEEDS / 2; seed += 2) {
      QuadraticProgram program = RandomPrograms.disturbed(seed, 3, false, 0);
      if (Oracle.of(program).status() == Status.INFEASIBLE) {
        ProgramSolution found = method.solve(program, OPTIONS.withMaxIterations(300));
        assertThat(found.status())
            .as("seed %d", seed)
            .isEqualTo(
                ProgramCheck.provesInfeasible(program, found.duals())
                        && found.status() != Status.ITERATION_LIMIT
                    ? Status.INFEASIBLE
                    : Status.ITERATION_LIMIT);
        statuses.add(found.status());
      }
    }
    assertThat(Collections.frequency(statuses, Status.INFEASIBLE))
        .isGreaterThan(statuses.size() * 2 / 3);
  }

  @Test
  void aFileGivesBackTheSameProgram(@TempDir Path folder) throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      QuadraticProgram program = RandomPrograms.planted(seed, 1, seed % 2 == 1, 3).program();
      ProgramFiles.write(program, folder.resolve("a.qps.gz"));

      assertThat(numbersOf(ProgramFiles.read(folder.resolve("a.qps.gz"))))
          .as("seed %d", seed)
          .isEqualTo(numbersOf(program));
    }
  }

  private static List<Object> numbersOf(QuadraticProgram program) {
    List<Object> all = new ArrayList<>(List.of(program.maximizes(), program.constantCost()));
    IntStream.range(0, program.rows())
        .forEach(
            i ->
                all.add(
                    List.of(
                        program.rowName(i), program.rowLower(i) + 0.0, program.rowUpper(i) + 0.0)));
    IntStream.range(0, program.columns())
        .forEach(
            j ->
                all.add(
                    List.of(
                        program.columnName(j),
                        program.cost(j),
                        program.lower(j) + 0.0,
                        program.upper(j) + 0.0)));
    for (SparseMatrix matrix : List.of(program.matrix(), program.quadraticCosts())) {
      all.add(
          List.of(
              Arrays.toString(matrix.columnStarts()),
              Arrays.toString(matrix.rowIndices()),
              Arrays.toString(matrix.values())));
    }
    return all;
  }
}
