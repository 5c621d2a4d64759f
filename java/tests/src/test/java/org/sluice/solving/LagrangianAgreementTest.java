package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.Blocks;
import org.sluice.nonsmooth.LagrangianBound;
import org.sluice.nonsmooth.LagrangianProblem;
import org.sluice.nonsmooth.NonsmoothMethod;
import org.sluice.nonsmooth.bundle.DescentBundle;
import org.sluice.nonsmooth.bundle.Preset;
import org.sluice.nonsmooth.bundle.ProximalBundle;
import org.sluice.nonsmooth.subgradient.IncrementalSubgradient;
import org.sluice.nonsmooth.subgradient.Order;
import org.sluice.nonsmooth.subgradient.StepRule;
import org.sluice.nonsmooth.subgradient.SubgradientMethod;

/** Lagrangian bounds of seeded problems, beside the outside solver's optimum of their mixes. */
class LagrangianAgreementTest {
  private static final int SEEDS = Integer.getInteger("sluice.seeds", 60);
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(2);

  static {
    Loader.loadNativeLibraries();
  }

  /** Each block picks one of its options. A sense is -1, 0 or 1 for at least, equal or at most. */
  private static final class Choices implements Blocks {
    final double[][] cost;
    final double[][][] use;
    final double[] limit;
    final int[] sense;

    Choices(int blocks, int options, int rows) {
      cost = new double[blocks][options];
      use = new double[blocks][options][rows];
      limit = new double[rows];
      sense = new int[rows];
    }

    /** The first options are feasible together, unless the limits are then shifted. */
    static Choices random(int seed) {
      var random = new Random(977L * seed);
      var choices = new Choices(1 + random.nextInt(40), 4, 1 + random.nextInt(10));
      for (int block = 0; block < choices.count(); block++) {
        Arrays.setAll(choices.cost[block], option -> random.nextInt(-5, 20));
        for (double[] uses : choices.use[block]) {
          Arrays.setAll(uses, row -> random.nextInt(3) == 0 ? random.nextInt(-3, 9) : 0);
        }
        Vectors.add(choices.limit, 1, choices.use[block][0]);
      }
      Arrays.setAll(choices.sense, row -> random.nextInt(-1, 2));
      Arrays.setAll(
          choices.limit, row -> choices.limit[row] + (seed % 3 == 0 ? random.nextInt(-30, 30) : 0));
      return choices;
    }

    /**
     * Generalized assignment as in Nedić and Bertsekas's tables 5 and 6: like jobs are neighbours.
     */
    static Choices sortedJobs(int jobs, double tightness) {
      var random = new Random(1);
      var choices = new Choices(jobs, 4, 4);
      for (int machine = 0; machine < 4; machine++) {
        double[] costs = random.doubles(jobs, 1, 5 + 2 * machine).sorted().toArray();
        double[] times = random.doubles(jobs, 1, 10).sorted().toArray();
        for (int job = 0; job < jobs; job++) {
          choices.cost[job][machine] = costs[jobs - 1 - job];
          choices.use[job][machine][machine] = times[jobs - 1 - job];
        }
        choices.limit[machine] = tightness / 4 * Arrays.stream(times).sum();
        choices.sense[machine] = 1;
      }
      return choices;
    }

    @Override
    public int count() {
      return cost.length;
    }

