package org.sluice.flow.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;
import static org.sluice.flow.traffic.Networks.SHORTCUT;
import static org.sluice.flow.traffic.Networks.braess;
import static org.sluice.flow.traffic.Networks.parallel;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluice.flow.routing.Route;

final class TrafficCheckTest {
  private static final List<Route> EQUILIBRIUM =
      List.of(Route.of(0, 2, 0, 1), Route.of(0, 2, 2, 3), Route.of(0, 2, 0, SHORTCUT, 3));

  private static final List<Route> PLANNED = List.of(Route.of(0, 3, 0, 1), Route.of(0, 3, 2, 3));

  @Test
  void theGapIsMeasuredInTheObjectivesGradient() {
    assertThat(TrafficCheck.of(braess(), EQUILIBRIUM).isOptimal(1e-15)).isTrue();
    TrafficCheck selfish = TrafficCheck.of(braess(), PLANNED);
    assertThat(selfish.gap()).isCloseTo(83.0 / 70 - 1, within(1e-15));
    assertThat(selfish.objective()).isEqualTo(399);
    assertThat(selfish.lowerBound()).isEqualTo(399 - 6 * 13);
    TrafficProblem system = braess().withObjective(TrafficProblem.Objective.SYSTEM_OPTIMUM);
    assertThat(TrafficCheck.of(system, PLANNED).isOptimal(1e-15)).isTrue();
    assertThat(TrafficCheck.of(system, EQUILIBRIUM).gap())
        .isCloseTo((134 + 134 + 174) / 402.0 - 1, within(1e-15));
  }

  @Test
  void skimsAndSelectedFlowsFollowFromTheRoutes() {
    TrafficFlows flows = TrafficCheck.of(braess(), EQUILIBRIUM).flows();
    assertThat(flows.routes(0)).isEqualTo(EQUILIBRIUM);
    assertThat(flows.skims(0).from(braess().node("north")))
        .containsExactly(Double.POSITIVE_INFINITY, 0, 52, 12);
    SelectedFlows selected = flows.selectLinks(0, SHORTCUT);
    assertThat(selected.routes()).containsExactly(EQUILIBRIUM.get(0), EQUILIBRIUM.get(2));
    assertThat(selected.demand(0)).isEqualTo(4);
    assertThat(selected.totalFlow(0)).isEqualTo(flows.totalFlow(0));
    assertThat(selected.totalFlow(3)).isEqualTo(2);
  }

  @Test
  void routesThatBreakARuleAreNeverOptimal() {
    assertThat(TrafficCheck.of(braess(), EQUILIBRIUM.subList(0, 2)).infeasibility())
        .isCloseTo(1.0 / 3, within(1e-15));
    for (Route invalid :
        List.of(
            Route.of(0, 6, 0, 3),
            Route.of(0, 6, 0),
            Route.of(0, -6, 0, 1),
            Route.of(0, Double.NaN, 0, 1),
            Route.of(0, 6, 0, SHORTCUT, 3))) {
      assertThat(TrafficCheck.of(braess().withArcClosed(SHORTCUT), List.of(invalid)).isOptimal(0.9))
          .isFalse();
    }
    TrafficProblem full = parallel(4, LinkCost.kleinrock(4, 0));
    assertThat(TrafficCheck.of(full, List.of(Route.of(0, 4, 0))).isOptimal(0.9)).isFalse();
    assertRefused("arc", () -> TrafficCheck.of(braess(), List.of(Route.of(0, 6, 5))));
  }

  @Test
  void pricesProveABottleneckOnlyIfThereIsOne() {
    TrafficProblem fits = parallel(12, LinkCost.kleinrock(9, 0), LinkCost.kleinrock(4, 0));
    TrafficProblem over = fits.withDemands(k -> 15);
    assertThat(TrafficCheck.provenBottleneck(over, new double[] {3, 3}).orElseThrow().shortfall())
        .isEqualTo(2);
    assertThat(TrafficCheck.provenBottleneck(fits, new double[] {3, 3})).isEmpty();
    assertThat(TrafficCheck.provenBottleneck(over, new double[] {3, 0})).isEmpty();
    assertThat(TrafficCheck.provenBottleneck(over, new double[] {0, 0})).isEmpty();
    assertThat(TrafficCheck.provenBottleneck(over, new double[] {-1, -1})).isEmpty();
  }

  @Test
  void buildersRefuseBadValuesByName() {
    TrafficBuilder network = TrafficProblem.builder();
    assertRefused("demand", () -> network.demand("a", "b", -1));
    assertRefused("toll", () -> network.arc("a", "b", LinkCost.quadratic(1, 0, 0)).toll(-1));
    assertRefused("carEquivalents", () -> UserClass.named("bikes").withCarEquivalents(0));
    assertRefused("userClass", () -> TrafficProblem.indexedBuilder(2).addCommodity(0, 0, 1, 1));
    network.demand(UserClass.named("cars"), "a", "b", 1);
    network.demand(UserClass.named("cars").withTollFactor(1), "a", "b", 1);
    assertRefused("each user class", network::build);
  }
}
