package org.sluice.nonsmooth.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sluice.nonsmooth.Recorded.OPTIONS;
import static org.sluice.nonsmooth.TestFunction.linear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Minimum;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.BookProblems;
import org.sluice.nonsmooth.NonsmoothProblem;
import org.sluice.nonsmooth.Oracle;
import org.sluice.nonsmooth.Recorded;
import org.sluice.nonsmooth.StandardProblems;
import org.sluice.nonsmooth.TestFunction;
import org.sluice.prox.Box;
import org.sluice.prox.ConvexSet;

class ProximalBundleTest {
  private static final ProximalBundle METHOD = ProximalBundle.create();

  static Stream<TestFunction> convex() {
    return Stream.concat(
        StandardProblems.small().stream(),
        Stream.of(
            BookProblems.shor(),
            BookProblems.maxquad(),
            BookProblems.hilbert(5),
            BookProblems.hilbert(10),
            BookProblems.hilbert(15),
            BookProblems.powell(),
            StandardProblems.goffin(),
            StandardProblems.maxQ(20),
            StandardProblems.mxHilb(50),
            StandardProblems.chainedLq(50),
            StandardProblems.chainedCb3(50)));
  }

  private static void assertSolved(TestFunction f, Minimum found) {
    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(f.error(found.objective())).isCloseTo(0, within(3e-6));
  }

  @ParameterizedTest
  @MethodSource("convex")
  void reachesThePublishedMinimum(TestFunction f) {
    assertSolved(f, METHOD.minimize(f.oracle(), f.start(), OPTIONS));
  }

  @ParameterizedTest
  @MethodSource("convex")
  void needsNoTuningInOtherUnits(TestFunction f) {
    for (double unit : new double[] {1e-3, 1e4}) {
      Oracle rescaled =
          (x, g) -> {
            double value = f.oracle().evaluate(Vectors.times(1 / unit, x), g);
            Arrays.setAll(g, i -> g[i] / unit);
            return value;
          };
      assertSolved(f, METHOD.minimize(rescaled, Vectors.times(unit, f.start()), OPTIONS));
    }
  }

  @ParameterizedTest
  @MethodSource("convex")
  void endsSoonIfRoundingBarsTheGap(TestFunction f) {
    Minimum found = METHOD.minimize(f.oracle(), f.start(), OPTIONS.withGap(1e-17));

    assertThat(found.status()).isIn(Status.CONVERGED, Status.STALLED);
    assertThat(found.evaluations()).isLessThan(2000);
    assertThat(f.error(found.objective())).isCloseTo(0, within(1e-7));
  }

  @Test
  void solvesTr48() throws IOException {
    Path file = Path.of(System.getProperty("sluice.data", ""), "nonsmooth", "test19.dat");
    assumeTrue(Files.exists(file), "no public instance at " + file);
    TestFunction f = StandardProblems.tr48(file);

    assertThat(f.valueAt(f.start())).isEqualTo(-464816);
    assertSolved(f, METHOD.minimize(f.oracle(), f.start(), OPTIONS));
  }

  @Test
  void aModelForEachComponentSavesEvaluationsOnAnyNumberOfThreads() {
    TestFunction f = StandardProblems.chainedLq(60);
    NonsmoothProblem sum = NonsmoothProblem.ofSum(StandardProblems.lqChain(60));

    Minimum each = METHOD.minimize(sum, f.start(), OPTIONS);
    Minimum some = METHOD.withModels(7).minimize(sum, f.start(), OPTIONS);
    Minimum one = METHOD.withModels(1).minimize(sum, f.start(), OPTIONS);

    List.of(each, some, one).forEach(found -> assertSolved(f, found));
    assertThat(each.evaluations()).isLessThan(some.evaluations()).isLessThan(one.evaluations() / 3);
    assertThat(METHOD.minimize(sum, f.start(), OPTIONS.withThreads(1)).point())
        .isEqualTo(each.point());
  }

  @Test
  void twoCutsAreEnough() {
    TestFunction f = BookProblems.shor();
    Minimum found =
        METHOD.withCapacity(2).minimize(f.oracle(), f.start(), OPTIONS.withMaxIterations(5000));

    assertThat(f.error(found.objective())).isLessThan(1e-3);
  }

