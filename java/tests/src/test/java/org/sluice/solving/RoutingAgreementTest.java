package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.FlowSolver;
import org.sluice.flow.InteriorPoint;
import org.sluice.flow.forms.NodeArcForm;
import org.sluice.flow.routing.LagrangianRouting;
import org.sluice.flow.routing.PathGeneration;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.flow.routing.RoutingSolution;
import org.sluice.flow.routing.RoutingSolver;
import org.sluice.flow.routing.RoutingStart;
import org.sluice.solving.RandomRoutings.Family;

/** Seeded routing problems get the outside solver's verdict by every method, and never stall. */
class RoutingAgreementTest {
  /** {@code -Dsluice.seeds=5000} makes this a longer search. */
  private static final int SEEDS = Integer.getInteger("sluice.seeds", 60);

  private static final int SIZE = 20;
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withGap(1e-9);
  private static final PathGeneration PATHS = PathGeneration.create();
  private static final Map<String, Double> OPTIMA = new HashMap<>();

  private static double optimum(Family family, int seed) {
    return OPTIMA.computeIfAbsent(
        family + " " + seed,
        name ->
            RoutingOracle.optimum(RandomRoutings.inPlainUnits(family, seed, SIZE))
                * RandomRoutings.objectiveUnit(family, seed));
  }

  @ParameterizedTest
  @EnumSource(names = "EXTREME", mode = EnumSource.Mode.EXCLUDE)
  void bothBackendsAndBothMethodsFindTheOraclesOptimum(Family family) {
    int infeasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RoutingProblem problem = RandomRoutings.of(family, seed, SIZE);
      double optimum = optimum(family, seed);
      List<RoutingSolution> solutions = new ArrayList<>();
      solutions.add(PATHS.solve(problem, OPTIONS.withBackend(Backend.OPENBLAS)));
      solutions.add(PATHS.solve(problem, OPTIONS.withBackend(Backend.JAVA)));
      if (family != Family.UTILIZATION) {
        solutions.add(RoutingSolver.of(InteriorPoint.create()).solve(problem, OPTIONS));
      }
      for (RoutingSolution solution : solutions) {
        assertAgrees(family + " " + seed, solution, optimum);
      }
      infeasible += Double.isNaN(optimum) ? 1 : 0;
    }
    assertThat(infeasible > 0).isEqualTo(family == Family.OVERLOADED);
  }

  /** Its shortfall is proven, but need not be the greatest. */
  @ParameterizedTest
  @EnumSource(names = "EXTREME", mode = EnumSource.Mode.EXCLUDE)
  void theBundleMethodFindsTheOraclesOptimum(Family family) {
    for (int seed = 0; seed < SEEDS; seed++) {
      RoutingProblem problem = RandomRoutings.of(family, seed, SIZE);
      double optimum = optimum(family, seed);
      Backend backend = seed % 2 == 0 ? Backend.OPENBLAS : Backend.JAVA;
      String name = family + " " + seed;

      RoutingSolution solution =
          LagrangianRouting.create().solve(problem, SolveOptions.defaults().withBackend(backend));

      assertThat(solution.status())
          .as(name)
          .isEqualTo(Double.isNaN(optimum) ? Status.INFEASIBLE : Status.OPTIMAL);
      if (solution.status() == Status.OPTIMAL) {
        assertClose(name, solution.objective(), optimum, 1e-5);
      } else if (solution.bottleneck().orElseThrow().commodity().isEmpty()) {
        assertThat(solution.bottleneck().orElseThrow().shortfall())
            .as(name)
            .isPositive()
            .isLessThan(RoutingOracle.leastOverflow(problem) * (1 + 1e-6));
      }
    }
  }

  /** Demands and costs change, an arc fails, and now and then the start had the other objective. */
  @ParameterizedTest
  @EnumSource(
      names = {"RESCALED", "EXTREME"},
      mode = EnumSource.Mode.EXCLUDE)
  void aWhatIfRunFindsTheOraclesOptimum(Family family) {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      var random = new Random(seed);
      RoutingProblem before = RandomRoutings.of(family, seed, SIZE);
      RoutingProblem after =
          before
              .withDemands(k -> before.demand(k) * random.nextDouble(0.7, 1.1))
              .withCosts(arc -> before.cost(arc) * random.nextDouble(0.8, 1.2))
              .withCapacity(random.nextInt(before.arcs()), 0);
      RoutingProblem earlier =
          seed % 4 == 0 ? before.withObjective(RoutingProblem.Objective.UTILIZATION) : before;
      RoutingStart start = RoutingStart.of(PATHS.solve(earlier));

      assertAgrees(
          family + " " + seed,
          PATHS.withStart(start).solve(after, OPTIONS),
          RoutingOracle.optimum(after));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "DEGENERATE", "WIDE", "OVERLOADED"})
  void nodeArcProblemsAreSolvedByPathsAndByBundlesToo(Family family) {
    for (int seed = 1; seed < SEEDS; seed += 3) { // These seeds have no zones.
      FlowProblem problem = new NodeArcForm(RandomRoutings.of(family, seed, SIZE)).flowProblem();
      FlowSolution byPaths = FlowSolver.of(PATHS).solve(problem, OPTIONS);
      FlowSolution byArcs = InteriorPoint.create().solve(problem, OPTIONS);
      String name = family + " " + seed;

      assertThat(byPaths.status()).as(name).isEqualTo(byArcs.status()).isNotEqualTo(Status.STALLED);
      FlowSolution byBundle = FlowSolver.of(LagrangianRouting.create()).solve(problem);
      assertThat(byBundle.status()).as(name).isEqualTo(byArcs.status());
      byBundle
          .bottleneck()
          .ifPresent(
              found ->
                  assertThat(found.shortfall())
                      .as(name)
                      .isLessThan(1.001 * byArcs.bottleneck().orElseThrow().shortfall()));
      if (byPaths.status() == Status.OPTIMAL) {
        assertClose(name, byPaths.objective(), byArcs.objective(), 1e-8);
      } else {
        assertClose(
            name,
            byPaths.bottleneck().orElseThrow().shortfall(),
            byArcs.bottleneck().orElseThrow().shortfall(),
            1e-4);
      }
    }
  }

  /** Both verdicts are given only after the independent check. */
  @Test
  void badlyScaledProblemsGetAVerdict() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      assertThat(PATHS.solve(RandomRoutings.of(Family.EXTREME, seed, SIZE)).status())
          .as("seed " + seed)
          .isIn(Status.OPTIMAL, Status.INFEASIBLE);
    }
  }

  private static void assertAgrees(String instance, RoutingSolution solution, double optimum) {
    String name = instance + " by " + solution.method() + " on " + solution.backend();
    assertThat(solution.status())
        .as(name)
        .isEqualTo(Double.isNaN(optimum) ? Status.INFEASIBLE : Status.OPTIMAL);
    if (solution.status() == Status.OPTIMAL) {
      assertClose(name, solution.objective(), optimum, 5e-9);
      assertClose(name, solution.lowerBound(), optimum, 5e-9);
      return;
    }
    Bottleneck bottleneck = solution.bottleneck().orElseThrow();
    if (bottleneck.commodity().isEmpty()) {
      assertClose(
          name, bottleneck.shortfall(), RoutingOracle.leastOverflow(solution.problem()), 2e-5);
      assertThat(bottleneck.arcs()).as(name).isNotEmpty();
    }
  }

  private static void assertClose(String name, double ours, double theirs, double share) {
    assertThat(ours).as(name).isCloseTo(theirs, within(share * Math.max(1, Math.abs(theirs))));
  }
}
