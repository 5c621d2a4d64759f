package org.sluice.nonsmooth.subgradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sluice.nonsmooth.Recorded.OPTIONS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluice.SolveOptions;
import org.sluice.UnsuitableProblemException;
import org.sluice.nonsmooth.BookProblems;
import org.sluice.nonsmooth.Components;
import org.sluice.nonsmooth.NonsmoothProblem;
import org.sluice.nonsmooth.StandardProblems;
import org.sluice.nonsmooth.TestFunction;
import org.sluice.prox.Box;

/** Nedić and Bertsekas's inequalities on a sum of distances, whose minimum is at the medians. */
class IncrementalSubgradientTest {
  private static final int COUNT = 101;
  private static final int CYCLES = 400;

  /** Each subgradient's norm is at most the root of 2. */
  private static final double C = COUNT * Math.sqrt(2);

  private static final double[] START = {30, 5};

  /** The second coordinate's median is outside the orthant. */
  private static final double[] MINIMIZER = {50, 0};

  private static final Components SUM =
      new Components() {
        @Override
        public int count() {
          return COUNT;
        }

        @Override
        public double evaluate(int i, double[] x, Entries subgradient) {
          subgradient.add(0, Math.signum(x[0] - i));
          subgradient.add(1, Math.signum(x[1] - 30 + i));
          return Math.abs(x[0] - i) + Math.abs(x[1] - 30 + i);
        }
      };

  private static final NonsmoothProblem PROBLEM =
      NonsmoothProblem.ofSum(SUM).withDomain(Box.orthant(2));
  private static final double MINIMUM = value(MINIMIZER);

  private static double value(double[] x) {
    return StandardProblems.whole(SUM).evaluate(x, new double[2]);
  }

  private static double square(double[] x) {
    return Math.pow(x[0] - MINIMIZER[0], 2) + Math.pow(x[1] - MINIMIZER[1], 2);
  }

  /** Returns the points between cycles: the last one prepared before each report. */
  private static List<double[]> iterates(IncrementalSubgradient method) {
    double[] last = new double[2];
    Components watched =
        new Components() {
          @Override
          public int count() {
            return COUNT;
          }

          @Override
          public double evaluate(int i, double[] x, Entries subgradient) {
            return SUM.evaluate(i, x, subgradient);
          }

          @Override
          public void prepare(double[] point) {
            System.arraycopy(point, 0, last, 0, 2);
          }
        };
    List<double[]> points = new ArrayList<>();
    method.minimize(
        NonsmoothProblem.ofSum(watched).withDomain(Box.orthant(2)),
        START,
        OPTIONS.withMaxIterations(CYCLES).withListener(now -> points.add(last.clone())));
    assertThat(points).hasSizeGreaterThan(5);
    return points;
  }

  private static double error(IncrementalSubgradient method) {
    return method.minimize(PROBLEM, START, OPTIONS.withMaxIterations(CYCLES)).objective() - MINIMUM;
  }

  @ParameterizedTest
  @EnumSource(names = "RANDOM", mode = EnumSource.Mode.EXCLUDE)
  void everyCycleObeysLemma21(Order order) {
    double size = 0.02;
    IncrementalSubgradient method =
        IncrementalSubgradient.of(order).withSteps(StepRule.constantSize(size));
    for (IncrementalSubgradient variant :
        List.of(method, method.withProjectionAtCycleEnd(), method.withGroups(7))) {
      List<double[]> x = iterates(variant);
      for (int k = 0; k + 1 < x.size(); k++) {
        assertThat(square(x.get(k + 1)))
            .isLessThanOrEqualTo(
                square(x.get(k)) - 2 * size * (value(x.get(k)) - MINIMUM) + size * size * C * C);
      }
      assertThat(error(variant))
          .isBetween(0.0, size * C * C / 2 + square(START) / (2 * size * CYCLES));
    }
  }

  @Test
  void randomOrderHasTheSmallerErrorOfProposition31() {
    IncrementalSubgradient method =
        IncrementalSubgradient.of(Order.RANDOM).withSteps(StepRule.constantSize(0.02));

    assertThat(error(method)).isBetween(0.0, 0.02 * COUNT * 2 / 2);
    assertThat(iterates(method).get(3))
        .isEqualTo(iterates(method).get(3))
        .isNotEqualTo(iterates(method.withSeed(2)).get(3));
  }

  @Test
  void theKnownMinimumNeverMovesAway() {
    List<double[]> x =
        iterates(
            IncrementalSubgradient.of(Order.CYCLIC)
                .withSteps(StepRule.polyak(MINIMUM))
                .withNormBound(C));

    assertThat(x.stream().map(IncrementalSubgradientTest::square))
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @ParameterizedTest
  @EnumSource
  void everyOrderConvergesUnderTheLevelRules(Order order) {
    IncrementalSubgradient method = IncrementalSubgradient.of(order);

    assertThat(method.minimize(PROBLEM, START, OPTIONS).objective())
        .isCloseTo(MINIMUM, withinPercentage(0.03));
    assertThat(error(method.withNormBound(C).withSteps(StepRule.targetLevel(1000, 50, 1, 0.9))))
        .isLessThan(50);
    assertThat(error(method.withNormBound(C).withSteps(StepRule.pathBased(2000, 200))))
        .isLessThan(5);
  }

  @Test
  void oneComponentGivesTheOrdinaryMethod() {
    TestFunction f = BookProblems.shor();
    StepRule rule = StepRule.diminishingLength(0.5);
    SolveOptions options = OPTIONS.withMaxIterations(50);

    assertThat(
            IncrementalSubgradient.of(Order.CYCLIC)
                .withSteps(rule)
                .minimize(f.oracle(), f.start(), options)
                .point())
        .isEqualTo(
            SubgradientMethod.create()
                .withSteps(rule)
                .minimize(f.oracle(), f.start(), options)
                .point());
  }

  @Test
  void refusesConstraintsBeyondTheDomain() {
    assertThatExceptionOfType(UnsuitableProblemException.class)
        .isThrownBy(
            () ->
                IncrementalSubgradient.of(Order.CYCLIC)
                    .minimize(PROBLEM.withRowAtMost(START, 1), START, OPTIONS));
  }
}
