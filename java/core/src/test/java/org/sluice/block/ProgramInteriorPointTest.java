package org.sluice.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;

class ProgramInteriorPointTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withBackend(Backend.JAVA);

  private static ProgramSolution solve(ProgramBuilder builder) {
    return ProgramSolver.auto().solve(builder.build(), OPTIONS);
  }

  /** The least x + 2y + 5z with x + y + z = 10, x - y at most 2 and y - z at most 100 is 14. */
  private static ProgramBuilder mix(double far, double costOfZ) {
    ProgramBuilder builder = QuadraticProgram.builder();
    builder.column("x").cost(1).between(-far, far);
    builder.column("y").cost(2).between(0, far);
    builder.column("z").cost(costOfZ).between(0, far);
    builder.row("sum").add(0, 1).add(1, 1).add(2, 1).equalTo(10);
    builder.row("apart").add(0, 1).add(1, -1).between(-far, 2);
    builder.row("slack").add(1, 1).add(2, -1).atMost(100);
    return builder;
  }

  @ParameterizedTest
  @CsvSource({"Infinity,5", "1e9,5", "1e15,5", "1e25,5", "Infinity,1e12", "1e10,1e10"})
  void oneHugeBoundOrCostLoosensNothing(double far, double costOfZ) {
    ProgramSolution best = solve(mix(far, costOfZ));

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.values()).containsExactly(new double[] {6, 4, 0}, within(1e-4));
    assertThat(best.duals()).containsExactly(new double[] {1.5, -0.5, 0}, within(1e-4));
    assertThat(best.reducedCost(2)).isCloseTo(costOfZ - 1.5, within(1e-3));
  }

  @Test
  void aChainThatForcesHugeValuesIsNotCalledInfeasible() {
    ProgramBuilder builder = QuadraticProgram.builder();
    builder.column("x0").between(1, 2);
    for (int k = 1; k <= 12; k++) {
      builder
          .row("r" + k)
          .add(builder.column("x" + k).cost(1).index(), 1)
          .add(k - 1, -10)
          .atLeast(0);
    }

    assertThat(solve(builder).objective()).isCloseTo(1_111_111_111_110.0, withinPercentage(1e-4));
  }

  @Test
  void aRayWithNoFeasiblePointIsInfeasibleAndNotUnbounded() {
    ProgramBuilder builder = mix(Double.POSITIVE_INFINITY, 5);
    builder.column("gain").cost(-1);
    assertThat(solve(builder).status()).isEqualTo(Status.UNBOUNDED);
    assertThat(solve(builder).ray()[3]).isPositive();

    builder.row("too much").add(0, 1).atLeast(7);
    assertThat(solve(builder).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solve(builder).duals()[2]).isZero();
  }

  @Test
  void crossedBoundsAreInfeasibleAndNothingIsOptimal() {
    ProgramBuilder builder = QuadraticProgram.builder().constantCost(3);
    assertThat(solve(builder).objective()).isEqualTo(3);
    assertThat(solve(builder).status()).isEqualTo(Status.OPTIMAL);

    builder.column("x").between(2, 1);
    assertThat(solve(builder).status()).isEqualTo(Status.INFEASIBLE);
  }

  /** The median of some numbers, by a column that is in every row. */
  @Test
  void aDenseColumnDoesNotFillTheFactor() {
    ProgramBuilder builder = QuadraticProgram.builder();
    int median = builder.column("median").free().index();
    for (int k = 0; k <= 20_000; k++) {
      builder
          .row("r" + k)
          .add(median, 1)
          .add(builder.column("over" + k).cost(1).index(), 1)
          .add(builder.column("under" + k).cost(1).index(), -1)
          .equalTo(k * 1e-3 * k);
    }

    ProgramSolution best = ProgramSolver.auto().solve(builder.build(), OPTIONS.withGap(1e-10));

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.value(median)).isCloseTo(1e5, within(1.0));
  }

  @Test
  void equationsWithNoBoundsAreSolved() {
    ProgramBuilder builder = QuadraticProgram.builder();
    Stream.of("x", "y", "t").forEach(name -> builder.column(name).free());
    builder.row("one").add(0, 1).add(2, -1).equalTo(1);
    builder.row("two").add(1, 1).add(2, 2).equalTo(3);

    assertThat(solve(builder.product(0, 0, 1).product(1, 1, 1)).values())
        .containsExactly(new double[] {2, 1, 1}, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "-1,0,its square has the factor -1.0",
    "0,1,but no square",
    "1,2.001,outweigh the squares"
  })
  void aNonconvexCostIsRefusedWithTheReason(double square, double product, String reason) {
    assertThatThrownBy(
            () -> solve(mix(9, 5).product(0, 0, square).product(1, 1, 1).product(0, 1, product)))
        .isInstanceOf(UnsuitableProblemException.class)
        .hasMessageContainingAll("not convex", reason);
  }

  @Test
  void aSingularCostIsConvexButNotConcave() {
    ProgramBuilder builder = mix(9, 5).product(0, 0, 1).product(1, 1, 1).product(0, 1, -2);

    assertThat(solve(builder).objective()).isCloseTo(15 - 1.0 / 16, within(1e-5));
    assertThatThrownBy(() -> solve(builder.maximize())).hasMessageContaining("not concave");
  }

  @Test
  void aStopReturnsTheBestPointWithItsFigures() {
    QuadraticProgram program = mix(99, 5).build();
    ProgramSolution early = ProgramSolver.auto().solve(program, OPTIONS.withMaxIterations(2));

    assertThat(early.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(early.lowerBound())
        .isLessThan(14)
        .isEqualTo(ProgramCheck.of(program, early.values(), early.duals()).lowerBound());
    assertThat(ProgramSolver.auto().solve(program, OPTIONS.withTimeLimit(Duration.ZERO)).status())
        .isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void theBuilderNamesWhatIsWrong() {
    ProgramBuilder builder = mix(9, 5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.column("x"))
        .withMessageContaining("'x' already");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.row("a").add(3, 1))
        .withMessageContaining("column is 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.row("b").atMost(Double.NaN))
        .withMessageContaining("upper is NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> mix(9, 5).build().withBlocks(new int[] {0, 1, -1}))
        .withMessageContaining("column 'x' is in the rows 'sum' and 'apart'");
  }
}
