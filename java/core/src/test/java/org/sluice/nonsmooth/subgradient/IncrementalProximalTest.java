package org.sluice.nonsmooth.subgradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.block.model.Entries;
import org.sluice.composite.Smooth;
import org.sluice.composite.gradient.Acgm;
import org.sluice.internal.Vectors;
import org.sluice.linalg.DenseMatrix;
import org.sluice.nonsmooth.Blocks;
import org.sluice.nonsmooth.Components;
import org.sluice.nonsmooth.LagrangianBound;
import org.sluice.nonsmooth.LagrangianProblem;
import org.sluice.nonsmooth.NonsmoothProblem;
import org.sluice.prox.Box;
import org.sluice.prox.ConvexSet;
import org.sluice.prox.Prox;

class IncrementalProximalTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withBackend(Backend.JAVA).withMaxIterations(3000);
  private static final double[][] ROWS = {{1, 2}, {-1, 1}, {3, 0.5}, {0.5, -1}};
  private static final double[] TARGETS = {1, -2, 4, 1};
  private static final StepRule DIMINISHING = StepRule.squareSummable(1, 10);

  /** Half the squared misfit of each row, plus its share of a multiple of the magnitudes. */
  private static Components misfits(double l1) {
    return new Components() {
      @Override
      public int count() {
        return ROWS.length;
      }

      @Override
      public double evaluate(int i, double[] x, Entries slope) {
        double misfit = Vectors.dot(ROWS[i], x) - TARGETS[i];
        IntStream.range(0, 2)
            .forEach(j -> slope.add(j, misfit * ROWS[i][j] + l1 / 4 * Math.signum(x[j])));
        return misfit * misfit / 2 + Prox.l1(l1 / 4).value(x);
      }
    };
  }

  private static double[] exact(Prox simple) {
    return Acgm.create()
        .minimize(
            Smooth.leastSquares(DenseMatrix.fromRows(ROWS), TARGETS),
            simple,
            new double[2],
            OPTIONS)
        .point();
  }

  /** For the sum of {@code |x|}, {@code |x - 1|} and {@code |x + 1|}, from 0. */
  @Test
  void eachCycleVisitsWhatTheChapterSays() {
    List<Prox> parts =
        DoubleStream.of(0, 1, -1)
            .mapToObj(centre -> Prox.l1(1).translated(new double[] {centre}))
            .toList();
    List<Double> visited = new ArrayList<>();
    Components sum =
        new Components() {
          @Override
          public int count() {
            return 3;
          }

          @Override
          public double evaluate(int i, double[] x, Entries slope) {
            slope.add(0, i == 1 ? -1 : 1);
            return parts.get(i).value(x);
          }
        };
    Operation operation = Operation.proximal(parts::get).andThen((i, x, size) -> visited.add(x[0]));

    IncrementalProximal.of(operation, Order.CYCLIC, StepRule.constantSize(0.5), 1)
        .minimize(NonsmoothProblem.ofSum(sum), new double[1], OPTIONS.withMaxIterations(2));

    assertThat(visited).containsExactly(0.0, 0.5, 0.0, 0.0, 0.5, 0.0);
  }

  /**
   * Each component is the distance of a coordinate from a centre. It notes the points at which it
   * is asked.
   */
  private static Components distances(int[] coordinates, double[] centres, List<double[]> visited) {
    return new Components() {
      @Override
      public int count() {
        return centres.length;
      }

      @Override
      public double evaluate(int i, double[] x, Entries slope) {
        visited.add(x.clone());
        slope.add(coordinates[i], Math.signum(x[coordinates[i]] - centres[i]));
        return Math.abs(x[coordinates[i]] - centres[i]);
      }
    };
  }

  /**
   * In the chapter's worst order a cycle returns to its start, and no point on the way costs less
   * than 4 + 2 h.
   */
  @Test
  void subgradientStepsOscillateAndCircleAsTheChapterSays() {
    IncrementalSubgradient method =
        IncrementalSubgradient.of(Order.CYCLIC).withSteps(StepRule.constantSize(0.5));
    List<double[]> swings = new ArrayList<>();
    List<double[]> circle = new ArrayList<>();

    method.minimize(
        NonsmoothProblem.ofSum(distances(new int[3], new double[3], swings)),
        new double[] {0.25},
        OPTIONS.withMaxIterations(4));
    method.minimize(
        NonsmoothProblem.ofSum(
            distances(
                new int[] {0, 0, 1, 1, 0, 0, 1, 1},
                new double[] {0, -1, 0, -1, 0, 1, 0, 1},
                circle)),
        new double[] {0.5, 0.5},
        OPTIONS.withMaxIterations(4));

    assertThat(swings.stream().map(x -> x[0])).containsOnly(0.25, -0.25);
    assertThat(circle.get(circle.size() - 1)).containsExactly(0.5, 0.5);
    assertThat(circle.stream().map(x -> 4 + 2 * Math.abs(x[0]) + 2 * Math.abs(x[1])))
        .containsOnly(5.0, 6.0);
  }

  @ParameterizedTest
  @EnumSource(Order.class)
  void shrinkageInEitherOrderSolvesALasso(Order order) {
    Operation shrink = Operation.proximal(i -> Prox.l1(1.0 / 4));
    Operation descend = Operation.subgradient(misfits(0));

    for (Operation operation : List.of(shrink.andThen(descend), descend.andThen(shrink))) {
      assertThat(
              IncrementalProximal.of(operation, order, DIMINISHING, 1)
                  .minimize(NonsmoothProblem.ofSum(misfits(1)), new double[2], OPTIONS)
                  .point())
          .containsExactly(exact(Prox.l1(1)), within(1e-2));
    }
  }

  static Stream<Operation> towardSets() {
    List<ConvexSet> sets =
        List.of(
            ConvexSet.halfSpace(new double[] {1, 0}, 1),
            ConvexSet.halfSpace(new double[] {0, -1}, 0));
    return Stream.of(
        Operation.projection(sets),
        Operation.distancePenalty(sets, 20),
        Operation.randomProjection(sets, 1.2));
  }

  @ParameterizedTest
  @MethodSource("towardSets")
  void theLastPointNearsTheMinimumOverAllSets(Operation toward) {
    Minimum found =
        IncrementalProximal.of(
                Operation.subgradient(misfits(0)).andThen(toward), Order.RESHUFFLED, DIMINISHING, 1)
            .minimize(NonsmoothProblem.ofSum(misfits(0)), new double[2], OPTIONS);

    assertThat(found.point())
        .containsExactly(exact(Box.of(new double[] {-9, 0}, new double[] {1, 9})), within(1e-2));
    assertThat(found.infeasibility()).isLessThan(1e-2);
  }

  @ParameterizedTest
  @MethodSource("towardSets")
  void oneComponentMeetsAllSetsFromAMinimumOutsideThem(Operation toward) {
    Components away = distances(new int[1], new double[] {7}, new ArrayList<>());

    Minimum found =
        IncrementalProximal.of(
                Operation.subgradient(away).andThen(toward),
                Order.CYCLIC,
                StepRule.diminishingLength(0.1),
                1)
            .minimize(NonsmoothProblem.ofSum(away), new double[] {7, -5}, OPTIONS);

    assertThat(found.point()[0]).isCloseTo(1, within(2e-2));
    assertThat(found.point()[1]).isNotNegative();
  }

  /** Three plants with costs {@code (k + 1) x^2} share a demand of 11, at a price of 12. */
  @Test
  void theIncrementalAugmentedLagrangianFindsThePrice() {
    Blocks plants =
        new Blocks() {
          @Override
          public int count() {
            return 3;
          }

          @Override
          public void solve(int k, double[] prices, Solution solution) {
            double output = -prices[0] / (2 * (k + 1));
            solution.cost((k + 1) * output * output);
            solution.use(0, output - 11.0 / 3);
          }
        };
    Operation operation =
        Operation.multipliers(
            (k, prices, penalty) ->
                new double[] {(penalty * 11 / 3 - prices[0]) / (2 * (k + 1) + penalty) - 11.0 / 3});

    LagrangianBound bound =
        IncrementalProximal.of(operation, Order.CYCLIC, StepRule.squareSummable(5, 1), 1)
            .bound(LagrangianProblem.of(plants).withRowsEqualTo(0), OPTIONS);

    assertThat(bound.prices()[0]).isCloseTo(-12, within(1e-2));
    assertThat(bound.lowerBound()).isCloseTo(66, within(1e-3));
  }
}
