package org.sluice.flow.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sluice.SolveOptions;
import org.sluice.flow.FlowBuilder;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.Driver;
import org.sluice.internal.Workers;

/** That each reduction happens. That it is undone rightly shows in every checked optimum. */
class PresolveTest {
  private final FlowBuilder network = FlowProblem.builder();

  private Presolve reduce() {
    try (var workers = new Workers(1);
        var driver = new Driver(SolveOptions.defaults(), 0)) {
      return new Presolve(network.build(), Presolve.Goal.LEAST_COST, workers, driver);
    }
  }

  private static List<Integer> remaining(Graph graph) {
    return IntStream.range(0, graph.arcs()).filter(arc -> !graph.removed[arc]).boxed().toList();
  }

  /** Arcs 0 to 2, which no reduction touches. */
  private void addThreeRoutes() {
    for (int cost = 1; cost <= 3; cost++) {
      network.arc("a", "b").cost(cost);
    }
    network.demand("x", "a", "b", 5);
  }

  @Test
  void arcsThatNoFeasibleFlowUsesOrLeavesAreFixed() {
    addThreeRoutes();
    for (int copy = 0; copy < 3; copy++) {
      network.arc("b", "dead end").cost(-1);
      network.arc("b", "c").cost(10).between(0, 1);
    }
    network.demand("x", "b", "c", 3);

    Presolve reduced = reduce();

    assertThat(remaining(reduced.graphs().get(0))).containsExactly(0, 1, 2);
    assertThat(reduced.constantCost()).isEqualTo(30);
  }

  @Test
  void aChainBecomesOneArcWithItsCostsAndBounds() {
    addThreeRoutes();
    network.arc("a", "p").cost(1).between(0, 4);
    network.arc("p", "q").cost(10).between(1, 9);
    network.arc("q", "b").cost(100);

    Graph graph = reduce().graphs().get(0);

    assertThat(remaining(graph)).hasSize(4);
    int chain = remaining(graph).get(3);
    assertThat(List.of(graph.cost[chain], graph.lower[chain], graph.upper[chain]))
        .containsExactly(111.0, 1.0, 4.0);
  }

  @Test
  void aTreeIsSolvedOutright() {
    network.arc("root", "fork").cost(1);
    network.arc("fork", "left").cost(2);
    network.arc("fork", "right").cost(3);
    network.demand("x", "root", "left", 1).demand("x", "root", "right", 10);
    FlowProblem problem = network.build();
    var point = new FlowPoint(problem);

    reduce().restore(point);

    assertThat(point.flows).containsExactly(11, 1, 10);
    assertThat(point.check(problem).lowerBound()).isEqualTo(43);
  }

  @Test
  void aCapacityThatCantBindIsDroppedAndOneThatCanReplacesLooserBounds() {
    addThreeRoutes();
    network.demand("y", "a", "b", 5);
    network.arc("a", "b").between(0, 2).capacity(4);
    int tight = network.arc("a", "b").between(0, 3).capacity(3).index();

    Presolve reduced = reduce();

    assertThat(reduced.capacity(0)).isInfinite();
    assertThat(reduced.capacity(1)).isEqualTo(3);
    assertThat(reduced.graphs().get(0).upper[tight]).isInfinite();
  }

  @Test
  void aCapacityOnOneVariableBecomesItsBound() {
    addThreeRoutes();
    int arc = network.arc("a", "b").weight(2).capacity(3).index();

    Presolve reduced = reduce();

    assertThat(reduced.capacity(0)).isInfinite();
    assertThat(reduced.graphs().get(0).upper[arc]).isEqualTo(1.5);
  }
}
