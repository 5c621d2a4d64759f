package org.sluice.flow;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sluice.Refusals.assertRefused;
import static org.sluice.flow.FlowProblem.NONE;

import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

final class IndexedFlowBuilderTest {
  private final IndexedFlowBuilder network = FlowProblem.indexedBuilder(5, 3);

  @BeforeEach
  void addAnArcAndALoop() {
    network.addArc(3, 1, network.addJointCapacity(8));
    network.addArc(2, 2, NONE);
  }

  @Test
  void sortsVariablesByCommodityAndArcWithTheirTerms() {
    network.addVariable(2, 1, 1, 2, 3, 4, 5).addVariable(0, 1, 6, 7).addVariable(2, 0, 8, 9);
    FlowProblem problem = network.build();

    assertThat(IntStream.rangeClosed(0, 3).map(problem::firstVariable)).containsExactly(0, 1, 1, 3);
    assertThat(IntStream.range(0, 3).map(problem::arcOf)).containsExactly(1, 0, 1);
    assertThat(terms(problem, 0)).containsExactly(6, 0, 0, 7, 1);
    assertThat(terms(problem, 1)).containsExactly(8, 0, 0, 9, 1);
    assertThat(terms(problem, 2)).containsExactly(1, 2, 3, 4, 5);
    assertThat(problem.variable(1, 0)).isEqualTo(NONE);
  }

  @Test
  void aCommodityHasBalancesOnlyWhereItsArcsOrSuppliesAre() {
    network.addVariable(0, 0, 0, 1).addVariable(2, 1, 0, 1);
    FlowProblem problem = network.addSupply(2, 4, -2).addSupply(0, 3, 6).build();

    assertThat(IntStream.rangeClosed(0, 3).map(problem::firstBalance)).containsExactly(0, 2, 2, 4);
    assertThat(IntStream.range(0, 4).map(problem::nodeOf)).containsExactly(1, 3, 2, 4);
    assertThat(IntStream.range(0, 4).mapToDouble(problem::supply))
        .containsExactly(0.0, 6.0, 0.0, -2.0);
    assertThat(IntStream.range(0, 2).map(problem::tailBalance)).containsExactly(1, 2);
    assertThat(IntStream.range(0, 2).map(problem::headBalance)).containsExactly(0, 2);
    assertThat(problem.balance(2, 4)).isEqualTo(3);
    assertThat(problem.balance(0, 4)).isEqualTo(NONE);
  }

  @Test
  void laterCallsLeaveABuiltProblemAndItsNamesFromOneAlone() {
    FlowProblem before = network.addVariable(1, 0, 3, 4).constantCost(2).build();
    network.addVariable(0, 0, 5, 6).constantCost(7).nodeNames(node -> "n" + node);

    assertThat(before.variables()).isEqualTo(1);
    assertThat(terms(before, 0)).containsExactly(3, 0, 0, 4, 1);
    assertThat(before.constantCost()).isEqualTo(2);
    assertThat(before.nodeName(0)).isEqualTo("1");
    assertThat(network.build().node("n4")).isEqualTo(4);
  }

  @Test
  void aProblemMayBeEmpty() {
    FlowProblem problem = FlowProblem.indexedBuilder(0, 0).build();
    assertThat(problem.variables() + problem.balances() + problem.jointCapacities()).isZero();
  }

  @Test
  void namesACommodityThatIsOnAnArcTwice() {
    network.addVariable(1, 0, 0, 1).addVariable(1, 1, 0, 1).addVariable(1, 0, 0, 1);
    network.commodityNames(commodity -> "k" + commodity).arcNames(arc -> "a" + arc);
    assertRefused("commodity k1 is on arc a0 twice;", network::build);
  }

  @Test
  void eachErrorNamesItsFieldAndAddsNothing() {
    assertRefused("nodes", () -> FlowProblem.indexedBuilder(-1, 0));
    assertRefused("commodities", () -> FlowProblem.indexedBuilder(0, -1));
    assertRefused("capacity", () -> network.addJointCapacity(-1));
    assertRefused("tail", () -> network.addArc(5, 0, NONE));
    assertRefused("head", () -> network.addArc(0, -1, NONE));
    assertRefused("jointCapacity", () -> network.addArc(0, 1, 1));
    assertRefused("commodity", () -> network.addVariable(3, 0, 0, 1));
    assertRefused("arc", () -> network.addVariable(0, 2, 0, 1));
    assertRefused("cost", () -> network.addVariable(0, 0, POSITIVE_INFINITY, 1));
    assertRefused("the upper bound", () -> network.addVariable(0, 0, 0, NaN));
    assertRefused("quadraticCost", () -> network.addVariable(0, 0, 0, NaN, 0, 1, 1));
    assertRefused("the lower bound", () -> network.addVariable(0, 0, 0, 0, NaN, 1, 1));
    assertRefused("weight", () -> network.addVariable(0, 0, 0, 0, 0, 1, -1));
    assertRefused("commodity", () -> network.addSupply(-1, 0, 1));
    assertRefused("node", () -> network.addSupply(0, 5, 1));
    assertRefused("supply", () -> network.addSupply(0, 0, NaN));
    assertRefused("constantCost", () -> network.constantCost(NaN));

    FlowProblem problem = network.build();
    assertThat(problem.arcs()).isEqualTo(2);
    assertThat(problem.variables() + problem.balances()).isZero();
  }

  /** Returns the cost, quadratic cost, bounds and weight of a variable. */
  static double[] terms(FlowProblem problem, int variable) {
    return new double[] {
      problem.cost(variable),
      problem.quadraticCost(variable),
      problem.lower(variable),
      problem.upper(variable),
      problem.weight(variable)
    };
  }
}
