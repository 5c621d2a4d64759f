package org.sluice.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.InteriorPoint.Preconditioner;

/** Problems small enough to solve on paper. */
class InteriorPointTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withBackend(Backend.JAVA).withGap(1e-9);
  private static final Offset<Double> CLOSE = within(1e-5);

  private final FlowBuilder network = FlowProblem.builder();

  private FlowSolution solve() {
    return InteriorPoint.create().solve(network.build(), OPTIONS);
  }

  /** Wheat saves 3 by the canal and rye 7, so rye goes first and wheat sets the price. */
  private int canalBesideARoad(double unit) {
    int canal = network.arc("mill", "port").cost(2).capacity(10 * unit).index();
    network.arc("mill", "port").cost(5).forCommodity("rye").cost(9);
    network.demand("wheat", "mill", "port", 8 * unit).demand("rye", "mill", "port", 4 * unit);
    return canal;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e9, 1e14, 1e200})
  void aScarceArcGoesToWhoGainsMostAndIsPricedByTheNext(double unit) {
    int canal = canalBesideARoad(unit);

    FlowSolution best = solve();

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.objective() / unit).isCloseTo(30, CLOSE);
    assertThat(best.flow("rye", canal) / unit).isCloseTo(4, CLOSE);
    assertThat(best.totalFlow(canal) / unit).isCloseTo(10, CLOSE);
    assertThat(best.price(canal)).isCloseTo(3, CLOSE);
    assertThat(best.bottleneck()).isEmpty();
    assertThat(best.method()).isEqualTo("interior-point");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4})
  void theSeriesAloneSolvesAtAnyOrder(int order) {
    canalBesideARoad(1);
    var series =
        InteriorPoint.create().withPreconditioner(Preconditioner.SERIES).withSeriesOrder(order);

    assertThat(series.solve(network.build(), OPTIONS).objective()).isCloseTo(30, CLOSE);
  }

  @Test
  void aNegativeOrderIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> InteriorPoint.create().withSeriesOrder(-1))
        .withMessageContaining("seriesOrder");
  }

  @Test
  void bothDirectionsOfALinkShareItsCapacityByWeight() {
    network.jointCapacity("bridge", 10);
    int east = network.arc("a", "b").shares("bridge").index();
    int west = network.arc("b", "a").shares("bridge").weight(2).index();
    network.arc("a", "b").cost(3);
    network.arc("b", "a").cost(4);
    network.demand("cars", "a", "b", 6).demand("lorries", "b", "a", 5);

    FlowSolution best = solve();

    assertThat(best.flow("cars", east)).isCloseTo(6, CLOSE);
    assertThat(best.flow("lorries", west)).isCloseTo(2, CLOSE);
    assertThat(best.price(east)).isEqualTo(best.price(west)).isCloseTo(2, CLOSE);
  }

  @Test
  void quadraticCostsSplitFlowAsResistorsSplitCurrent() {
    int low = network.arc("a", "b").quadraticCost(1).index();
    network.arc("a", "c").quadraticCost(1);
    network.arc("c", "b").quadraticCost(2);
    network.demand("current", "a", "b", 8);

    FlowSolution best = solve();

    assertThat(best.totalFlow(low)).isCloseTo(6, within(1e-3));
    assertThat(best.objective()).isCloseTo(24, CLOSE);
  }

  @Test
  void aClosedArcIsPricedAtWhatOpeningItWouldSave() {
    int closed = network.arc("a", "b").cost(1).capacity(0).index();
    network.arc("a", "b").cost(5);
    network.demand("x", "a", "b", 1).demand("y", "a", "b", 1);

    assertThat(solve().price(closed)).isCloseTo(4, CLOSE);
  }

  @Test
  void aHugeBoundSpoilsNothing() {
    canalBesideARoad(1);
    network.arc("mill", "hill").cost(0.1).between(0, 1e30);
    network.arc("hill", "port").cost(3.9).between(0, 1e30);

    FlowSolution best = solve();

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.lowerBound()).isCloseTo(28, CLOSE);
  }

  @Test
  void nothingToRouteCostsNothing() {
    assertThat(solve().status()).isEqualTo(Status.OPTIMAL);
    assertThat(solve().objective()).isZero();
  }

  @Test
  void suppliesThatBalanceUpToRoundingAreFeasible() {
    network.arc("a", "c").cost(1);
    network.arc("b", "c").cost(1);
    network.supply("x", "a", 0.1).supply("x", "b", 0.2).supply("x", "c", -0.3);

    assertThat(solve().status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void commoditiesThatDontFitTogetherNameTheNarrowArcs() {
    network.arc("a", "b").capacity(100);
    int upper = network.arc("b", "c").capacity(4).index();
    int lower = network.arc("b", "c").capacity(3).index();
    network.demand("x", "a", "c", 5).demand("y", "a", "c", 5);

    FlowSolution none = solve();

    assertThat(none.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(none.objective()).isNaN();
    Bottleneck bottleneck = none.bottleneck().orElseThrow();
    assertThat(bottleneck.commodity()).isEmpty();
    assertThat(bottleneck.arcs()).containsExactly(upper, lower);
    assertThat(bottleneck.shortfall()).isCloseTo(3, CLOSE);
  }

  @Test
  void aCommodityHeldBackByItsOwnBoundsIsNamedWithItsCut() {
    network.arc("a", "b");
    FlowBuilder.Arc narrow = network.arc("b", "c");
    network.demand("x", "a", "c", 5).demand("y", "a", "c", 5);
    narrow.forCommodity("y").between(0, 2);

    FlowSolution none = solve();

    Bottleneck bottleneck = none.bottleneck().orElseThrow();
    assertThat(bottleneck.commodity()).hasValue(none.problem().commodity("y"));
    assertThat(bottleneck.arcs()).containsExactly(narrow.index());
    assertThat(bottleneck.shortfall()).isEqualTo(3);
  }

  @Test
  void demandBetweenUnconnectedNodesIsACutWithNoArcs() {
    network.arc("a", "b");
    network.demand("x", "a", "island", 7);

    Bottleneck bottleneck = solve().bottleneck().orElseThrow();

    assertThat(bottleneck.arcs()).isEmpty();
    assertThat(bottleneck.shortfall()).isEqualTo(7);
  }

  private void addNegativeCycle() {
    network.arc("p", "q").cost(-2);
    network.arc("q", "p").cost(1);
  }

  @Test
  void anUnlimitedNegativeCycleComesWithAFeasibleFlow() {
    canalBesideARoad(1);
    addNegativeCycle();

    FlowSolution endless = solve();

    assertThat(endless.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(endless.infeasibility()).isLessThan(1e-9);
    assertThat(endless.lowerBound()).isNaN();
    assertThat(endless.unboundedCycle()).hasSize(2);
    assertThat(FlowCheck.isUnlimitedNegativeCycle(endless.problem(), endless.unboundedCycle()))
        .isTrue();
  }

  @Test
  void withNoFeasibleFlowANegativeCycleMeansNothing() {
    network.arc("a", "b").capacity(1);
    network.demand("x", "a", "b", 1).demand("y", "a", "b", 1);
    addNegativeCycle();

    assertThat(solve().status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aCycleThatCostsNothingCarriesNoIdleFlow() {
    int forth = network.arc("a", "b").cost(0.1).index();
    network.arc("b", "c").cost(0.2);
    int back = network.arc("c", "a").cost(-0.3).index();
    network.demand("x", "a", "b", 2);

    FlowSolution best = solve();

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.totalFlow(forth)).isEqualTo(2);
    assertThat(best.totalFlow(back)).isZero();
  }
}
