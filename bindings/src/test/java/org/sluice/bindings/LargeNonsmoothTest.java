package org.sluice.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.nonsmooth.StandardProblems;
import org.sluice.nonsmooth.TestFunction;
import org.sluice.nonsmooth.bundle.ProximalBundle;

/** The large problems of Haarala, Miettinen and Mäkelä, each as one function of 1,000 variables. */
class LargeNonsmoothTest {
  static Stream<TestFunction> large() {
    return Stream.of(
        StandardProblems.maxQ(1000),
        StandardProblems.mxHilb(1000),
        StandardProblems.chainedLq(1000),
        StandardProblems.chainedCb3(1000));
  }

  @ParameterizedTest
  @MethodSource("large")
  void theDefaultMethodReachesFourDigits(TestFunction f) {
    SolveOptions options =
        SolveOptions.defaults()
            .withBackend(Backend.OPENBLAS)
            .withListener(now -> f.error(now.objective()) > 1e-4);

    Minimum found = ProximalBundle.create().minimize(f.oracle(), f.start(), options);

    System.out.printf("| %s | %d |%n", f, found.evaluations());
    assertThat(f.error(f.valueAt(found.point()))).isBetween(-1e-12, 1e-4);
  }
}
