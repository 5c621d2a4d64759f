package org.sluice.flow.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;
import static org.sluice.flow.traffic.Networks.SHORTCUT;
import static org.sluice.flow.traffic.Networks.braess;
import static org.sluice.flow.traffic.Networks.linear;
import static org.sluice.flow.traffic.Networks.parallel;
import static org.sluice.flow.traffic.TrafficProblem.Objective.SYSTEM_OPTIMUM;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.Progress;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;

final class TrafficSolverTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withBackend(Backend.JAVA).withGap(1e-10);

  static List<TrafficSolver> solvers() {
    return List.of(
        NewtonAssignment.create(),
        NewtonAssignment.create().withSweeps(0),
        TrafficSolver.gradientProjection(),
        TrafficSolver.simplicial(),
        TrafficSolver.biconjugateFrankWolfe());
  }

  private static TrafficFlows optimum(TrafficSolver solver, TrafficProblem problem) {
    TrafficSolution solution = solver.solve(problem, OPTIONS);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    return solution.flows();
  }

  private static void assertFlows(TrafficFlows flows, double... expected) {
    assertThat(IntStream.range(0, expected.length).mapToDouble(flows::totalFlow).toArray())
        .containsExactly(expected, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void braessParadoxAppearsAndVanishesAtTheSystemOptimum(TrafficSolver solver) {
    TrafficFlows with = optimum(solver, braess());
    assertFlows(with, 4, 2, 2, 4, 2);
    assertThat(with.meanCost(0)).isCloseTo(92, within(1e-6));
    assertThat(with.beckmann()).isCloseTo(386, within(1e-6));
    assertThat(optimum(solver, braess().withArcClosed(SHORTCUT)).meanCost(0))
        .isCloseTo(83, within(1e-6));
    TrafficFlows planned = optimum(solver, braess().withObjective(SYSTEM_OPTIMUM));
    assertFlows(planned, 3, 3, 3, 3, 0);
    assertThat(planned.totalCost()).isCloseTo(6 * 83, within(1e-6));
  }

  /** Kleinrock's square-root rule: each arc keeps room in proportion to its capacity's root. */
  @ParameterizedTest
  @MethodSource("solvers")
  void leastDelayIsFoundFromAnOverloadedStart(TrafficSolver solver) {
    for (double room : new double[] {1, 1e-3}) {
      TrafficProblem problem =
          parallel(13 - 5 * room, LinkCost.kleinrock(9, 0), LinkCost.kleinrock(4, 0));
      assertFlows(
          optimum(solver, problem.withObjective(SYSTEM_OPTIMUM)), 9 - 3 * room, 4 - 2 * room);
      assertFlows(optimum(solver, problem), 9 - 2.5 * room, 4 - 2.5 * room);
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void demandBeyondTheLimitsIsProvedInfeasible(TrafficSolver solver) {
    TrafficProblem problem = parallel(14, LinkCost.kleinrock(9, 0), LinkCost.kleinrock(4, 50));
    TrafficSolution solution = solver.solve(problem, OPTIONS);
    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    Bottleneck bottleneck = solution.bottleneck().orElseThrow();
    assertThat(bottleneck.arcs()).containsExactly(0, 1);
    assertThat(bottleneck.shortfall()).isBetween(0.0, 1.0);
    assertThat(TrafficCheck.provenBottleneck(problem, solution.bottleneckPrices()))
        .contains(bottleneck);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void unconnectedDemandIsNamedAndDroppedOnlyOnRequest(TrafficSolver solver) {
    TrafficBuilder network = TrafficProblem.builder().noThrough("b");
    network.arc("a", "b", linear(1, 1));
    network.arc("b", "c", linear(1, 1));
    network.demand("a", "b", 2);
    network.demand("a", "c", 3);
    network.demand("c", "a", 0);
    network.demand("c", "b", 4);
    network.demand("c", "c", 5);
    TrafficProblem problem = network.build();
    TrafficSolution solution = solver.solve(problem, OPTIONS);
    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solution.bottleneck().orElseThrow().commodity()).hasValue(1);
    assertThat(problem.unconnected()).containsExactly(1, 3);
    assertFlows(optimum(solver, problem.withoutUnconnectedDemand()), 2, 0);
  }

  /** Cars pay the toll until 10 + f + 2 = 20 + (16 - f); the trucks' is too dear. */
  @ParameterizedTest
  @MethodSource("solvers")
  void eachClassWeighsTollsItsOwnWayAndLoadsByItsCarEquivalents(TrafficSolver solver) {
    UserClass cars = UserClass.named("cars").withTollFactor(1);
    UserClass trucks = UserClass.named("trucks").withTollFactor(5).withCarEquivalents(3);
    UserClass bikes = UserClass.named("bikes").withDistanceFactor(0.5);
    TrafficBuilder network = TrafficProblem.builder();
    network.arc("a", "b", linear(10, 1)).toll(2).bar(bikes);
    network.arc("a", "b", linear(20, 1)).length(8);
    network.demand(cars, "a", "b", 12.5);
    network.demand(trucks, "a", "b", 1);
    network.demand(bikes, "a", "b", 0.5);
    TrafficFlows flows = optimum(solver, network.build());
    assertFlows(flows, 12, 4);
    assertThat(flows.classFlow(0, 1)).isCloseTo(0.5, within(1e-6));
    assertThat(flows.classFlow(1, 1)).isCloseTo(1, within(1e-6));
    assertThat(flows.meanCost(2)).isCloseTo(28, within(1e-6));
    assertThat(flows.skims(1).from(0)).containsExactly(new double[] {0, 24}, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aUsersOwnFunctionAndAPowerBelowOneAreSolved(TrafficSolver solver) {
    LinkCost exponential =
        new LinkCost() {
          @Override
          public double time(double flow) {
            return Math.exp(flow);
          }

          @Override
          public double slope(double flow) {
            return Math.exp(flow);
          }

          @Override
          public double integral(double flow) {
            return Math.expm1(flow);
          }
        };
    TrafficProblem problem = parallel(5, exponential, linear(2 * Math.E, 0));
    assertFlows(optimum(solver, problem), Math.log(2) + 1);
    assertFlows(optimum(solver, problem.withObjective(SYSTEM_OPTIMUM)), 1, 4);
    assertFlows(optimum(solver, parallel(10, linear(0, 1), LinkCost.bpr(2, 1, 1, 0.5))), 6, 4);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aTimeThatOverflowsAtTheStartIsSolved(TrafficSolver solver) {
    TrafficProblem problem = parallel(2000, LinkCost.bpr(1, 1, 1, 100), linear(2, 0));
    assertFlows(optimum(solver, problem), 1, 1999);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aLowPowerGetsItsTrickle(TrafficSolver solver) {
    TrafficProblem problem = parallel(10, linear(1, 0.1), LinkCost.bpr(1.99, 10, 1, 0.1));
    assertThat(optimum(solver, problem).time(1)).isCloseTo(2, within(0.011));
  }

  @Test
  void aFunctionThatFallsIsRefusedByItsArc() {
    LinkCost falling =
        new LinkCost() {
          @Override
          public double time(double flow) {
            return 9 - flow;
          }

          @Override
          public double slope(double flow) {
            return -1;
          }

          @Override
          public double integral(double flow) {
            return flow * (9 - flow / 2);
          }
        };
    assertRefused(
        "arc 2 has a slope",
        () -> TrafficSolver.auto().solve(parallel(1, linear(1, 1), falling), OPTIONS));
  }

  @Test
  void plainFrankWolfeIsSlowerThanTheBiconjugateOne() {
    TrafficProblem problem = parallel(9, linear(1, 1), linear(2, 3), linear(3, 9), linear(0, 27));
    TrafficSolution plain = TrafficSolver.frankWolfe().solve(problem, OPTIONS);
    TrafficSolution conjugate = TrafficSolver.biconjugateFrankWolfe().solve(problem, OPTIONS);
    assertThat(plain.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plain.objective()).isCloseTo(conjugate.objective(), within(1e-7));
    assertThat(2 * conjugate.iterations()).isLessThan(plain.iterations());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aStoppedRunGivesFeasibleFlowsWithTheirTrueGap(TrafficSolver solver) {
    TrafficSolution stopped = solver.solve(braess(), OPTIONS.withMaxIterations(1));
    assertThat(stopped.status()).isEqualTo(Status.ITERATION_LIMIT);
    TrafficCheck check = TrafficCheck.of(braess(), stopped.flows().routes());
    assertThat(check.infeasibility()).isLessThan(1e-14);
    assertThat(stopped.gap()).isPositive().isCloseTo(check.gap(), within(1e-14));
    assertThat(stopped.lowerBound()).isLessThan(386);
    assertThat(stopped.history()).extracting(Progress::iterations).containsExactly(0, 1);
    assertThat(stopped.history().get(1).gap()).isCloseTo(check.gap(), within(1e-14));
    assertThat(solver.solve(braess(), OPTIONS.withListener(any -> false)).status())
        .isEqualTo(Status.CANCELLED);
    assertThat(solver.solve(braess(), OPTIONS.withTimeLimit(Duration.ZERO)).status())
        .isEqualTo(Status.TIME_LIMIT);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aStartSurvivesChangesAndSavesAllWorkIfThereAreNone(TrafficSolver solver) {
    TrafficSolver warm = solver.withStart(TrafficStart.of(solver.solve(braess(), OPTIONS)));
    assertThat(warm.solve(braess(), OPTIONS.withGap(1e-9)).iterations()).isZero();
    assertThat(warm.solve(braess(), OPTIONS).startShare()).isEqualTo(1);
    assertThat(warm.solve(parallel(3, linear(0, 1)), OPTIONS).startShare()).isZero();
    assertFlows(optimum(warm, braess().withArcClosed(SHORTCUT).withDemands(k -> 8)), 4, 4, 4, 4, 0);
    assertFlows(optimum(warm, parallel(3, linear(0, 1), linear(0, 2))), 2, 1);
  }

  @Test
  void aStartLeavesOutRoutesThatLoopOrAreBroken() {
    TrafficBuilder network = TrafficProblem.builder();
    network.arc("a", "b", linear(1, 1));
    network.arc("b", "a", linear(1, 1));
    network.demand("a", "b", 2);
    TrafficStart.Builder start = TrafficStart.builder();
    int there = start.addArc("x", "a", "b");
    int back = start.addArc("y", "b", "a");
    start.addRoute("all", 1, there, back, there).addRoute("all", 1, there, there);
    assertFlows(optimum(NewtonAssignment.create().withStart(start.build()), network.build()), 2, 0);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void nothingToAssignAndFreeArcsAreOptimal(TrafficSolver solver) {
    assertThat(optimum(solver, TrafficProblem.builder().build()).routes()).isEmpty();
    assertThat(optimum(solver, parallel(0, linear(1, 1))).routes()).isEmpty();
    assertFlows(optimum(solver, parallel(3, linear(0, 1), linear(0, 0))), 0, 3);
  }
}
