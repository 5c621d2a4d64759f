package org.sluice.flow.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.routing.Route;

/**
 * Thirty vehicles choose between roads that take {@code 10 + flow} and {@code 20 + flow}. Each
 * equilibrium solves one linear equation: both roads cost the same.
 */
final class TwoRoadsTest {
  private static final int FAST = 0;
  private static final int SLOW = 1;
  private static final UserClass CARS = UserClass.named("cars").withTollFactor(2);

  private static TrafficBuilder roads() {
    TrafficBuilder network = TrafficProblem.builder();
    network.arc("town", "port", LinkCost.quadratic(10, 1, 0));
    network.arc("town", "port", LinkCost.quadratic(20, 1, 0));
    network.demand(CARS, "town", "port", 30);
    return network;
  }

  private final TrafficProblem problem = roads().build();

  private static TrafficSolution assertFlows(TrafficProblem changed, double fast, double slow) {
    TrafficSolution solution =
        TrafficSolver.auto()
            .solve(changed, SolveOptions.defaults().withBackend(Backend.JAVA).withGap(1e-12));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.totalFlow(FAST)).isCloseTo(fast, within(1e-8));
    assertThat(solution.totalFlow(SLOW)).isCloseTo(slow, within(1e-8));
    return solution;
  }

  private static double vehiclesOn(int road, List<Route> routes) {
    return routes.stream().filter(route -> route.arc(0) == road).mapToDouble(Route::flow).sum();
  }

  @Test
  void otherLinkCostsMoveTheEquilibriumOfTheCopyAlone() {
    assertFlows(
        problem.withLinkCosts(
            arc -> arc == FAST ? LinkCost.quadratic(5, 2, 0) : problem.linkCost(arc)),
        15,
        15);
    assertFlows(problem, 20, 10);
  }

  @Test
  void aTollCountsByTheTollFactor() {
    assertFlows(problem.withTolls(arc -> arc == FAST ? 3 : 0), 17, 13);
    assertThat(problem.toll(FAST)).isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> problem.withTolls(arc -> -1))
        .withMessageContaining("toll");
  }

  @Test
  void arcsCountCarEquivalentsAndRoutesCountVehicles() {
    TrafficSolution trucks =
        assertFlows(
            problem.withUserClasses(number -> UserClass.named("trucks").withCarEquivalents(2)),
            35,
            25);

    assertThat(vehiclesOn(FAST, trucks.routes())).isCloseTo(17.5, within(1e-8));
    assertThat(vehiclesOn(SLOW, trucks.routes())).isCloseTo(12.5, within(1e-8));
  }

  @Test
  void aNewClassTakesOverTheBarredArcs() {
    assertFlows(
        problem.withArcClosed(FAST).withUserClasses(number -> UserClass.named("vans")), 0, 30);
  }

  @Test
  void newClassesNeedNamesOfTheirOwn() {
    TrafficBuilder network = roads();
    network.demand("town", "port", 1);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> network.build().withUserClasses(number -> CARS))
        .withMessageContaining("[cars, cars]");
  }

  @Test
  void aNamedDemandLeadsToItsOwnRoutes() {
    TrafficBuilder network = roads();
    int ferry = network.arc("port", "isle", LinkCost.quadratic(1, 0, 0)).index();
    int index = network.demand("port", "isle", 4).name("day trips").index();
    TrafficProblem named = network.build();

    assertThat(named.commodityName(0)).isEqualTo("1");
    assertThat(named.commodity("day trips")).isEqualTo(index).isEqualTo(1);
    assertThat(assertFlows(named, 20, 10).routes(index)).containsExactly(Route.of(index, 4, ferry));
  }

  @Test
  void feasibilityAsksThatDemandIsServedAndNotThatRoutesAreGood() {
    TrafficCheck wasteful = TrafficCheck.of(problem, List.of(Route.of(0, 30, SLOW)));
    TrafficCheck oneInAHundredShort = TrafficCheck.of(problem, List.of(Route.of(0, 29.7, FAST)));

    assertThat(wasteful.isFeasible(1e-9)).isTrue();
    assertThat(wasteful.isOptimal(0.5)).isFalse();
    assertThat(oneInAHundredShort.isFeasible(0.011)).isTrue();
    assertThat(oneInAHundredShort.isFeasible(0.009)).isFalse();
    assertThat(TrafficCheck.of(problem, List.of(Route.of(0, 30 - 1e-8, FAST))).isFeasible(1e-15))
        .as("no test is finer than 1e-9")
        .isTrue();
  }
}
