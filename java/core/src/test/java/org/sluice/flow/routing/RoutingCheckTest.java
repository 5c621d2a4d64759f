package org.sluice.flow.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluice.Refusals.assertRefused;
import static org.sluice.flow.routing.Harbour.CANAL;
import static org.sluice.flow.routing.Harbour.LANE;
import static org.sluice.flow.routing.Harbour.ROAD;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.sluice.flow.Bottleneck;

class RoutingCheckTest {
  private static final RoutingProblem PROBLEM = Harbour.problem();
  private static final List<Route> BEST = split(10, 3);
  private static final double[] PRICES = {3, 0};

  private static List<Route> split(double byCanal, double byRoad) {
    return List.of(Route.of(0, byCanal, CANAL), Route.of(0, byRoad, LANE, ROAD));
  }

  @Test
  void acceptsTheOptimumAndNothingDearer() {
    RoutingCheck check = RoutingCheck.of(PROBLEM, BEST, PRICES);
    assertThat(
            new double[] {
              check.objective(), check.lowerBound(), check.totalFlow(ROAD), check.load(0)
            })
        .containsExactly(35, 35, 3, 10);
    assertThat(check.isOptimal(1e-12)).isTrue();
    assertThat(RoutingCheck.of(PROBLEM, split(9, 4), PRICES).gap()).isEqualTo(3.0 / 38);
  }

  @Test
  void otherPricesGiveALowerBoundAndUnusableOnesNone() {
    assertThat(RoutingCheck.of(PROBLEM, BEST, new double[] {0, 0}).lowerBound()).isEqualTo(26);
    assertThat(RoutingCheck.of(PROBLEM, BEST, new double[] {4, 0}).lowerBound()).isEqualTo(25);
    for (double bad : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThat(RoutingCheck.of(PROBLEM, BEST, new double[] {3, bad}).lowerBound())
          .isNegative()
          .isInfinite();
    }
  }

  @Test
  void measuresWhatIsOverACapacityOrOffADemand() {
    assertThat(RoutingCheck.of(PROBLEM, split(11, 2), PRICES).infeasibility()).isEqualTo(0.1);
    assertThat(RoutingCheck.of(PROBLEM, split(10, 2), PRICES).infeasibility()).isEqualTo(1.0 / 13);
    assertThat(RoutingCheck.of(PROBLEM, split(10, 4), PRICES).infeasibility()).isEqualTo(1.0 / 13);
    assertThat(RoutingCheck.of(PROBLEM, split(10, Double.NaN), PRICES).isFeasible(0.5)).isFalse();
  }

  @Test
  void aRouteThatMayNotBeTakenIsInfinitelyWrong() {
    for (Route bad :
        List.of(
            Route.of(0, 3, LANE), Route.of(0, 3, ROAD), Route.of(0, 3), Route.of(0, -1, CANAL))) {
      assertThat(RoutingCheck.of(PROBLEM, List.of(bad), PRICES).infeasibility()).isInfinite();
    }
    RoutingProblem barred = Harbour.builder().noThrough("inn").noThrough("mill").build();
    assertThat(RoutingCheck.of(barred, BEST, PRICES).infeasibility()).isInfinite();
    assertThat(RoutingCheck.of(barred, List.of(Route.of(0, 13, CANAL)), PRICES).infeasibility())
        .isEqualTo(0.3);
    assertRefused("arc", () -> RoutingCheck.of(PROBLEM, List.of(Route.of(0, 1, 3)), PRICES));
    assertRefused("commodity", () -> RoutingCheck.of(PROBLEM, List.of(Route.of(1, 1)), PRICES));
    assertRefused("prices", () -> RoutingCheck.of(PROBLEM, BEST, new double[1]));
  }

  @Test
  void unservedDemandCostsItsPrice() {
    RoutingCheck check =
        RoutingCheck.of(PROBLEM.withUnservedPrices(k -> 4), split(10, 0), new double[] {2, 0});
    assertThat(
            new double[] {
              check.unserved(0), check.objective(), check.lowerBound(), check.infeasibility()
            })
        .containsExactly(3, 32, 32, 0);
  }

  @Test
  void utilizationIsTheWorstLoadAndItsBoundNeedsNoScale() {
    RoutingProblem problem = PROBLEM.withObjective(RoutingProblem.Objective.UTILIZATION);
    RoutingCheck check = RoutingCheck.of(problem, split(13, 0), new double[] {7, 7});
    assertThat(new double[] {check.objective(), check.lowerBound(), check.infeasibility()})
        .containsExactly(1.3, 0.5, 0);
  }

  @Test
  void aCertificateHoldsOnlyIfTheDemandsPayMoreThanTheCapacitiesAreWorth() {
    double[] cut = {2, 2};
    assertThat(RoutingCheck.provenBottleneck(PROBLEM.withDemands(k -> 30), cut))
        .contains(new Bottleneck(OptionalInt.empty(), List.of(CANAL, LANE), 4));
    assertThat(RoutingCheck.provenBottleneck(PROBLEM.withDemands(k -> 26), cut)).isEmpty();
    assertThat(RoutingCheck.provenBottleneck(PROBLEM.withDemands(k -> 30), PRICES)).isEmpty();
    assertThat(
            RoutingCheck.provenBottleneck(
                PROBLEM.withDemands(k -> 30).withUnservedPrices(k -> 99), cut))
        .isEmpty();
  }
}
