package org.sluice.nonsmooth.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.nonsmooth.Recorded.OPTIONS;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Minimum;
import org.sluice.nonsmooth.BookProblems;
import org.sluice.nonsmooth.NonsmoothMethod;
import org.sluice.nonsmooth.NonsmoothProblem;
import org.sluice.nonsmooth.Recorded;
import org.sluice.nonsmooth.TestFunction;
import org.sluice.prox.Box;

/** Chapter 8 of Kiwiel's book. It prints the table of docs/performance.md. */
class BookResultsTest {
  private static final DescentBundle BOOKS = DescentBundle.of(Preset.FEASIBLE_DELETION_SELECTION);

  /** The book's final value, with half a unit of its last digit, and its calls of the objective. */
  record Run(TestFunction f, double value, int calls, boolean isConvex) {}

  static Stream<Run> published() {
    List<TestFunction> controllers = BookProblems.controllers();
    return Stream.of(
        new Run(BookProblems.shor(), 22.600165, 90, true),
        new Run(BookProblems.maxquad(), -0.841355, 102, true),
        new Run(BookProblems.hilbert(5), -6.268645, 31, true),
        new Run(BookProblems.hilbert(10), -13.13505, 47, true),
        new Run(BookProblems.hilbert(15), -20.04195, 67, true),
        new Run(BookProblems.crescent(), 9.5e-12, 62, false),
        new Run(BookProblems.shellDual(), 32.355, 766, false),
        new Run(BookProblems.filter(), 0.006455, 400, false),
        new Run(controllers.get(0), 0.7041945, 37, false),
        new Run(controllers.get(1), 1.0321015, 45, false),
        new Run(controllers.get(2), 0.7404975, 69, false),
        new Run(controllers.get(3), 0.9235535, 78, false));
  }

  @Test
  void theFunctionsStartAtThePublishedValues() {
    assertThat(
            Stream.of(
                    BookProblems.shor(),
                    BookProblems.maxquad(),
                    BookProblems.crescent(),
                    BookProblems.shellDual(),
                    BookProblems.filter())
                .map(f -> String.format(Locale.ROOT, "%.4g", f.valueAt(f.start()))))
        .containsExactly("80.00", "5337", "4.250", "2400", "0.6914");
    assertThat(BookProblems.controllerConstraint().evaluate(new double[] {1, 1}, new double[2]))
        .isCloseTo(0.420997, within(1e-6));
  }

  /** Shell Dual's penalty function has no minimum unless the variables keep their signs. */
  private static int calls(NonsmoothMethod method, Run run) {
    var seen = new Recorded(run.f.oracle());
    NonsmoothProblem problem = NonsmoothProblem.of(seen);
    problem = run.f.name().equals("Shell Dual") ? problem.withDomain(Box.orthant(15)) : problem;
    Minimum found =
        method.minimize(problem, run.f.start(), OPTIONS.withGap(1e-12).withMaxIterations(2000));
    assertThat(run.f.error(found.objective())).isCloseTo(0, within(1e-4));
    return seen.callsUntil(run.value);
  }

  @ParameterizedTest
  @MethodSource("published")
  void thePublishedValueIsReachedInAboutAsManyCalls(Run run) {
    int deletion = calls(DescentBundle.of(Preset.DELETION_SELECTION), run);
    int best =
        calls(
            run.isConvex ? ProximalBundle.create() : DescentBundle.of(Preset.LOCALITY_SELECTION),
            run);
    System.out.printf("| %s | %d | %d | %d |%n", run.f, run.calls, deletion, best);

    assertThat(deletion).isLessThanOrEqualTo(6 * run.calls);
    assertThat(best).isLessThanOrEqualTo(run.isConvex ? run.calls / 2 : 2 * run.calls);
  }

  @ParameterizedTest
  @CsvSource({"5, -6.26861, 52", "10, -13.1348, 110", "15, -20.0406, 131"})
  void theFeasiblePointMethodSolvesTheHilbertProgram(int n, double value, int calls) {
    TestFunction f = BookProblems.hilbertCost(n);
    var seen = new Recorded(f.oracle());

    BOOKS.minimize(
        NonsmoothProblem.of(seen).withInequality(BookProblems.hilbertConstraint(n)),
        f.start(),
        OPTIONS);

    System.out.printf("| %s, feasible | %d | %d | |%n", f, calls, seen.callsUntil(value));
    assertThat(seen.callsUntil(value)).isLessThanOrEqualTo(3 * calls);
  }
}
