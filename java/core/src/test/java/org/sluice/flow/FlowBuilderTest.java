package org.sluice.flow;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.sluice.Refusals.assertRefused;
import static org.sluice.flow.FlowProblem.NONE;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class FlowBuilderTest {
  private final FlowBuilder network = FlowProblem.builder();

  @Test
  void numbersNamesInTheOrderOfTheirFirstMention() {
    network.supply("rye", "port", -1);
    network.arc("mill", "port").name("road");
    int second = network.arc("farm", "mill").index();
    FlowProblem problem = network.demand("wheat", "farm", "port", 2).build();

    assertThat(IntStream.range(0, problem.nodes()).mapToObj(problem::nodeName))
        .containsExactly("port", "mill", "farm");
    assertThat(problem.commodityName(0)).isEqualTo("rye");
    assertThat(problem.commodity("wheat")).isEqualTo(1);
    assertThat(problem.arcName(0)).isEqualTo("road");
    assertThat(problem.arcName(second)).isEqualTo("2");
    assertThat(problem.tail(second)).isEqualTo(problem.node("farm"));
    assertThat(problem.head(second)).isEqualTo(problem.node("mill"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> problem.node("town"))
        .withMessage("there is no node named \"town\"");
  }

  @Test
  void aCommodityTakesItsOwnTermsThenThoseOfTheArcThenTheDefaults() {
    FlowBuilder.Arc arc = network.arc("a", "b");
    arc.forCommodity("rye").cost(0).between(-1, 3);
    arc.cost(5).quadraticCost(2).between(1, 9).weight(4);
    network.arc("a", "b").forCommodity("rye").weight(7).quadraticCost(6);
    FlowProblem problem = network.demand("wheat", "a", "b", 1).build();

    assertThat(terms(problem, "rye", 0)).containsExactly(0, 2, -1, 3, 4);
    assertThat(terms(problem, "wheat", 0)).containsExactly(5, 2, 1, 9, 4);
    assertThat(terms(problem, "rye", 1)).containsExactly(0, 6, 0, POSITIVE_INFINITY, 7);
    assertThat(terms(problem, "wheat", 1)).containsExactly(0, 0, 0, POSITIVE_INFINITY, 1);
  }

  @Test
  void onlyForAdmitsTheNamedCommoditiesAndThoseWithTheirOwnTerms() {
    network.arc("a", "b").onlyFor("rye").forCommodity("oats").cost(1);
    network.arc("b", "c").onlyFor();
    FlowProblem problem = network.demand("wheat", "a", "b", 1).build();

    assertThat(problem.variables()).isEqualTo(2);
    assertThat(problem.variable(problem.commodity("rye"), 0)).isEqualTo(0);
    assertThat(problem.variable(problem.commodity("oats"), 0)).isEqualTo(1);
    assertThat(problem.variable(problem.commodity("wheat"), 0)).isEqualTo(NONE);
  }

  @Test
  void anArcCountsAgainstTheCapacityThatItWasGivenLast() {
    network.jointCapacity("bridge", 10);
    network.arc("a", "b").shares("bridge");
    network.arc("b", "a").capacity(3).shares("bridge");
    network.arc("a", "b").shares("bridge").capacity(0).name("ferry");
    network.arc("a", "b").shares("bridge").capacity(POSITIVE_INFINITY);
    FlowProblem problem = network.build();

    assertThat(IntStream.range(0, 4).map(problem::jointCapacityOf)).containsExactly(0, 0, 1, NONE);
    assertThat(IntStream.range(0, problem.jointCapacities()).mapToDouble(problem::capacity))
        .containsExactly(10.0, 0.0);
    assertThat(IntStream.range(0, 2).mapToObj(problem::jointCapacityName))
        .containsExactly("bridge", "ferry");
  }

  @Test
  void suppliesAtOneNodeAddUp() {
    FlowProblem problem =
        network.demand("rye", "a", "b", 2).demand("rye", "b", "c", 5).supply("rye", "a", 1).build();
    assertThat(IntStream.range(0, 3).mapToDouble(problem::supply)).containsExactly(3.0, 3.0, -5.0);
  }

  @Test
  void laterCallsLeaveABuiltProblemAlone() {
    FlowBuilder.Arc arc = network.arc("a", "b").name("old").cost(1).capacity(2);
    FlowProblem before = network.demand("rye", "a", "b", 1).build();
    arc.name("new").capacity(9).forCommodity("rye").cost(7);
    FlowProblem after = network.demand("rye", "a", "c", 1).demand("oats", "a", "b", 1).build();

    assertThat(before).hasToString("FlowProblem[commodities=1, nodes=2, arcs=1]");
    assertThat(before.arcName(0)).isEqualTo("old");
    assertThat(before.jointCapacityName(0)).isEqualTo("old");
    assertThat(new double[] {before.cost(0), before.capacity(0), before.supply(0)})
        .containsExactly(1, 2, 1);
    assertThat(new double[] {after.cost(0), after.capacity(0), after.supply(0)})
        .containsExactly(7, 9, 2);
  }

  @Test
  void eachErrorNamesItsField() {
    FlowBuilder.Arc arc = network.jointCapacity("bridge", 1).arc("a", "b");
    assertRefused("cost", () -> arc.cost(NaN));
    assertRefused("quadraticCost", () -> arc.quadraticCost(-1));
    assertRefused("the lower bound", () -> arc.between(-POSITIVE_INFINITY, 0));
    assertRefused("the upper bound", () -> arc.between(2, 1));
    assertRefused("weight", () -> arc.forCommodity("rye").weight(0));
    assertRefused("capacity", () -> arc.capacity(NaN));
    assertRefused("capacity", () -> network.jointCapacity("tunnel", -1));
    assertRefused("supply", () -> network.supply("rye", "a", POSITIVE_INFINITY));
    assertRefused("demand", () -> network.demand("rye", "a", "b", -1));
    assertRefused("the shared capacity \"bridge\"", () -> network.jointCapacity("bridge", 2));
    assertRefused("there is no shared capacity \"tunnel\";", () -> arc.shares("tunnel"));
  }

  private static double[] terms(FlowProblem problem, String commodity, int arc) {
    return IndexedFlowBuilderTest.terms(
        problem, problem.variable(problem.commodity(commodity), arc));
  }
}
