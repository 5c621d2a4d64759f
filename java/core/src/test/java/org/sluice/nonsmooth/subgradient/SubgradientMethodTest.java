package org.sluice.nonsmooth.subgradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;
import static org.sluice.nonsmooth.Recorded.OPTIONS;
import static org.sluice.nonsmooth.TestFunction.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Minimum;
import org.sluice.Progress;
import org.sluice.Status;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.NonsmoothProblem;
import org.sluice.nonsmooth.Oracle;
import org.sluice.nonsmooth.Recorded;
import org.sluice.nonsmooth.TestFunction;
import org.sluice.nonsmooth.bundle.ProximalBundle;
import org.sluice.prox.Box;
import org.sluice.prox.ConvexSet;

/**
 * The problems and inequalities of Boyd and Mutapcic's notes. A bundle method supplies the minima.
 */
class SubgradientMethodTest {
  private static final int STEPS = 2000;
  private static final double[][] SLOPES = gaussian(100, 21, 1);
  private static final Oracle PIECES =
      TestFunction.max(100, i -> linear(SLOPES[i][20], Arrays.copyOf(SLOPES[i], 20)));
  private static final Minimum BEST =
      ProximalBundle.create().minimize(PIECES, new double[20], OPTIONS.withGap(1e-12));
  private static final double MINIMUM = BEST.objective();
  private static final double R = Vectors.norm(BEST.point());
  private static final double G =
      Arrays.stream(SLOPES).mapToDouble(Vectors::norm).max().orElseThrow();
  private static final SubgradientMethod METHOD = SubgradientMethod.create();
  private static final SubgradientMethod POLYAK = METHOD.withSteps(StepRule.polyak(MINIMUM));

  static double[][] gaussian(int rows, int columns, int seed) {
    var random = new Random(seed);
    double[][] matrix = new double[rows][columns];
    Arrays.stream(matrix).forEach(row -> Arrays.setAll(row, j -> random.nextGaussian()));
    return matrix;
  }

  private static Recorded run(SubgradientMethod method) {
    var seen = new Recorded(PIECES);
    Minimum found = method.minimize(seen, new double[20], OPTIONS.withMaxIterations(STEPS));
    assertThat(found.objective()).isEqualTo(Collections.min(seen.values));
    return seen;
  }

  private static double error(Recorded run) {
    return Collections.min(run.values) - MINIMUM;
  }

  private static double distance(double[] point) {
    return Vectors.norm(Vectors.plus(point, -1, BEST.point()));
  }

  /** The size at the iteration k, given the subgradient's norm. */
  interface Formula {
    double size(int k, double norm);
  }

  private static Arguments rule(StepRule rule, Formula formula, double error) {
    return Arguments.of(rule, formula, error);
  }

  static Stream<Arguments> schedules() {
    return Stream.of(
        rule(StepRule.constantSize(0.002), (k, norm) -> 0.002, G * G * 0.002 / 2),
        rule(StepRule.constantLength(0.01), (k, norm) -> 0.01 / norm, G * 0.01 / 2),
        rule(StepRule.squareSummable(1, 2), (k, norm) -> 1.0 / (2 + k), 0.1),
        rule(StepRule.diminishingSize(0.1), (k, norm) -> 0.1 / Math.sqrt(k), 0.1),
        rule(StepRule.diminishingLength(0.3), (k, norm) -> 0.3 / Math.sqrt(k) / norm, 0.1),
        rule(StepRule.staged(0.02, 100, STEPS), (k, norm) -> 0.02 / Math.ceil(k / 100.0), 0.1),
        rule(
            StepRule.forBudget(R, G, STEPS),
            (k, norm) -> R / G / Math.sqrt(STEPS),
            R * G / Math.sqrt(STEPS)));
  }

  @ParameterizedTest
  @MethodSource("schedules")
  void eachScheduleStepsByItsFormulaAndObeysEquation2(
      StepRule rule, Formula formula, double error) {
    Recorded run = run(METHOD.withSteps(rule));
    double sizes = 0;
    double squares = R * R;
    double best = Double.POSITIVE_INFINITY;
    for (int k = 0; k < STEPS; k++) {
      double norm = Vectors.norm(run.slopes.get(k));
      double size = formula.size(k + 1, norm);
      sizes += size;
      squares += size * size * norm * norm;
      best = Math.min(best, run.values.get(k));

      double[] next = Vectors.plus(run.points.get(k), -size, run.slopes.get(k));
      assertThat(Vectors.largestMagnitude(Vectors.plus(next, -1, run.points.get(k + 1))))
          .isLessThanOrEqualTo(1e-13);
      assertThat(best - MINIMUM).isLessThanOrEqualTo(squares / (2 * sizes));
    }
    assertThat(error(run)).isBetween(0.0, error);
  }

  @Test
  void polyaksStepsNeverMoveAwayFromTheMinimum() {
    Recorded run = run(POLYAK);
    for (int k = 0; k < STEPS; k++) {
      assertThat(distance(run.points.get(k + 1))).isLessThanOrEqualTo(distance(run.points.get(k)));
    }
    assertThat(run.values.stream().mapToDouble(value -> Math.pow(value - MINIMUM, 2)).sum())
        .isLessThan(R * R * G * G);
  }

  @Test
  void theLevelRulesNeedNoMinimum() {
    assertThat(error(run(METHOD.withSteps(StepRule.targetLevel(1, 0.05, 1.5, 0.5)))))
        .isLessThan(0.05);
    assertThat(error(run(METHOD.withSteps(StepRule.pathBased(1, 1))))).isLessThan(0.03);
    assertThat(error(run(METHOD.withSteps(StepRule.shrinkingPath(1, 8, 0.97).times(1.5)))))
        .isLessThan(0.03);
    assertThat(error(run(METHOD))).isLessThan(0.01);
  }

