package org.sluice.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;

/**
 * Eight units of wheat and four of rye go by a barge that holds ten, or by road. Rye loses less by
 * road, so two of its units go there, and a place on the barge is worth 1.
 */
final class TwoGoodsTest {
  private static final int BARGE = 2;
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withBackend(Backend.JAVA);
  private static final QuadraticProgram PROGRAM = program();

  private static QuadraticProgram program() {
    ProgramBuilder program = QuadraticProgram.builder();
    program.column("wheat by barge").cost(2).between(0, 20);
    program.column("wheat by road").cost(5).between(0, 20);
    program.column("rye by barge").cost(2).between(0, 20);
    program.column("rye by road").cost(3).between(0, 20);
    program.row("wheat").add(0, 1).add(1, 1).equalTo(8);
    program.row("rye").add(2, 1).add(3, 1).equalTo(4);
    program.row("barge").add(0, 1).add(2, 1).atMost(10);
    return program.build();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.99})
  void inexactMultipliersStillEndAtTheOptimum(double delta) {
    ProgramSolution solution =
        DualRelaxation.decomposed().withKeptRows(BARGE).withDelta(delta).solve(PROGRAM, OPTIONS);

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.values()).containsExactly(new double[] {8, 0, 2, 2}, within(1e-4));
    assertThat(solution.dual(BARGE)).isCloseTo(-1, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.1, 1, Double.NaN})
  void deltaIsAShareBelowOne(double delta) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DualRelaxation.decomposed().withDelta(delta))
        .withMessageContaining("delta");
  }

  private static ProgramCheck check(double... values) {
    return ProgramCheck.of(PROGRAM, values, new double[PROGRAM.rows()]);
  }

  @Test
  void feasibilityIsRelativeToEachLimitAndIgnoresTheCost() {
    ProgramCheck allByRoad = check(0, 8, 0, 4);
    ProgramCheck overloadedByATenth = check(8, 0, 3, 1);

    assertThat(allByRoad.isFeasible(1e-9)).isTrue();
    assertThat(allByRoad.isOptimal(0.1)).isFalse();
    assertThat(overloadedByATenth.isFeasible(0.11)).isTrue();
    assertThat(overloadedByATenth.isFeasible(0.09)).isFalse();
    assertThat(check(8.5, -0.5, 0, 4).isFeasible(0.4)).as("a bound counts too").isFalse();
    assertThat(check(8 + 1e-9, 0, 2, 2).isFeasible(1e-15)).as("1e-9 is the finest").isTrue();
    assertThat(check(Double.NaN, 0, 2, 2).isFeasible(0.5)).isFalse();
  }
}
