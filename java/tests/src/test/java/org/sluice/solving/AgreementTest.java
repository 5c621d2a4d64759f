package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.Set;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.FlowSolver;
import org.sluice.solving.RandomFlows.Family;

/** Seeded random problems get the outside solver's verdict, on both backends. */
class AgreementTest {
  /** {@code -Dsluice.seeds=5000} makes this a longer search. */
  private static final int SEEDS = Integer.getInteger("sluice.seeds", 100);

  private static final int SIZE = 30;
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withGap(1e-8);

  @ParameterizedTest
  @EnumSource(Family.class)
  void statusAndOptimumAreTheOracles(Family family) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < SEEDS; seed++) {
      FlowProblem problem = RandomFlows.of(family, seed, SIZE);
      Oracle.Verdict theirs = null;
      for (Backend backend : EnumSet.of(Backend.OPENBLAS, Backend.JAVA)) {
        FlowSolution ours = FlowSolver.auto().solve(problem, OPTIONS.withBackend(backend));
        if (theirs == null || family == Family.QUADRATIC) { // Only tangents depend on our flows.
          theirs = Oracle.leastCost(RandomFlows.inPlainUnits(family, seed, SIZE), ours.flows());
        }
        String name = family + " " + seed + " on " + backend;

        assertThat(ours.status()).as(name).isEqualTo(theirs.status());
        if (ours.status() == Status.OPTIMAL) {
          double optimum = theirs.objective() * RandomFlows.costUnit(family, seed, SIZE);
          assertThat(ours.objective()).as(name).isCloseTo(optimum, tolerance(optimum));
          assertThat(ours.lowerBound()).as(name).isCloseTo(optimum, tolerance(optimum));
        }
        ours.bottleneck().ifPresent(bottleneck -> checkBottleneck(name, problem, bottleneck));
        seen.add(ours.status());
      }
    }
    assertThat(seen).isEqualTo(statusesOf(family));
  }

  private static void checkBottleneck(String name, FlowProblem problem, Bottleneck bottleneck) {
    double overload = Oracle.leastOverload(problem);
    assertThat(bottleneck.commodity().isPresent()).as(name).isEqualTo(Double.isNaN(overload));
    if (bottleneck.commodity().isEmpty()) {
      assertThat(bottleneck.shortfall()).as(name).isCloseTo(overload, within(2e-5 * overload));
      assertThat(bottleneck.arcs()).as(name).isNotEmpty();
    }
  }

  private static Offset<Double> tolerance(double optimum) {
    return within(1e-7 * Math.max(1, Math.abs(optimum)));
  }

  private static Set<Status> statusesOf(Family family) {
    return switch (family) {
      case OVERLOADED -> EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE);
      case NEGATIVE_CYCLES -> EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
      default -> EnumSet.of(Status.OPTIMAL);
    };
  }
}
