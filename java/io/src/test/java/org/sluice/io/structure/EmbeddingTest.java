package org.sluice.io.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.ProgramCheck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.FlowSolver;
import org.sluice.io.Fixtures;
import org.sluice.io.ReadOptions;

class EmbeddingTest {
  @TempDir Path folder;

  private static FlowSolution solve(FlowProblem problem) {
    return FlowSolver.auto()
        .solve(
            problem,
            SolveOptions.defaults().withBackend(Backend.JAVA).withGap(1e-8).withThreads(1));
  }

  private Embedding find(String lines) throws Exception {
    Path file = Fixtures.write(folder.resolve("a.mps"), "ROWS| N c|" + lines + "|ENDATA");
    return Embedding.find(Fixtures.program(file, ReadOptions.defaults()));
  }

  /** Solves the flow, and requires its image to prove this optimum on the program itself. */
  private static void assertOptimum(Embedding embedding, double optimum) {
    FlowSolution solution = solve(embedding.problem());
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    double[] values = embedding.values(solution.flows());
    ProgramCheck check =
        ProgramCheck.of(
            embedding.general(), values, embedding.duals(solution.prices(), solution.potentials()));
    double tolerance = 1e-6 * Math.max(1, Math.abs(optimum));
    assertThat(check.objective()).isCloseTo(optimum, within(tolerance));
    assertThat(check.lowerBound()).isCloseTo(optimum, within(tolerance));
    assertThat(check.infeasibility()).isLessThan(1e-6);
    assertThat(check.dualInfeasibility()).isLessThan(1e-6);
  }

  static IntStream seeds() {
    return IntStream.range(0, 64);
  }

  /** The bits of the seed choose the restatements, so each combination is met once. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aRestatedFlowKeepsItsOptimumAndItsProof(int seed) throws Exception {
    Random random = new Random(seed);
    FlowProblem original = Model.randomFlow(10, 3, 0.1, random);
    Model model = new Model(original).addEmptyRow();
    if ((seed & 1) != 0) {
      model.addSlacks();
    }
    if ((seed & 2) != 0) {
      model.loosenRow(1, false, false).loosenRow(11, true, false).loosenRow(21, false, true);
    }
    if ((seed & 4) != 0) {
      model.addFixedColumn(random);
    }
    if ((seed & 8) != 0) {
      model.negateUnlimitedColumns();
    }
    if ((seed & 16) != 0) {
      model.scaleRows(random, 1, -1, 0.5, -4);
    }
    if ((seed & 32) != 0) {
      model.maximizeNegative();
    }
    Embedding embedding = Embedding.find(model.shuffle(random).build());
    assertOptimum(embedding, embedding.program().sense() * solve(original).objective());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "transportation; L s| L t| G d|COLUMNS| x c 1 s 1| x d 1| y c 3 t 1| y d 1|RHS| b s 2 t 9| b d 5; 11",
        "ranged balance; E a| E b|COLUMNS| x c -1 a 1| x b -1|RHS| b a 2 b -9|RANGES| r a 3 b 9; -5",
        "binding slack bound; E r|COLUMNS| x c 2 r 1| s r 1|RHS| b r 5|BOUNDS| UP b s 3; 4",
        "knapsack with no nodes; L r|COLUMNS| x c -3 r 2| y c -1 r 1|RHS| b r 5|BOUNDS| UP b x 2; -7",
        "column in no row; E r|COLUMNS| x c -2|BOUNDS| UP b x 4; -8",
        "negative capacity; L r|COLUMNS| x c -1 r 2| y r 1|RHS| b r -2|BOUNDS| LO b x -5; 1",
        "only fixed columns; E r|COLUMNS| x c 2 r 1|RHS| b r 3|BOUNDS| FX b x 3; 6"
      })
  void smallModelsReachTheirOptimum(String name, String lines, double optimum) throws Exception {
    assertOptimum(find(lines), optimum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "empty equality; E r|COLUMNS| x c 1|RHS| b r 3",
        "empty inequality; G r|COLUMNS| x c 1|RHS| b r 3",
        "negative capacity; L r|COLUMNS| x r 2| y r 1|RHS| b r -2",
        "short supply; L s| G d|COLUMNS| x s 1 d 1|RHS| b s 2 d 5"
      })
  void aCertificateCarriesOverToTheRows(String name, String lines) throws Exception {
    Embedding embedding = find(lines);
    FlowSolution solution = solve(embedding.problem());
    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    double[] duals = embedding.duals(solution.prices(), solution.potentials());
    assertThat(ProgramCheck.provesInfeasible(embedding.general(), duals)).isTrue();
  }

  @Test
  void aCycleThroughTheRootIsARay() throws Exception {
    Embedding embedding = find(" G r|COLUMNS| x c -1 r 1|RHS| b r 3");
    FlowSolution solution = solve(embedding.problem());
    assertThat(embedding.ray(solution.unboundedCycle())).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "E r|COLUMNS| x r 1| y c 1 r -2|BOUNDS| UP b x 1| LO b x 0.5|QUADOBJ| x x 1; row 'r' is neither",
        "L p| L q|COLUMNS| x p 1 q 1| y p 2 q 3; column 'x' is in the joint capacities 'p', 'q'",
        "G p| G q| G r|COLUMNS| x c 1 p 1| x q 1 r 1; column 'x' is in the node balances",
        "E p| E q| E r| E s|COLUMNS| x p 1 q 1| x r 1 s 1; column 'x' has entries in more than three",
        "E p| E q|COLUMNS| x p 1 q 1| y p 1 q -1|RHS| b p 1; column 'y' cannot leave one",
        "E r|COLUMNS| x r 1|BOUNDS| FR b x; column 'x' is free",
        "E r|COLUMNS| x r 1|BOUNDS| LO b x 2| UP b x 1; lower bound 2 above its upper bound 1",
        "E r|COLUMNS| x r 1|QUADOBJ| x x -1; nonconvex"
      })
  void aProgramThatIsNoFlowIsToldWhatDoesNotFit(String lines, String message) {
    assertThatThrownBy(() -> find(lines))
        .isInstanceOf(NotAFlowException.class)
        .hasMessageContaining(message);
  }
}
