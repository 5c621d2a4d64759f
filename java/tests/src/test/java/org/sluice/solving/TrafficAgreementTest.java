package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluice.Backend;
import org.sluice.Progress;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.InnerStop;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.flow.traffic.LinkCost;
import org.sluice.flow.traffic.NewtonAssignment;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.flow.traffic.TrafficSolution;
import org.sluice.flow.traffic.TrafficSolver;
import org.sluice.flow.traffic.TrafficStart;
import org.sluice.solving.RandomTraffic.Family;

/** Seeded congested networks reach Wardrop's conditions by every method, and never stall. */
class TrafficAgreementTest {
  /** {@code -Dsluice.seeds=5000} makes this a longer search. */
  private static final int SEEDS = Integer.getInteger("sluice.seeds", 60) / 3;

  private static final int SIDE = 5;
  private static final SolveOptions TIGHT = SolveOptions.defaults().withGap(1e-12);
  private static final NewtonAssignment NEWTON = NewtonAssignment.create();

  @ParameterizedTest
  @EnumSource
  void newtonMeetsWardropsConditionsOnBothBackends(Family family) {
    for (int seed = 0; seed < SEEDS; seed++) {
      TrafficProblem problem = RandomTraffic.of(family, seed, SIDE);
      boolean feasible = family != Family.DELAY || leastUtilization(problem) < 1;
      for (Backend backend : List.of(Backend.OPENBLAS, Backend.JAVA)) {
        TrafficSolution solution = NEWTON.solve(problem, TIGHT.withBackend(backend));
        assertThat(solution.status())
            .as("%s %d on %s", family, seed, backend)
            .isEqualTo(feasible ? Status.OPTIMAL : Status.INFEASIBLE);
        if (feasible) {
          assertThat(gapByFloydAndWarshall(solution)).isCloseTo(0, within(1e-11));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CITY", "ODD_POWERS", "CLASSES"})
  void theOtherMethodsAndRulesBracketNewtonsOptimum(Family family) {
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      TrafficProblem problem = RandomTraffic.of(family, seed, SIDE);
      double optimum = NEWTON.solve(problem, TIGHT).objective();
      assertBrackets(TrafficSolver.simplicial(), problem, 1e-5, optimum);
      assertBrackets(TrafficSolver.frankWolfe(), problem, 1e-3, optimum);
      assertBrackets(TrafficSolver.biconjugateFrankWolfe(), problem, 1e-4, optimum);
      assertBrackets(TrafficSolver.gradientProjection(), problem, 1e-8, optimum);
      NewtonAssignment pure = NEWTON.withSweeps(0);
      assertBrackets(pure.withInnerStop(InnerStop.afterSteps(10)), problem, 1e-8, optimum);
      assertBrackets(pure.withInnerStop(InnerStop.atResidual(0.1)), problem, 1e-8, optimum);
      assertBrackets(
          pure.withInnerStop(InnerStop.superlinear().orAtBound()), problem, 1e-8, optimum);
    }
  }

  private static void assertBrackets(
      TrafficSolver solver, TrafficProblem problem, double gap, double optimum) {
    TrafficSolution solution = solver.solve(problem, TIGHT.withGap(gap));
    assertThat(solution.status()).as(solution.method()).isEqualTo(Status.OPTIMAL);
    assertThat(optimum).isBetween(solution.lowerBound(), solution.objective() * (1 + 1e-11));
    assertThat(solution.gap()).isCloseTo(gapByFloydAndWarshall(solution), within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(names = {"CITY", "CLASSES"})
  void aWhatIfRunFindsTheColdRunsOptimumSooner(Family family) {
    int saved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new Random(seed);
      TrafficProblem before = RandomTraffic.of(family, seed, SIDE);
      TrafficProblem after =
          before
              .withDemands(k -> before.demand(k) * random.nextDouble(0.99, 1.01))
              .withArcClosed(before.arcs() - 1);
      TrafficSolution cold = NEWTON.solve(after, TIGHT);
      TrafficSolution warm =
          NEWTON.withStart(TrafficStart.of(NEWTON.solve(before, TIGHT))).solve(after, TIGHT);
      assertThat(warm.status()).isEqualTo(Status.OPTIMAL);
      assertThat(warm.objective() / cold.objective()).isCloseTo(1, within(1e-11));
      saved += cold.iterations() - warm.iterations();
    }
    assertThat(saved).isGreaterThan(SEEDS);
  }

  /** With no sweeps, each gap is about the last to the power 1.5; a linear rate can't keep up. */
  @Test
  void newtonStepsAloneConvergeSuperlinearlyOnANondegenerateNetwork() {
    var network = TrafficProblem.builder();
    for (int arc = 0; arc < 12; arc++) {
      network.arc("n" + arc / 6, "n" + (arc / 6 + 1), LinkCost.bpr(1 + 0.1 * arc, 1 + arc, 1, 4));
    }
    network.demand("n0", "n1", 40);
    network.demand("n1", "n2", 90);
    for (Backend backend : List.of(Backend.OPENBLAS, Backend.JAVA)) {
      double[] gaps =
          NEWTON
              .withSweeps(0)
              .solve(network.build(), TIGHT.withGap(1e-14).withBackend(backend))
              .history()
              .stream()
              .mapToDouble(Progress::gap)
              .filter(gap -> gap < 1e-2)
              .toArray();
      assertThat(gaps).hasSizeBetween(3, 5);
      for (int i = 1; i < gaps.length; i++) {
        assertThat(gaps[i]).isLessThan(Math.max(1e-14, Math.pow(gaps[i - 1], 1.4)));
      }
    }
  }

  /** Reads the routes and the link costs alone. */
  private static double gapByFloydAndWarshall(TrafficSolution solution) {
    TrafficProblem problem = solution.problem();
    double[] flow = new double[problem.arcs()];
    for (Route route : solution.flows().routes()) {
      for (int arc : route.arcs()) {
        flow[arc] += route.flow() * carEquivalents(problem, route.commodity());
      }
    }
    double[][] length = new double[problem.userClasses().size()][problem.arcs()];
    double[][][] distance = new double[length.length][][];
    for (int userClass = 0; userClass < length.length; userClass++) {
      for (int arc = 0; arc < flow.length; arc++) {
        length[userClass][arc] =
            gradient(problem, arc, flow[arc]) + problem.fixedCost(userClass, arc);
      }
      distance[userClass] = allDistances(problem, length[userClass]);
    }
    double paid = 0;
    double least = 0;
    for (int k = 0; k < problem.commodities(); k++) {
      int userClass = problem.userClassOf(k);
      double cars = carEquivalents(problem, k);
      least +=
          cars * problem.demand(k) * distance[userClass][problem.origin(k)][problem.destination(k)];
      for (Route route : solution.flows().routes(k)) {
        paid +=
            cars
                * route.flow()
                * Arrays.stream(route.arcs()).mapToDouble(a -> length[userClass][a]).sum();
      }
    }
    return paid / least - 1;
  }

  private static double carEquivalents(TrafficProblem problem, int commodity) {
    return problem.userClasses().get(problem.userClassOf(commodity)).carEquivalents();
  }

  private static double gradient(TrafficProblem problem, int arc, double flow) {
    LinkCost cost = problem.linkCost(arc);
    boolean marginal = problem.objective() == TrafficProblem.Objective.SYSTEM_OPTIMUM && flow > 0;
    return cost.time(flow) + (marginal ? flow * cost.slope(flow) : 0);
  }

  private static double[][] allDistances(TrafficProblem problem, double[] length) {
    double[][] distance = new double[problem.nodes()][problem.nodes()];
    for (int node = 0; node < distance.length; node++) {
      Arrays.fill(distance[node], Double.POSITIVE_INFINITY);
      distance[node][node] = 0;
    }
    for (int arc = 0; arc < length.length; arc++) {
      double[] row = distance[problem.tail(arc)];
      row[problem.head(arc)] = Math.min(row[problem.head(arc)], length[arc]);
    }
    for (int via = 0; via < distance.length; via++) {
      for (double[] row : distance) {
        for (int to = 0; problem.allowsThrough(via) && to < row.length; to++) {
          row[to] = Math.min(row[to], row[via] + distance[via][to]);
        }
      }
    }
    return distance;
  }

  /** By the outside solver: the delays are finite for some flows just if this is below 1. */
  private static double leastUtilization(TrafficProblem problem) {
    IndexedRoutingBuilder routing = RoutingProblem.indexedBuilder(problem.nodes()).noThrough(0);
    for (int arc = 0; arc < problem.arcs(); arc++) {
      int capacity = routing.addJointCapacity(problem.linkCost(arc).limit());
      routing.addArc(problem.tail(arc), problem.head(arc), 0, capacity);
    }
    for (int k = 0; k < problem.commodities(); k++) {
      routing.addCommodity(problem.origin(k), problem.destination(k), problem.demand(k));
    }
    return RoutingOracle.optimum(
        routing.build().withObjective(RoutingProblem.Objective.UTILIZATION));
  }
}
