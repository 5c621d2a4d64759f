package org.sluice.nonsmooth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OracleCheckTest {
  private static final Oracle WRONG_SIGN =
      (x, g) -> {
        g[0] = 2 * x[0];
        g[1] = -Math.signum(x[1]);
        return x[0] * x[0] + Math.abs(x[1]);
      };

  static Stream<TestFunction> convex() {
    return Stream.concat(
        StandardProblems.small().stream(),
        Stream.of(BookProblems.shor(), BookProblems.maxquad(), BookProblems.hilbert(5)));
  }

  /** Several start at a kink. */
  @ParameterizedTest
  @MethodSource("convex")
  void rightFunctionsPass(TestFunction f) {
    assertThat(OracleCheck.ofSlopes(f.oracle(), f.start()).faults()).isEmpty();
    assertThat(OracleCheck.ofConvexity(f.oracle(), f.start(), 1, 50).faults()).isEmpty();
  }

  @Test
  void roundingInATinyValueIsNoFault() {
    Oracle softplus =
        (x, g) -> {
          g[0] = 1 / (1 + Math.exp(-x[0]));
          return Math.log(1 + Math.exp(x[0]));
        };
    assertThat(OracleCheck.ofConvexity(softplus, new double[] {-20}, 1, 50).faults()).isEmpty();
  }

  @Test
  void aWrongEntryIsNamed() {
    assertThat(OracleCheck.ofSlopes(WRONG_SIGN, new double[] {1, 2}).faults())
        .singleElement()
        .asString()
        .startsWith("entry 1 is -1.0");
    assertThat(OracleCheck.ofConvexity(WRONG_SIGN, new double[] {1, 2}, 1, 20).passed()).isFalse();
  }

  @Test
  void aNonconvexFunctionHasRightSlopesAndFailsConvexity() {
    TestFunction f = BookProblems.crescent();

    assertThat(OracleCheck.ofSlopes(f.oracle(), f.start()).passed()).isTrue();
    assertThat(OracleCheck.ofConvexity(f.oracle(), new double[] {0, 1}, 1, 20).toString())
        .contains("above the value at");
  }

  @Test
  void aValueThatIsNoNumberIsAFault() {
    assertThat(OracleCheck.ofSlopes((x, g) -> Double.NaN, new double[1]).toString())
        .contains("the value is NaN");
  }
}
