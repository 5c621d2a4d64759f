package org.sluice.block;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sluice.block.model.Statement;

class ProgramCheckTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** 1 + x + 3y, with x + y from 4 and x at most 3. Its minimum is 7. */
  private static ProgramBuilder cover(double mostY, double mostSum) {
    ProgramBuilder builder = QuadraticProgram.builder().constantCost(1);
    builder.column("x").cost(1).between(0, 3);
    builder.column("y").cost(3).between(0, mostY);
    builder.row("r").add(0, 1).add(1, 1).between(4, mostSum);
    return builder;
  }

  private static double[] vector(double... values) {
    return values;
  }

  private static ProgramCheck check(double x, double y, double dual) {
    return ProgramCheck.of(cover(INFINITY, INFINITY).build(), vector(x, y), vector(dual));
  }

  @Test
  void theOptimalDualMeetsTheObjectiveAndOthersFallShort() {
    assertThat(check(3, 1, 3).objective()).isEqualTo(7);
    assertThat(check(3, 1, 3).lowerBound()).isEqualTo(7);
    assertThat(check(3, 1, 3).isOptimal(1e-12)).isTrue();
    assertThat(check(3, 1, 2).lowerBound()).isEqualTo(6);
    assertThat(check(3, 1, 2).isOptimal(0.1)).isFalse();
  }

  @Test
  void aDualThatPointsAtAMissingLimitIsAViolation() {
    assertThat(check(3, 1, 6).dualInfeasibility()).isEqualTo(1);
    assertThat(check(3, 1, -0.5).dualInfeasibility()).isEqualTo(0.5);
  }

  @Test
  void aViolationIsRelativeToItsOwnLimitAndNamed() {
    Statement statement = cover(INFINITY, INFINITY).build().statement();
    assertThat(check(2, 1, 3).infeasibility()).isEqualTo(0.25);
    assertThat(statement.mostViolated(vector(2, 1))).isEqualTo("row 'r'");
    assertThat(statement.mostViolated(vector(6, 0))).contains("column 'x'");
    assertThat(check(Double.NaN, 1, 3).infeasibility()).isInfinite();
    assertThat(check(3, 1, Double.NaN).isOptimal(0.5)).isFalse();
  }

  @Test
  void aMaximumIsBoundedFromAbove() {
    ProgramBuilder builder = QuadraticProgram.builder().maximize();
    builder.row("r").add(builder.column("x").cost(4).index(), 1).atMost(1);
    QuadraticProgram program = builder.product(0, 0, -1).build();

    assertThat(ProgramCheck.of(program, vector(1), vector(2)).lowerBound()).isEqualTo(3);
    assertThat(ProgramCheck.of(program, vector(1), vector(0)).lowerBound()).isEqualTo(4);
    assertThat(ProgramCheck.of(program, vector(1), vector(0)).gap()).isEqualTo(1.0 / 3);
  }

  /** The least of x^2 + xy + y^2 - 3x - 3y is -3, at (1, 1). */
  @Test
  void productsAreBoundedByTheirTangent() {
    ProgramBuilder builder = QuadraticProgram.builder();
    builder.column("x").cost(-3).between(0, 2);
    builder.column("y").cost(-3).between(0, 2);
    QuadraticProgram program = builder.product(0, 0, 1).product(0, 1, 1).product(1, 1, 1).build();

    assertThat(ProgramCheck.of(program, vector(1, 1), vector()).lowerBound()).isEqualTo(-3);
    assertThat(ProgramCheck.of(program, vector(1, 0), vector()).lowerBound()).isEqualTo(-7);
  }

  @Test
  void onlyATrueCertificateProvesInfeasibility() {
    assertThat(ProgramCheck.provesInfeasible(cover(0.5, INFINITY).build(), vector(1))).isTrue();
    assertThat(ProgramCheck.provesInfeasible(cover(0.5, INFINITY).build(), vector(-1))).isFalse();
    assertThat(ProgramCheck.provesInfeasible(cover(1, INFINITY).build(), vector(1))).isFalse();
    assertThat(ProgramCheck.provesInfeasible(cover(INFINITY, INFINITY).build(), vector(1)))
        .isFalse();
    assertThat(ProgramCheck.provesInfeasible(cover(INFINITY, INFINITY).build(), vector(1e-200)))
        .isFalse();
  }

  /** The duals nearly cancel, and what is left of them leaks on y. */
  @Test
  void aBoundAsSmallAsTheLeakProvesNothing() {
    ProgramBuilder builder = QuadraticProgram.builder();
    builder.column("x").between(1, 2);
    builder.column("y");
    builder.row("once").add(0, -1).add(1, 1).equalTo(0);
    builder.row("twice").add(0, -2).add(1, 2).equalTo(0);

    assertThat(ProgramCheck.provesInfeasible(builder.build(), vector(2 + 1e-12, -1))).isFalse();
  }

  @Test
  void aRayMustImproveAndMeetNoLimitOrCurvature() {
    QuadraticProgram greatest = cover(INFINITY, INFINITY).maximize().build();
    assertThat(ProgramCheck.isImprovingRay(greatest, vector(0, 1))).isTrue();
    assertThat(ProgramCheck.isImprovingRay(greatest, vector(1, 0))).isFalse();
    assertThat(ProgramCheck.isImprovingRay(cover(INFINITY, INFINITY).build(), vector(0, 1)))
        .isFalse();
    assertThat(ProgramCheck.isImprovingRay(cover(INFINITY, 9).maximize().build(), vector(0, 1)))
        .isFalse();
    assertThat(
            ProgramCheck.isImprovingRay(
                cover(INFINITY, INFINITY).maximize().product(1, 1, -1e-9).build(), vector(0, 1)))
        .isFalse();
  }
}