  @Test
  void deflectionsOfZeroArePolyaksMethodAndOthersBeatIt() {
    Recorded plain = run(POLYAK);
    for (Deflection none :
        List.of(
            Deflection.filtered(0),
            Deflection.cameriniFrattaMaffioli(0),
            Deflection.heavyBall(0))) {
      assertThat(run(POLYAK.withDeflection(none)).values).isEqualTo(plain.values);
    }
    for (Deflection some :
        List.of(
            Deflection.filtered(0.25),
            Deflection.cameriniFrattaMaffioli(1.5),
            Deflection.heavyBall(0.5))) {
      assertThat(error(run(POLYAK.withDeflection(some)))).isLessThan(error(plain));
    }
  }

  @Test
  void cameriniFrattaMaffiolisDirectionIsNoLongerThanTheSubgradient() {
    Recorded run =
        run(
            METHOD
                .withSteps(StepRule.constantSize(0.01))
                .withDeflection(Deflection.cameriniFrattaMaffioli(1.5)));
    for (int k = 0; k < STEPS; k++) {
      double length = Vectors.norm(Vectors.plus(run.points.get(k + 1), -1, run.points.get(k)));
      assertThat(length).isLessThanOrEqualTo(0.01 * Vectors.norm(run.slopes.get(k)) + 1e-13);
    }
  }

  @Test
  void aDistanceGivesABoundThatHoldsAndCloses() {
    List<Progress> heard = new ArrayList<>();
    Minimum found =
        METHOD
            .withSteps(StepRule.diminishingSize(0.1))
            .withDistanceToMinimum(R)
            .minimize(PIECES, new double[20], OPTIONS.withGap(0.2).withListener(heard::add));

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.gap()).isLessThanOrEqualTo(0.2);
    assertThat(heard).noneMatch(now -> now.lowerBound() > MINIMUM || now.objective() < MINIMUM);
  }

  @Test
  void theProjectedMethodFindsAPlantedSparseSolution() {
    double[][] a = gaussian(15, 40, 2);
    double[] b = Arrays.stream(a).mapToDouble(row -> 2 * row[3] - row[17]).toArray();
    var norm =
        new Recorded(
            (x, g) -> {
              Arrays.setAll(g, i -> Math.signum(x[i]));
              return Vectors.dot(g, x);
            });

    Minimum found =
        METHOD.minimize(
            NonsmoothProblem.of(norm).withDomain(ConvexSet.affine(a, b)),
            new double[40],
            OPTIONS.withMaxIterations(STEPS));

    assertThat(found.objective()).isCloseTo(3, within(1e-3));
    assertThat(norm.points).allMatch(x -> Math.abs(Vectors.dot(a[7], x) - b[7]) < 1e-10);
  }

  @Test
  void theConstrainedMethodReturnsItsBestFeasiblePoint() {
    Oracle rows = TestFunction.max(100, i -> linear(-1, Arrays.copyOf(SLOPES[i], 5)));
    NonsmoothProblem program =
        NonsmoothProblem.of(linear(0, 1, -2, 0.5, 1, 1)).withInequality(rows);
    double minimum = ProximalBundle.create().minimize(program, new double[5], OPTIONS).objective();

    for (SubgradientMethod method :
        List.of(
            METHOD,
            METHOD.withSteps(StepRule.squareSummable(1, 0)),
            METHOD.withSteps(StepRule.polyak(minimum)).withMargin(1e-3))) {
      Minimum found = method.minimize(program, DoubleList.filled(5, 2), OPTIONS);

      assertThat(rows.evaluate(found.point(), new double[5])).isLessThanOrEqualTo(1e-6);
      assertThat(found.objective()).isBetween(minimum - 1e-5, minimum + 2e-2);
    }
  }

  @Test
  void aViolatedConstraintAtItsMinimumIsInfeasible() {
    NonsmoothProblem empty =
        NonsmoothProblem.of(linear(0, 1))
            .withDomain(Box.orthant(1))
            .withRowAtMost(new double[] {1}, -1);
    assertThat(METHOD.minimize(empty, new double[] {4}, OPTIONS).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void inexactSubgradientsComeWithinTheirError() {
    var random = new Random(1);
    Oracle nearlyActive =
        (x, g) -> {
          double value = PIECES.evaluate(x, g);
          for (double[] piece : SLOPES) {
            if (Vectors.dot(x, piece) + piece[20] >= value - 0.05 && random.nextBoolean()) {
              System.arraycopy(piece, 0, g, 0, 20);
            }
          }
          return value;
        };

    Minimum found =
        METHOD
            .withSteps(StepRule.diminishingSize(0.05))
            .minimize(
                NonsmoothProblem.of(nearlyActive).withInexactness(0.05), new double[20], OPTIONS);

    assertThat(found.objective()).isBetween(MINIMUM, MINIMUM + 0.05);
  }

  @Test
  void aTargetEndsTheRun() {
    Minimum found = METHOD.withTarget(MINIMUM + 0.1).minimize(PIECES, new double[20], OPTIONS);

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.evaluations()).isEqualTo(run(METHOD).callsUntil(MINIMUM + 0.1));
  }

  @Test
  void refusesParametersOutOfRange() {
    assertRefused("size", () -> StepRule.constantSize(0));
    assertRefused("gamma", () -> StepRule.adaptive().times(2));
    assertRefused("beta", () -> Deflection.filtered(1));
    assertRefused("a step", () -> run(METHOD.withSteps(StepRule.sizes(k -> 3 - k))));
  }
}
