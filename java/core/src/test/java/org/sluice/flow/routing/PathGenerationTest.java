package org.sluice.flow.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.flow.routing.Harbour.CANAL;
import static org.sluice.flow.routing.Harbour.LANE;
import static org.sluice.flow.routing.Harbour.ROAD;

import java.util.List;
import java.util.OptionalInt;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.InteriorPoint;
import org.sluice.flow.routing.RoutingProblem.Objective;

/** Problems whose answers are known on paper. */
class PathGenerationTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withBackend(Backend.JAVA).withGap(1e-9);
  private static final Offset<Double> CLOSE = within(1e-7);

  private static RoutingSolution solve(RoutingProblem problem) {
    return PathGeneration.create().solve(problem, OPTIONS);
  }

  @Test
  void splitsADemandAndPricesTheFullArc() {
    RoutingSolution best = solve(Harbour.problem());

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.method()).isEqualTo("paths");
    assertThat(best.routes(0))
        .extracting(Route::arcs)
        .containsExactly(new int[] {CANAL}, new int[] {LANE, ROAD});
    assertThat(
            new double[] {
              best.objective(),
              best.lowerBound(),
              best.flow(0, ROAD),
              best.totalFlow(CANAL),
              best.price(CANAL)
            })
        .containsExactly(new double[] {35, 35, 3, 10, 3}, CLOSE);
    assertThat(best.price(LANE)).isZero();
  }

  @Test
  void leavesUnservedWhatCostsMoreThanItsPrice() {
    RoutingSolution best = solve(Harbour.problem().withUnservedPrices(k -> 4));

    assertThat(best.routes()).hasSize(1);
    assertThat(new double[] {best.objective(), best.unserved(0), best.price(CANAL)})
        .containsExactly(new double[] {32, 3, 2}, CLOSE);
  }

  @Test
  void leastUtilizationGivesTheMaximumConcurrentFlow() {
    RoutingSolution best = solve(Harbour.problem().withObjective(Objective.UTILIZATION));

    assertThat(
            new double[] {
              best.objective(),
              best.lowerBound(),
              best.concurrentFlow(),
              best.totalFlow(CANAL),
              best.price(LANE)
            })
        .containsExactly(new double[] {0.5, 0.5, 2, 5, 1.0 / 26}, CLOSE);
  }

  @Test
  void aFailedArcCarriesNothingUnderEitherObjective() {
    RoutingProblem failed = Harbour.problem().withCapacity(CANAL, 0);

    assertThat(solve(failed).objective()).isCloseTo(65, CLOSE);
    assertThat(solve(failed).totalFlow(CANAL)).isZero();
    assertThat(solve(failed.withObjective(Objective.UTILIZATION)).objective()).isEqualTo(13.0 / 16);
  }

  @Test
  void aFailedArcsPriceIsWhatOneUnitOfItWouldSave() {
    assertThat(solve(Harbour.problem().withCapacity(CANAL, 0)).price(CANAL)).isCloseTo(3, CLOSE);
    assertThat(
            solve(Harbour.problem().withCapacity(CANAL, 0).withUnservedPrices(k -> 4)).price(CANAL))
        .isCloseTo(2, CLOSE);
  }

  @Test
  void aSmallCapacityHoldsBesideAHugeDemand() {
    RoutingBuilder builder = Harbour.builder();
    builder.arc("quarry", "dam").cost(1);
    builder.demand("quarry", "dam", 1e13);

    RoutingSolution best = solve(builder.build());

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.totalFlow(CANAL)).isLessThanOrEqualTo(10 + 1e-8);
  }

  @Test
  void anOverloadWithinTheGapIsNotTakenForASolution() {
    RoutingProblem problem =
        Harbour.problem().withDemands(k -> 10.000005).withCosts(arc -> arc == ROAD ? 1e9 : 2);
    assertThat(PathGeneration.create().solve(problem, OPTIONS.withGap(1e-6)).objective())
        .isCloseTo(5020, within(10.0));
  }

  @Test
  void aLimitAfterTheCertificateStillEndsInfeasible() {
    RoutingProblem problem = Harbour.problem().withDemands(k -> 30);
    RoutingSolution stopped =
        PathGeneration.create()
            .solve(problem, OPTIONS.withMaxIterations(solve(problem).iterations() - 1));

    assertThat(stopped.bottleneck().orElseThrow().shortfall()).isPositive().isLessThanOrEqualTo(4);
  }

  @Test
  void anInfeasibleProblemNamesTheCutAndTheShortfall() {
    RoutingSolution none = solve(Harbour.problem().withDemands(k -> 30));

    assertThat(none.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(none.objective()).isNaN();
    assertThat(none.bottleneck().orElseThrow().arcs()).containsExactly(CANAL, LANE);
    assertThat(none.bottleneck().orElseThrow().shortfall()).isCloseTo(4, within(1e-4));
  }

  @Test
  void aDemandWithNoRouteIsNamedUnlessItMayGoUnserved() {
    RoutingBuilder builder = Harbour.builder();
    RoutingBuilder.Demand back = builder.demand("port", "mill", 2);

    assertThat(solve(builder.build()).bottleneck())
        .contains(new Bottleneck(OptionalInt.of(1), List.of(), 2));
    back.unservedPrice(10);
    assertThat(solve(builder.build()).objective()).isCloseTo(55, CLOSE);
  }

  @Test
  void problemsWithNothingToMoveAreSolved() {
    RoutingBuilder builder = RoutingProblem.builder();
    assertThat(solve(builder.build()).status()).isEqualTo(Status.OPTIMAL);
    builder.demand("a", "a", 3);
    builder.demand("a", "b", 0);
    for (Objective objective : Objective.values()) {
      RoutingSolution best = solve(builder.build().withObjective(objective));
      assertThat(best.status()).isEqualTo(Status.OPTIMAL);
      assertThat(best.routes()).containsExactly(Route.of(0, 3));
    }
  }

  @Test
  void aStartFindsItsArcsAgainAfterOthersAreRemovedOrRenumbered() {
    RoutingBuilder builder = RoutingProblem.builder();
    builder.arc("inn", "port").cost(4);
    builder.arc("mill", "port").cost(9);
    builder.arc("mill", "port").name("canal").cost(2).capacity(10);
    builder.arc("mill", "inn").cost(1);
    builder.demand("mill", "port", 13);
    PathGeneration warm =
        PathGeneration.create().withStart(RoutingStart.of(solve(Harbour.problem())));

    RoutingSolution best = warm.solve(builder.build(), OPTIONS);

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.iterations()).isZero();
    assertThat(best.routes())
        .extracting(Route::arcs)
        .containsExactly(new int[] {2}, new int[] {3, 0});
    assertThat(warm.solve(builder.noThrough("inn").build(), OPTIONS).objective())
        .isCloseTo(47, CLOSE);
  }

  @Test
  void aSenselessStartChangesNoAnswer() {
    RoutingStart.Builder start = RoutingStart.builder();
    int road = start.addArc("road", "inn", "port", 0);
    int canal = start.addArc("canal", "mill", "port", 1e12);
    start
        .addRoute(1e9, canal)
        .addRoute(5, road, canal)
        .addRoute(1, start.addArc("x", "here", "there", 1));

    RoutingSolution best =
        PathGeneration.create().withStart(start.build()).solve(Harbour.problem(), OPTIONS);

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.objective()).isCloseTo(35, CLOSE);
  }

  @Test
  void aNodeArcMethodRefusesUtilization() {
    RoutingProblem problem = Harbour.problem().withObjective(Objective.UTILIZATION);
    assertThatThrownBy(() -> RoutingSolver.of(InteriorPoint.create()).solve(problem, OPTIONS))
        .isInstanceOf(UnsuitableProblemException.class)
        .hasMessageContaining("use the method paths");
  }
}
