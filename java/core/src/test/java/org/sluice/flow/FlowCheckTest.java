package org.sluice.flow;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class FlowCheckTest {
  private static final double GAP = 1e-6;

  // The optimum of twoRoads: the cheap road is full, and its price makes up the difference.
  private final double[] flows = {5, 3};
  private final double[] prices = {1.5};
  private final double[] potentials = {5, 0};

  /** Eight units take a cheap road with room for five, or a dear one with room for any. */
  private static FlowProblem twoRoads() {
    FlowBuilder network = FlowProblem.builder();
    network.arc("a", "b").cost(2).weight(2).capacity(10);
    network.arc("a", "b").cost(5);
    return network.demand("rye", "a", "b", 8).build();
  }

  private static FlowProblem oneRoad(double demand, Consumer<FlowBuilder.Arc> terms) {
    FlowBuilder network = FlowProblem.builder();
    terms.accept(network.arc("a", "b"));
    return network.demand("rye", "a", "b", demand).build();
  }

  private FlowCheck check() {
    return FlowCheck.of(twoRoads(), flows, prices, potentials);
  }

  private static double[] of(double... values) {
    return values;
  }

  @Test
  void acceptsAnOptimum() {
    FlowCheck check = check();
    assertThat(of(check.objective(), check.lowerBound())).containsExactly(25, 25);
    assertThat(of(check.gap(), check.infeasibility(), check.dualInfeasibility())).containsOnly(0);
    assertThat(check.isOptimal(1e-15)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"5, 2, 0.125", "6, 2, 0.2", "-0.5, 8.5, 0.5", "4, 4, 0"})
  void measuresAWrongFlow(double cheap, double dear, double infeasibility) {
    FlowCheck check = FlowCheck.of(twoRoads(), of(cheap, dear), prices, potentials);
    assertThat(check.infeasibility()).isEqualTo(infeasibility);
    assertThat(check.isFeasible(GAP)).isEqualTo(infeasibility == 0);
    assertThat(check.gap()).isEqualTo(1 - 25 / check.objective(), within(1e-15));
    assertThat(check.isOptimal(GAP)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"2, 5, 20, 0", "1, 5, 30, 0.5", "1.5, 4, 17, 0", "2.3, 6, 25, 0.2"})
  void measuresWrongPricesAndPotentials(
      double price, double potential, double bound, double dualInfeasibility) {
    FlowCheck check = FlowCheck.of(twoRoads(), flows, of(price), of(potential, 0));
    assertThat(of(check.lowerBound(), check.dualInfeasibility()))
        .containsExactly(of(bound, dualInfeasibility), within(1e-14));
    assertThat(check.isOptimal(GAP)).isFalse();
  }

  @Test
  void aNegativePriceOrOneOnAnInfiniteCapacityBoundsNothing() {
    prices[0] = -1e-300;
    assertThat(check().lowerBound()).isEqualTo(NEGATIVE_INFINITY);

    IndexedFlowBuilder unlimited = FlowProblem.indexedBuilder(0, 0);
    unlimited.addJointCapacity(POSITIVE_INFINITY);
    FlowProblem problem = unlimited.constantCost(3).build();
    assertThat(FlowCheck.of(problem, of(), of(1), of()).lowerBound()).isEqualTo(NEGATIVE_INFINITY);
    assertThat(FlowCheck.of(problem, of(), of(0), of()).lowerBound()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {NaN, POSITIVE_INFINITY, NEGATIVE_INFINITY})
  void noEntryMayBeOtherThanFinite(double wrong) {
    for (double[] part : new double[][] {flows, prices, potentials}) {
      for (int i = 0; i < part.length; i++) {
        double right = part[i];
        part[i] = wrong;
        assertThat(check().isOptimal(0.5)).isFalse();
        assertThat(FlowCheck.provenShortfall(twoRoads(), prices, potentials)).isZero();
        part[i] = right;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"7, 12", "9, 11", "100, -80", "0, 2"})
  void theBoundMinimizesAQuadraticCostWithinItsBounds(double potential, double bound) {
    // The cost is x + x^2 on [1, 4], for a demand of 3: the marginal cost at the optimum is 7.
    FlowProblem problem = oneRoad(3, arc -> arc.cost(1).quadraticCost(2).between(1, 4));
    FlowCheck check = FlowCheck.of(problem, of(3), of(), of(potential, 0));
    assertThat(of(check.objective(), check.lowerBound())).containsExactly(12, bound);
    assertThat(check.dualInfeasibility()).isZero();
  }

  @Test
  void anUpperBoundMeetsANegativeReducedCostAndLimitsTheFlow() {
    FlowProblem problem = oneRoad(5, arc -> arc.cost(1).between(0, 4));
    FlowCheck check = FlowCheck.of(problem, of(5), of(), of(3, 0));
    assertThat(of(check.lowerBound(), check.dualInfeasibility(), check.infeasibility()))
        .containsExactly(7, 0, 0.25);
  }

  @Test
  void aHugeRowDoesNotExcuseASmallOne() {
    FlowBuilder network = FlowProblem.builder();
    network.arc("a", "b");
    FlowProblem problem = network.demand("ore", "a", "b", 1e12).demand("gold", "a", "b", 2).build();
    assertThat(FlowCheck.of(problem, of(1e12 + 1, 2), of(), new double[4]).infeasibility())
        .isEqualTo(1e-12);
    assertThat(FlowCheck.of(problem, of(1e12, 3), of(), new double[4]).infeasibility())
        .isEqualTo(0.5);
  }

  @Test
  void roundingOfHugePotentialsDoesNotRaiseTheBound() {
    FlowBuilder network = FlowProblem.builder();
    network.arc("a", "b").cost(2);
    network.arc("a", "b").cost(4);
    FlowProblem problem = network.demand("rye", "a", "b", 3).build();

    FlowCheck check = FlowCheck.of(problem, of(2, 1), of(), of(0x1p53 + 2, 0x1p53));

    assertThat(check.lowerBound()).as("a bound on the optimum, 6").isLessThanOrEqualTo(6);
  }

  @Test
  void aCertificateProvesTheMissingCapacity() {
    FlowProblem joint = oneRoad(8, arc -> arc.cost(100).weight(2).capacity(10));
    assertThat(FlowCheck.provenShortfall(joint, of(1), of(2, 0))).isEqualTo(6);
    FlowProblem bounded = oneRoad(8, arc -> arc.between(0, 5));
    assertThat(FlowCheck.provenShortfall(bounded, of(), of(1, 0))).isEqualTo(3);
  }

  @Test
  void falseCertificatesProveNothing() {
    assertThat(FlowCheck.provenShortfall(twoRoads(), of(1), of(2, 0))).isZero();
    assertThat(FlowCheck.provenShortfall(twoRoads(), of(-1), of(0, 0))).isZero();
    assertThat(FlowCheck.provenShortfall(twoRoads(), of(0), of(1e-200, 0))).isZero();
    FlowProblem full = oneRoad(0.1 + 0.2, arc -> arc.capacity(0.3));
    assertThat(FlowCheck.provenShortfall(full, of(1), of(1, 0))).isZero();
  }

  @Test
  void smallViolationsAlongAPathDoNotAddUpToACertificate() {
    FlowBuilder network = FlowProblem.builder();
    network.arc("a", "b");
    network.arc("b", "c");
    network.arc("c", "d");
    FlowProblem feasible = network.demand("rye", "a", "d", 1).build();
    double[] falling = {1 + 3e-14, 1 + 2e-14, 1 + 1e-14, 1};

    assertThat(FlowCheck.provenShortfall(feasible, of(), falling)).isZero();
  }

  @Test
  void onlyAClosedNegativeCycleThatNothingLimitsProvesUnboundedness() {
    assertThat(provesUnbounded(back -> {}, 0, 1)).isTrue();
    assertThat(provesUnbounded(back -> {}, 0)).isFalse();
    assertThat(provesUnbounded(back -> {})).isFalse();
    assertThat(provesUnbounded(back -> {}, 0, 3)).as("across commodities").isFalse();
    assertThat(provesUnbounded(back -> back.cost(2), 0, 1)).isFalse();
    assertThat(provesUnbounded(back -> back.capacity(1e30), 0, 1)).isFalse();
    assertThat(provesUnbounded(back -> back.between(0, 1e30), 0, 1)).isFalse();
    assertThat(provesUnbounded(back -> back.quadraticCost(1e-30), 0, 1)).isFalse();
  }

  private static boolean provesUnbounded(Consumer<FlowBuilder.Arc> wayBack, int... cycle) {
    FlowBuilder network = FlowProblem.builder().supply("rye", "a", 0).supply("oats", "a", 0);
    network.arc("a", "b").cost(-2);
    wayBack.accept(network.arc("b", "a").cost(1));
    return FlowCheck.isUnlimitedNegativeCycle(network.build(), cycle);
  }

  @Test
  void namesTheArrayOfTheWrongLength() {
    assertRefused("flows", () -> FlowCheck.of(twoRoads(), of(), prices, potentials));
    assertRefused("prices", () -> FlowCheck.of(twoRoads(), flows, of(), potentials));
    assertRefused("potentials", () -> FlowCheck.provenShortfall(twoRoads(), prices, of()));
  }
}
