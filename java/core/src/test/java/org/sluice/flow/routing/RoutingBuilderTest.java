package org.sluice.flow.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluice.Refusals.assertRefused;

import org.junit.jupiter.api.Test;
import org.sluice.flow.Network;

class RoutingBuilderTest {
  @Test
  void namesAndTermsArriveInTheProblem() {
    RoutingBuilder builder = RoutingProblem.builder().jointCapacity("bridge", 7).noThrough("b");
    builder.arc("a", "b").cost(2).capacity(10).name("road");
    builder.arc("b", "a").shares("bridge");
    builder.arc("a", "c");
    int ore = builder.demand("a", "c", 4).name("ore").unservedPrice(9).index();
    RoutingProblem problem = builder.build();
    builder.demand("c", "a", 1);

    assertThat(problem).hasToString("RoutingProblem[commodities=1, nodes=3, arcs=3]");
    assertThat(problem.commodity("ore")).isEqualTo(ore);
    assertThat(problem.nodeName(problem.destination(ore))).isEqualTo("c");
    assertThat(problem.unservedPrice(ore)).isEqualTo(9);
    assertThat(problem.cost(problem.arc("road"))).isEqualTo(2);
    assertThat(problem.capacity(problem.jointCapacityOf(0))).isEqualTo(10);
    assertThat(problem.jointCapacityName(problem.jointCapacityOf(1))).isEqualTo("bridge");
    assertThat(problem.jointCapacityOf(2)).isEqualTo(Network.NONE);
    assertThat(problem.allowsThrough(problem.node("b"))).isFalse();
    assertThat(problem.allowsThrough(problem.node("a"))).isTrue();
  }

  @Test
  void aChangedCopyLeavesTheProblemAsItWas() {
    RoutingBuilder builder = RoutingProblem.builder();
    builder.arc("a", "b").cost(2).capacity(10);
    builder.arc("a", "b").name("spare");
    builder.demand("a", "b", 4);
    RoutingProblem problem = builder.build();

    RoutingProblem changed =
        problem
            .withCapacity(0, 0)
            .withCapacity(1, 5)
            .withCosts(arc -> 3)
            .withDemands(k -> 6)
            .withUnservedPrices(k -> 1);

    assertThat(changed.capacity(changed.jointCapacityOf(0))).isZero();
    assertThat(changed.capacity(changed.jointCapacityOf(1))).isEqualTo(5);
    assertThat(changed.jointCapacityName(changed.jointCapacityOf(1))).isEqualTo("spare");
    assertThat(new double[] {changed.cost(1), changed.demand(0), changed.unservedPrice(0)})
        .containsExactly(3, 6, 1);
    assertThat(new double[] {problem.capacity(0), problem.cost(0), problem.demand(0)})
        .containsExactly(10, 2, 4);
    assertThat(problem.jointCapacities()).isOne();
  }

  @Test
  void aBadValueIsRefusedByName() {
    RoutingBuilder named = RoutingProblem.builder();
    IndexedRoutingBuilder indexed = RoutingProblem.indexedBuilder(2);
    assertRefused("cost must be at least 0,", () -> named.arc("a", "b").cost(-1));
    assertRefused("demand must be finite,", () -> named.demand("a", "b", Double.NaN));
    assertRefused("unservedPrice", () -> named.demand("a", "b", 1).unservedPrice(-1));
    assertRefused("there is no shared", () -> named.arc("a", "b").shares("bridge"));
    assertRefused("head", () -> indexed.addArc(0, 2, 1, Network.NONE));
    assertRefused("jointCapacity", () -> indexed.addArc(0, 1, 1, 0));
    assertRefused("origin", () -> indexed.addCommodity(-1, 1, 1));
    assertRefused("demand", () -> named.build().withDemands(k -> -1));
    assertRefused("capacity", () -> named.build().withCapacity(0, -1));
    assertThat(indexed.build().arcs()).isZero();
  }
}
