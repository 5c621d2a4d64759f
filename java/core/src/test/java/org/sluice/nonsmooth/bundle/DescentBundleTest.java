package org.sluice.nonsmooth.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.nonsmooth.Recorded.OPTIONS;
import static org.sluice.nonsmooth.TestFunction.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Minimum;
import org.sluice.Progress;
import org.sluice.Status;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.BookProblems;
import org.sluice.nonsmooth.NonsmoothProblem;
import org.sluice.nonsmooth.Oracle;
import org.sluice.nonsmooth.Recorded;
import org.sluice.nonsmooth.StandardProblems;
import org.sluice.nonsmooth.TestFunction;
import org.sluice.prox.Box;

class DescentBundleTest {
  private static final TestFunction SHOR = BookProblems.shor();
  private static final TestFunction HILBERT = BookProblems.hilbertCost(5);
  private static final Oracle ROWS = BookProblems.hilbertConstraint(5);
  private static final NonsmoothProblem PROGRAM =
      NonsmoothProblem.of(HILBERT.oracle()).withInequality(ROWS);

  /** Solves, and asserts that the violation never rises, nor the objective once that is 0. */
  private static Minimum descend(DescentBundle method, NonsmoothProblem problem, double... start) {
    List<Progress> heard = new ArrayList<>();
    Minimum found = method.minimize(problem, start, OPTIONS.withListener(heard::add));
    for (int k = 1; k < heard.size(); k++) {
      assertThat(heard.get(k).infeasibility())
          .isLessThanOrEqualTo(heard.get(k - 1).infeasibility());
      if (heard.get(k - 1).infeasibility() == 0) {
        assertThat(heard.get(k).objective()).isLessThanOrEqualTo(heard.get(k - 1).objective());
      }
    }
    return found;
  }

  private static void assertSolves(DescentBundle method, TestFunction f) {
    assertNear(f, descend(method, NonsmoothProblem.of(f.oracle()), f.start()));
  }

  private static void assertNear(TestFunction f, Minimum found) {
    assertThat(found.status()).as(f.name()).isIn(Status.CONVERGED, Status.STATIONARY);
    assertThat(f.error(found.objective())).as(f.name()).isCloseTo(0, within(1e-4));
  }

  @ParameterizedTest
  @EnumSource
  void everyAlgorithmSolvesConvexProblems(Preset preset) {
    DescentBundle method = DescentBundle.of(preset);
    assertSolves(method, BookProblems.maxquad());
    StandardProblems.small().forEach(f -> assertSolves(method, f));
    Minimum found = method.minimize(SHOR.oracle(), SHOR.start(), OPTIONS);
    assertNear(SHOR, found);
    assertThat(found.status())
        .isEqualTo(preset.name().startsWith("CONVEX") ? Status.CONVERGED : Status.STATIONARY);
    assertThat(found.method()).isEqualTo("descent-" + preset.section());
  }

  @ParameterizedTest
  @EnumSource(names = "CONVEX.*", mode = EnumSource.Mode.MATCH_NONE)
  void theNonconvexOnesSolveTheCrescentAndAController(Preset preset) {
    assertSolves(DescentBundle.of(preset), BookProblems.crescent());
    assertSolves(DescentBundle.of(preset), BookProblems.controllers().get(2));
  }

  @ParameterizedTest
  @EnumSource(
      names = {".*FEASIBLE.*", ".*PHASED.*"},
      mode = EnumSource.Mode.MATCH_ANY)
  void theConstrainedOnesStayFeasible(Preset preset) {
    Minimum found = descend(DescentBundle.of(preset), PROGRAM, HILBERT.start());

    assertNear(HILBERT, found);
    assertThat(ROWS.evaluate(found.point(), new double[5])).isNotPositive();
  }