  @Test
  void aBoundedBoxGivesALowerBound() {
    TestFunction f = BookProblems.shor();
    Minimum found =
        METHOD.minimize(
            NonsmoothProblem.of(f.oracle()).withDomain(Box.of(5, -1000, 1000)), f.start(), OPTIONS);

    assertSolved(f, found);
    assertThat(found.lowerBound()).isFinite().isLessThanOrEqualTo(22.6001621);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 10, 15})
  void rowsAndEveryKindOfPenaltyAgreeOnTheHilbertProgram(int n) {
    TestFunction f = BookProblems.hilbertCost(n);
    var seen = new Recorded(f.oracle());
    NonsmoothProblem byRows = NonsmoothProblem.of(seen).withDomain(Box.orthant(n));
    for (int i = 0; i < n; i++) {
      byRows =
          byRows.withRowAtMost(
              BookProblems.hilbertRow(n, i), Arrays.stream(BookProblems.hilbertRow(n, i)).sum());
    }
    Oracle constraint = BookProblems.hilbertConstraint(n);
    NonsmoothProblem penalized = NonsmoothProblem.of(f.oracle()).withInequality(constraint);

    assertSolved(f, METHOD.minimize(byRows, DoubleList.filled(n, 50), OPTIONS));
    assertThat(seen.points).allMatch(x -> constraint.evaluate(x, new double[n]) <= 1e-8);
    for (ProximalBundle method :
        List.of(METHOD, METHOD.withPenalty(2 * n, 1), METHOD.withPenalty(0.01, 2))) {
      for (ProximalBundle variant : List.of(method, method.withSingleModel())) {
        Minimum found = variant.minimize(penalized, f.start(), OPTIONS);
        assertSolved(f, found);
        assertThat(constraint.evaluate(found.point(), new double[n])).isLessThanOrEqualTo(1e-6);
      }
    }
  }

  @Test
  void tooSmallAPenaltyStallsUnlessItMayGrow() {
    NonsmoothProblem problem =
        NonsmoothProblem.of(linear(0, -1))
            .withDomain(Box.of(1, -10, 10))
            .withInequality(linear(-1, 1));

    assertThat(METHOD.withPenalty(0.5, 1).minimize(problem, new double[1], OPTIONS).status())
        .isEqualTo(Status.STALLED);
    Minimum found = METHOD.withPenalty(0.5, 10).minimize(problem, new double[1], OPTIONS);
    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.point()[0]).isCloseTo(1, within(1e-6));
  }

  @Test
  void meetsAnEqualityAndACurvedInequality() {
    Oracle ball = TestFunction.smooth(x -> Vectors.dot(x, x) - 3);
    NonsmoothProblem problem =
        NonsmoothProblem.of(linear(0, -1, -1, 500))
            .withInequality(ball)
            .withEquality(linear(-1, 0, 0, 1));

    Minimum found = METHOD.minimize(problem, new double[] {5, -4, 0}, OPTIONS.withGap(1e-8));

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.point()).containsExactly(new double[] {1, 1, 1}, within(5e-3));
    assertThat(found.objective()).isCloseTo(498, within(2e-5));
  }

  @Test
  void inconsistentConstraintsAreInfeasible() {
    NonsmoothProblem free = NonsmoothProblem.of(linear(0, 1, 1));
    List<NonsmoothProblem> problems =
        List.of(
            free.withRowAtMost(new double[] {1, 2}, 0).withRowAtMost(new double[] {-1, -2}, -1),
            free.withDomain(Box.of(2, 0, 1)).withRowAtMost(new double[] {-1, -1}, -3),
            free.withInequality(linear(0, 1, 1)).withInequality(linear(1, -1, -1)),
            free.withDomain(Box.of(2, 0, 1)).withEquality(linear(-3, 1, 1)));

    assertThat(problems)
        .extracting(problem -> METHOD.minimize(problem, new double[2], OPTIONS).status())
        .containsOnly(Status.INFEASIBLE);
  }

  @Test
  void inexactValuesCostNoMoreThanTheirError() {
    TestFunction f = BookProblems.shor();
    var random = new Random(1);
    NonsmoothProblem noisy =
        NonsmoothProblem.of((x, g) -> f.oracle().evaluate(x, g) - random.nextDouble(1e-2));

    Minimum found = METHOD.minimize(noisy.withInexactness(1e-2), f.start(), OPTIONS);

    assertThat(f.valueAt(found.point())).isLessThan(f.minimum() + 2e-2);
    assertThat(found.evaluations()).isLessThan(500);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.01, 1e5, 0", "10, 1, 1e6, 0", "100, 1, 100, 0.001", "1, 1, 0.3, 1e15"})
  void followsAGentleSlopeAlongASteepValleyFromAnyStart(
      double steep, double gentle, double far, double start) {
    Oracle f =
        (x, g) -> {
          g[0] = steep * Math.signum(x[0]);
          g[1] = gentle * Math.signum(x[1] - far);
          return g[0] * x[0] + g[1] * (x[1] - far);
        };
    assertSolved(
        new TestFunction("valley", f, 0), METHOD.minimize(f, new double[] {start, 0}, OPTIONS));
  }

  /** The rows leave no interior, and the costs are a planted mix of them. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e6})
  void keepsEqualitiesThatAreGivenAsTwoRows(double distance) {
    var random = new Random(1);
    for (int round = 0; round < 40; round++) {
      double[] best = random.doubles(6, -1, 1).toArray();
      double[] cost = new double[6];
      Oracle f =
          (x, g) -> {
            Arrays.setAll(g, i -> cost[i] + Math.signum(x[i] - best[i]));
            return Vectors.dot(g, Vectors.plus(x, -1, best));
          };
      NonsmoothProblem problem = NonsmoothProblem.of(f);
      for (int rows = random.nextInt(5); rows >= 0; rows--) {
        double[] row = random.doubles(6, -1, 1).toArray();
        Vectors.add(cost, 3 * random.nextGaussian(), row);
        problem =
            problem
                .withRowAtMost(row, Vectors.dot(row, best))
                .withRowAtMost(Vectors.times(-1, row), -Vectors.dot(row, best));
      }

      Minimum found =
          METHOD.minimize(
              problem, Vectors.times(distance, random.doubles(6, -1, 1).toArray()), OPTIONS);

      assertSolved(new TestFunction("planted", f, 0), found);
      assertThat(found.infeasibility()).isLessThan(2e-9);
    }
  }

  @Test
  void refusesADomainThatIsNoBox() {
    NonsmoothProblem problem =
        NonsmoothProblem.of(linear(0, 1)).withDomain(ConvexSet.ball(new double[1], 1));
    assertThatExceptionOfType(UnsuitableProblemException.class)
        .isThrownBy(() -> METHOD.minimize(problem, new double[1], OPTIONS));
  }
}