    @Override
    public void solve(int block, double[] prices, Solution solution) {
      int best =
          IntStream.range(0, 4)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      option -> cost[block][option] + Vectors.dot(prices, use[block][option])))
              .orElseThrow();
      solution.cost(cost[block][best]);
      solution.set(4 * block + best, 1);
      for (int row = 0; row < limit.length; row++) {
        solution.use(row, use[block][best][row]);
      }
    }

    LagrangianProblem problem() {
      LagrangianProblem problem = LagrangianProblem.of(this).withCostCeiling(20 * count());
      for (int row = 0; row < limit.length; row++) {
        problem =
            sense[row] < 0
                ? problem.withRowsAtLeast(limit[row])
                : sense[row] > 0
                    ? problem.withRowsAtMost(limit[row])
                    : problem.withRowsEqualTo(limit[row]);
      }
      return problem;
    }

    /** NaN if there is none. */
    double optimum() {
      MPSolver solver = MPSolver.createSolver("GLOP");
      MPConstraint[] rows = new MPConstraint[limit.length];
      Arrays.setAll(
          rows,
          row ->
              solver.makeConstraint(
                  sense[row] > 0 ? -MPSolver.infinity() : limit[row],
                  sense[row] < 0 ? MPSolver.infinity() : limit[row]));
      for (int block = 0; block < count(); block++) {
        MPConstraint one = solver.makeConstraint(1, 1);
        for (int option = 0; option < 4; option++) {
          MPVariable share = solver.makeNumVar(0, 1, "");
          one.setCoefficient(share, 1);
          solver.objective().setCoefficient(share, cost[block][option]);
          for (int row = 0; row < rows.length; row++) {
            rows[row].setCoefficient(share, use[block][option][row]);
          }
        }
      }
      return solver.solve() == MPSolver.ResultStatus.OPTIMAL
          ? solver.objective().value()
          : Double.NaN;
    }

    /** The point is a mix, and has the cost and the violation that were reported. */
    void assertRecovered(String name, LagrangianBound found) {
      double[] used = new double[limit.length];
      double[] shares = new double[count()];
      double total = 0;
      for (int variable : found.support()) {
        Vectors.add(used, found.value(variable), use[variable / 4][variable % 4]);
        shares[variable / 4] += found.value(variable);
        total += found.value(variable) * cost[variable / 4][variable % 4];
      }
      double violation = 0;
      for (int row = 0; row < used.length; row++) {
        double off = (used[row] - limit[row]) / Math.max(1, Math.abs(limit[row]));
        violation = Math.max(violation, sense[row] == 0 ? Math.abs(off) : sense[row] * off);
      }
      assertThat(shares).as(name).containsExactly(DoubleList.filled(count(), 1), within(1e-9));
      assertThat(found.objective()).as(name).isCloseTo(total, within(1e-8));
      assertThat(found.infeasibility()).as(name).isCloseTo(violation, within(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"OPENBLAS", "JAVA"})
  void theBundleMethodGivesTheOraclesVerdict(Backend backend) {
    int infeasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Choices choices = Choices.random(seed);
      double optimum = choices.optimum();
      infeasible += Double.isNaN(optimum) ? 1 : 0;
      for (int models : new int[] {1, 3, Integer.MAX_VALUE}) {
        LagrangianBound found =
            ProximalBundle.create()
                .withModels(models)
                .bound(choices.problem(), OPTIONS.withBackend(backend));
        String name = "seed " + seed + " with models " + models;

        assertThat(found.status())
            .as(name)
            .isEqualTo(Double.isNaN(optimum) ? Status.INFEASIBLE : Status.OPTIMAL);
        if (found.status() == Status.OPTIMAL) {
          assertThat(found.lowerBound())
              .as(name)
              .isBetween(optimum - 1e-5 * Math.max(1, Math.abs(optimum)), optimum + 1e-8);
          choices.assertRecovered(name, found);
        }
      }
    }
    assertThat(infeasible).isBetween(1, SEEDS / 3);
  }

  static Stream<NonsmoothMethod> others() {
    return Stream.of(
        SubgradientMethod.create(),
        IncrementalSubgradient.of(Order.CYCLIC),
        IncrementalSubgradient.of(Order.RANDOM),
        DescentBundle.of(Preset.CONVEX_SELECTION));
  }

  @ParameterizedTest
  @MethodSource("others")
  void everyOtherMethodComesCloseFromBelow(NonsmoothMethod method) {
    for (int seed : new int[] {1, 2, 4, 5}) {
      Choices choices = Choices.random(seed);
      double optimum = choices.optimum();

      LagrangianBound found = method.bound(choices.problem(), OPTIONS.withMaxIterations(2550));

      assertThat(found.lowerBound())
          .isBetween(optimum - 1e-2 * Math.max(1, Math.abs(optimum)), optimum + 1e-8);
      assertThat(found.infeasibility()).isLessThan(0.3);
      choices.assertRecovered("seed " + seed, found);
    }
  }

  @Test
  void randomOrderBeatsSortedOrder() {
    Choices jobs = Choices.sortedJobs(800, 1);
    double threshold = jobs.optimum() * (1 - 3e-4);

    int sorted = leastCycles(jobs, Order.CYCLIC, threshold);
    int random = leastCycles(jobs, Order.RANDOM, threshold);

    System.out.printf("Cycles at the best step: sorted %d, random %d%n", sorted, random);
    assertThat(random).isLessThan(sorted / 3);
  }

  private static int leastCycles(Choices jobs, Order order, double threshold) {
    int least = 200;
    for (double first = 1e-2; first > 1e-5; first /= 2) {
      NonsmoothMethod method =
          IncrementalSubgradient.of(order)
              .withSteps(StepRule.staged(first, 1, 500))
              .withTarget(-threshold);
      least = method.bound(jobs.problem(), OPTIONS.withMaxIterations(least)).iterations();
    }
    return least;
  }
}
