package org.sluice.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.DualRelaxation;
import org.sluice.block.PriceDecomposition;

/** What auto does with one commodity. */
class MinCostFlowTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withBackend(Backend.JAVA);

  private final FlowBuilder network = FlowProblem.builder();

  @Test
  void suppliesThatWereWrittenWithFewDigitsBalance() {
    network.supply("oil", "well", 100);
    for (String town : List.of("a", "b", "c")) {
      network.arc("well", town).cost(1);
      network.supply("oil", town, -33.3333333333);
    }

    for (FlowSolver method :
        List.of(
            FlowSolver.auto(),
            FlowSolver.of(DualRelaxation.create()),
            FlowSolver.of(PriceDecomposition.create()))) {
      assertThat(method.solve(network.build(), OPTIONS).objective()).isCloseTo(100, within(1e-8));
    }
  }

  @Test
  void aCapacityThatALowerBoundFillsButForRoundingHolds() {
    network.arc("a", "b").capacity(0.3).weight(0.1).between(3, 9).cost(1);
    network.arc("a", "b").cost(10);

    FlowSolution found =
        NetworkSimplex.create().solve(network.demand("oil", "a", "b", 5).build(), OPTIONS);

    assertThat(found.status()).isEqualTo(Status.OPTIMAL);
    assertThat(found.objective()).isEqualTo(23);
  }

  @Test
  void aShortfallThatAHugeFlowHidesIsStillFound() {
    network.arc("a", "b").between(0, 4);
    network.arc("c", "d").between(0, 1e15).cost(-1);
    network.arc("d", "c");

    assertThat(
            FlowSolver.auto().solve(network.demand("oil", "a", "b", 5).build(), OPTIONS).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aLongThinNetworkReachesItsVertexByWayOfTheInteriorPoint() {
    for (int node = 0; node < 1000; node++) {
      network.arc("n" + node, "n" + (node + 1)).cost(1);
      network.arc("n" + node, "n" + (node + 1)).cost(1);
    }

    FlowSolution found =
        FlowSolver.auto().solve(network.demand("oil", "n0", "n1000", 3).build(), OPTIONS);

    assertThat(found.method()).isEqualTo("interior-point+partitioning");
    assertThat(Arrays.stream(found.flows())).containsOnly(0.0, 3.0);
  }

  @Test
  void aListenerCancelsTheNetworkSimplex() {
    network.arc("a", "b").cost(1);
    network.arc("b", "c").cost(1);
    FlowProblem problem = network.demand("oil", "a", "c", 5).build();

    assertThat(NetworkSimplex.create().solve(problem, OPTIONS.withListener(step -> false)).status())
        .isEqualTo(Status.CANCELLED);
  }
}
