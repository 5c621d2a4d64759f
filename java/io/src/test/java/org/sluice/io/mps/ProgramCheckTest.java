package org.sluice.io.mps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sluice.io.Fixtures;
import org.sluice.io.ReadOptions;

class ProgramCheckTest {
  /** Minimizes 1 + x + 3y with x + y at least 4 and x at most 3; the optimum is 7. */
  private static final String COVER =
      "ROWS| N c| G r|COLUMNS| x c 1 r 1| y c 3 r 1|RHS| b r 4 c -1|BOUNDS| UP b x 3|";

  @TempDir Path folder;

  private ProgramCheck check(String lines) throws IOException {
    Path file = Fixtures.write(folder.resolve("a.mps"), lines + "ENDATA");
    return new ProgramCheck(Fixtures.program(file, ReadOptions.defaults()));
  }

  private static double[] vector(double... values) {
    return values;
  }

  @Test
  void theOptimalDualMeetsTheObjectiveAndOthersFallShort() throws IOException {
    ProgramCheck check = check(COVER);
    assertThat(check.objective(vector(3, 1))).isEqualTo(7);
    assertThat(check.bound(vector(0, 3))).isEqualTo(new ProgramCheck.Bound(7, 0));
    assertThat(check.bound(vector(0, 2))).isEqualTo(new ProgramCheck.Bound(6, 0));
  }

  @Test
  void aDualThatPointsAtAMissingLimitIsAViolation() throws IOException {
    ProgramCheck check = check(COVER);
    assertThat(check.bound(vector(0, 6)).violation()).isEqualTo(1);
    assertThat(check.bound(vector(0, -0.5)).violation()).isEqualTo(0.5);
    assertThat(check.bound(vector(2, 3)).violation()).isEqualTo(2);
  }

  @Test
  void aViolationIsRelativeToItsOwnLimitAndNamed() throws IOException {
    ProgramCheck check = check(COVER);
    assertThat(check.violation(vector(3, 1)).size()).isZero();
    assertThat(check.violation(vector(2, 1)))
        .isEqualTo(new ProgramCheck.Violation(0.25, "row 'r'"));
    assertThat(check.violation(vector(6, 0)).place()).contains("column 'x'");
    assertThat(check.violation(vector(Double.NaN, 1)).size()).isInfinite();
  }

  @Test
  void aMaximumIsBoundedFromAbove() throws IOException {
    ProgramCheck check =
        check("OBJSENSE MAX|ROWS| N c| L r|COLUMNS| x c 4 r 1|RHS| b r 1|QUADOBJ| x x -2|");
    assertThat(check.objective(vector(1))).isEqualTo(3);
    assertThat(check.bound(vector(0, 2)).value()).isEqualTo(3);
    assertThat(check.bound(vector(0, 0)).value()).isEqualTo(4);
  }

  @Test
  void onlyATrueCertificateProvesInfeasibility() throws IOException {
    assertThat(check(COVER + " UP b y 0.5|").provesInfeasible(vector(0, 1))).isTrue();
    assertThat(check(COVER + " UP b y 1|").provesInfeasible(vector(0, 1))).isFalse();
    assertThat(check(COVER).provesInfeasible(vector(0, 1))).isFalse();
    assertThat(check(COVER).provesInfeasible(vector(0, 1e-200))).isFalse();
  }

  @Test
  void aRayMustImproveAndMeetNoLimit() throws IOException {
    assertThat(check(COVER).isImprovingRay(vector(0, 1))).isFalse();
    assertThat(check("OBJSENSE MAX|" + COVER).isImprovingRay(vector(0, 1))).isTrue();
    assertThat(check("OBJSENSE MAX|" + COVER).isImprovingRay(vector(1, 0))).isFalse();
    assertThat(check("OBJSENSE MAX|" + COVER.replace(" G r", " E r")).isImprovingRay(vector(0, 1)))
        .isFalse();
  }
}