  @ParameterizedTest
  @EnumSource(names = ".*PHASED.*", mode = EnumSource.Mode.MATCH_ANY)
  void thePhasedOnesTakeAnyStartAndReportAnEmptySet(Preset preset) {
    DescentBundle method = DescentBundle.of(preset);
    assertNear(HILBERT, descend(method, PROGRAM, 9, -4, 7, 20, -1));

    NonsmoothProblem empty =
        NonsmoothProblem.of(linear(0, 1))
            .withInequality(linear(1, 1))
            .withInequality(linear(1, -1));
    Minimum end = descend(method, empty, 5);
    assertThat(end.status()).isIn(Status.INFEASIBLE, Status.STALLED);
    assertThat(end.infeasibility()).isGreaterThanOrEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(names = "FEASIBLE_DELETION.*", mode = EnumSource.Mode.MATCH_ANY)
  void deletionNeverEvaluatesTheObjectiveOutside(Preset preset) {
    var seen = new Recorded(HILBERT.oracle());
    DescentBundle.of(preset)
        .minimize(NonsmoothProblem.of(seen).withInequality(ROWS), HILBERT.start(), OPTIONS);

    assertThat(seen.points)
        .hasSizeGreaterThan(10)
        .allMatch(x -> ROWS.evaluate(x, new double[5]) <= 0);
  }

  @ParameterizedTest
  @EnumSource
  void everyResetRuleWorksWithAndWithoutErrors(DescentBundle.Reset reset) {
    for (Preset preset : List.of(Preset.DELETION_AGGREGATION, Preset.DELETION_SELECTION)) {
      for (TestFunction f : List.of(SHOR, BookProblems.crescent())) {
        DescentBundle method = DescentBundle.of(preset).withReset(reset);
        for (DescentBundle variant : List.of(method, method.withoutErrors())) {
          assertNear(f, variant.minimize(f.oracle(), f.start(), OPTIONS.withGap(1e-8)));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfStepWorksWithCentresAndFeasibleDirections(DescentBundle.Steps steps) {
    DescentBundle method = DescentBundle.of(Preset.CONVEX_PHASED_AGGREGATION).withSteps(steps);
    assertSolves(method, SHOR);
    assertNear(HILBERT, descend(method, PROGRAM, HILBERT.start()));
    assertNear(HILBERT, descend(method.withFeasibleDirections(), PROGRAM, 9, -4, 7, 20, -1));
  }

  @ParameterizedTest
  @EnumSource
  void everyAlgorithmTakesABoxAndRows(Preset preset) {
    NonsmoothProblem problem =
        NonsmoothProblem.of(SHOR.oracle())
            .withDomain(Box.of(5, 0, 1.2))
            .withRowAtMost(new double[] {1, 1, 0, 0, 1}, 3);
    double minimum = ProximalBundle.create().minimize(problem, SHOR.start(), OPTIONS).objective();

    assertNear(
        new TestFunction("Shor", SHOR.oracle(), minimum),
        descend(DescentBundle.of(preset), problem, SHOR.start()));
  }

  @Test
  void algorithmsThatShouldCoincideDo() {
    NonsmoothProblem slack = NonsmoothProblem.of(SHOR.oracle()).withInequality((x, g) -> -1);
    assertThat(
            descend(DescentBundle.of(Preset.FEASIBLE_DELETION_SELECTION), slack, SHOR.start())
                .point())
        .isEqualTo(
            descend(
                    DescentBundle.of(Preset.DELETION_SELECTION),
                    NonsmoothProblem.of(SHOR.oracle()),
                    SHOR.start())
                .point());
    assertThat(
            descend(DescentBundle.of(Preset.CONVEX_PHASED_AGGREGATION), PROGRAM, HILBERT.start())
                .point())
        .isEqualTo(
            descend(DescentBundle.of(Preset.CONVEX_FEASIBLE_AGGREGATION), PROGRAM, HILBERT.start())
                .point());
  }

  @Test
  void selectionEndsExactlyOnPowellsFunction() {
    var random = new Random(1);
    for (int round = 0; round < 30; round++) {
      double[] start = random.doubles(2, -10, 10).toArray();
      Minimum found =
          DescentBundle.of(Preset.CONVEX_SELECTION)
              .minimize(BookProblems.powell().oracle(), start, OPTIONS.withGap(1e-11));

      assertThat(found.objective()).isLessThan(1e-11);
      assertThat(found.iterations()).isLessThan(30);
    }
  }

  /** As w is |p|^2 / 2 plus the error, f(z) is at least f(x) - sqrt(2 w) |z - x| - w. */
  @ParameterizedTest
  @ValueSource(ints = {2, 9})
  void stationarityCertifiesEachIterateAndFallsOverNullSteps(int capacity) {
    double[] minimizer = {1.12434, 0.97945, 1.47770, 0.92023, 1.12429};
    DescentBundle method = DescentBundle.of(Preset.CONVEX_AGGREGATION).withCapacity(capacity);
    Minimum last = method.minimize(SHOR.oracle(), SHOR.start(), OPTIONS.withMaxIterations(0));
    for (int limit = 1; limit < 50; limit++) {
      Minimum next = method.minimize(SHOR.oracle(), SHOR.start(), OPTIONS.withMaxIterations(limit));
      double w = next.dualInfeasibility();
      double distance = Vectors.norm(Vectors.plus(minimizer, -1, next.point()));

      assertThat(SHOR.valueAt(minimizer))
          .isGreaterThanOrEqualTo(next.objective() - Math.sqrt(2 * w) * distance - w);
      if (next.objective() == last.objective()) {
        assertThat(w).isLessThanOrEqualTo(last.dualInfeasibility() * (1 + 1e-9));
      }
      last = next;
    }
  }

  @Test
  void refusesWhatAnAlgorithmCannotDo() {
    DescentBundle plain = DescentBundle.of(Preset.CONVEX_AGGREGATION);
    DescentBundle feasible = DescentBundle.of(Preset.CONVEX_FEASIBLE_SELECTION);
    assertThatIllegalStateException()
        .isThrownBy(() -> plain.withLocality(1))
        .withMessage("algorithm 2.3.1 has no locality measure");
    assertThatThrownBy(() -> descend(plain, PROGRAM, HILBERT.start()))
        .hasMessageContaining("no inequality");
    assertThatThrownBy(() -> descend(feasible, PROGRAM, -1, 0, 0, 0, 0))
        .hasMessageContaining("needs a feasible start");
    assertThatThrownBy(() -> descend(feasible, PROGRAM.withEquality(ROWS), HILBERT.start()))
        .hasMessageContaining("no equality");
  }
}
