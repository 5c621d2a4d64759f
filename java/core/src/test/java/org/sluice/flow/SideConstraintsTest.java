package org.sluice.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.DualRelaxation;
import org.sluice.block.PriceDecomposition;
import org.sluice.block.PrimalPartitioning;
import org.sluice.block.ProgramCheck;
import org.sluice.flow.routing.PathGeneration;

class SideConstraintsTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withBackend(Backend.JAVA);

  private final FlowBuilder network = FlowProblem.builder();
  private final int road = network.arc("mill", "port").cost(2).index();
  private final int rail = network.arc("mill", "port").cost(5).capacity(8).index();

  @BeforeEach
  void addDemands() {
    network.demand("wheat", "mill", "port", 6).demand("rye", "mill", "port", 4);
  }

  static Stream<FlowSolver> methods() {
    return Stream.of(
        FlowSolver.auto(),
        FlowSolver.auto().toVertex(),
        FlowSolver.of(PrimalPartitioning.create()),
        FlowSolver.of(DualRelaxation.create()),
        FlowSolver.of(PriceDecomposition.create()));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void eachLimitHasItsPrice(FlowSolver method) {
    int smoke = network.sideConstraint("smoke").add("wheat", road, 2).atMost(8).index();
    int contract = network.sideConstraint("contract").add("rye", rail, 1).atLeast(1).index();
    network.sideConstraint("all").add(road, 1).add(rail, 1).between(0, 99);

    FlowSolution best = method.solve(network.build(), OPTIONS);

    assertThat(best.objective()).isCloseTo(29, within(1e-4));
    assertThat(best.sidePrice(smoke)).isCloseTo(1.5, within(1e-4));
    assertThat(best.sidePrice(contract)).isCloseTo(-3, within(1e-4));
    assertThat(best.sideSums()).containsExactly(new double[] {8, 1, 10}, within(1e-4));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aConflictNamesItsConstraintAndItsArc(FlowSolver method) {
    network.sideConstraint("quiet").add(road, 1).atMost(1);

    Bottleneck bottleneck = method.solve(network.build(), OPTIONS).bottleneck().orElseThrow();

    assertThat(bottleneck.sideConstraints()).containsExactly(0);
    assertThat(bottleneck.arcs()).containsExactly(rail);
    assertThat(bottleneck.shortfall()).isBetween(0.1, 1 + 1e-6);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aRayMayNeedTwoCycles(FlowSolver method) {
    int gain = network.arc("port", "port").cost(-3).onlyFor("rye").index();
    int loss = network.arc("mill", "mill").cost(1).onlyFor("rye").index();
    network.sideConstraint("tied").add(gain, 1).add(loss, -2).atMost(0);
    FlowProblem problem = network.build();

    FlowSolution found = method.solve(problem, OPTIONS);

    assertThat(found.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(found.unboundedCycle()).isEmpty();
    assertThat(ProgramCheck.isImprovingRay(problem.toProgram(), found.ray())).isTrue();
  }

  @Test
  void aCommodityWithNoRouteIsBlamedAndNotTheConstraints() {
    network.sideConstraint("smoke").add(road, 1).atMost(9);

    Bottleneck bottleneck =
        FlowSolver.auto()
            .solve(network.demand("oats", "port", "mill", 1).build(), OPTIONS)
            .bottleneck()
            .orElseThrow();

    assertThat(bottleneck.commodity()).hasValue(2);
    assertThat(bottleneck.sideConstraints()).isEmpty();
  }

  @Test
  void theCheckSeesAViolationAndAPriceOnAMissingLimit() {
    network.sideConstraint("smoke").add(road, 1).atMost(5);
    FlowProblem problem = network.build();
    double[] byRoad = {6, 0, 4, 0};
    double[] potentials = {5, 0, 5, 0};

    assertThat(FlowCheck.of(problem, byRoad, new double[] {0, 3}, potentials).infeasibility())
        .isEqualTo(1);
    assertThat(
            FlowCheck.of(problem, new double[] {1, 5, 4, 0}, new double[] {0, 3}, potentials)
                .isOptimal(1e-9))
        .isTrue();
    assertThat(FlowCheck.of(problem, byRoad, new double[] {0, -1}, potentials).isOptimal(0.5))
        .isFalse();
  }

  @Test
  void mistakesAndMethodsThatWouldDropThemAreRefused() {
    FlowBuilder.SideConstraint side = network.sideConstraint("smoke").atMost(1);

    assertThatThrownBy(() -> side.atLeast(2)).hasMessageContaining("upper is 1.0");
    assertThatThrownBy(() -> side.add("oats", road, 1)).hasMessageContaining("oats");
    assertThatThrownBy(() -> side.add(7, 1)).hasMessageContaining("arc");
    assertThatThrownBy(() -> network.sideConstraint("smoke")).hasMessageContaining("already");
    for (FlowSolver method :
        List.of(FlowSolver.of(PathGeneration.create()), NetworkSimplex.create())) {
      assertThatThrownBy(() -> method.solve(network.build(), OPTIONS))
          .isInstanceOf(UnsuitableProblemException.class)
          .hasMessageContaining("side constraints");
    }
  }
}
