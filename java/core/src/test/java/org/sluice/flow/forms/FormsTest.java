package org.sluice.flow.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.flow.FlowBuilder;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.FlowSolver;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.PathGeneration;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.flow.routing.RoutingSolver;

/** Which problems have an origin-destination form, and which method their shape gets. */
class FormsTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withBackend(Backend.JAVA);
  private static final FlowSolver BY_PATHS = FlowSolver.of(PathGeneration.create());

  /** Ore comes from two mines, and wood goes to two towns. */
  private static FlowBuilder twoHubs() {
    FlowBuilder builder = FlowProblem.builder();
    builder.arc("a", "b").cost(1).capacity(4);
    builder.arc("b", "c").cost(1).between(0, 5);
    builder.arc("a", "c").cost(5);
    builder.demand("ore", "a", "c", 3).demand("ore", "b", "c", 2);
    return builder.demand("wood", "a", "b", 2).demand("wood", "a", "c", 1);
  }

  @Test
  void commoditiesWithOneSourceOrOneSinkAreRouted() {
    FlowSolution best = BY_PATHS.solve(twoHubs().build(), OPTIONS);

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.method()).isEqualTo("paths");
    assertThat(new double[] {best.objective(), best.lowerBound(), best.price(0)})
        .containsExactly(new double[] {18, 18, 3}, within(1e-4));
  }

  @Test
  void aCommodityThatIsCutOffIsNamed() {
    FlowProblem problem = twoHubs().demand("tar", "c", "a", 4).build();

    FlowSolution none = BY_PATHS.solve(problem, OPTIONS);

    assertThat(none.bottleneck().orElseThrow().commodity()).hasValue(problem.commodity("tar"));
    assertThat(none.bottleneck().orElseThrow().shortfall()).isEqualTo(4);
  }

  @Test
  void whatStandsInTheWayIsNamed() {
    assertUnsuitable("ore has several sources", b -> b.demand("ore", "a", "d", 1));
    assertUnsuitable("ore has supplies that don't add up", b -> b.supply("ore", "a", 1));
    assertUnsuitable("negative or quadratic cost on arc 4", b -> b.arc("a", "b").cost(-1));
    assertUnsuitable("negative or quadratic cost on arc 4", b -> b.arc("a", "b").quadraticCost(1));
    assertUnsuitable("ore has a bound of its own", b -> b.arc("a", "b").between(0, 4));
    assertUnsuitable("a weight other than 1", b -> b.arc("a", "b").capacity(1).weight(2));
    assertUnsuitable(
        "wood has a cost of its own", b -> b.arc("a", "b").forCommodity("wood").cost(1));
    assertUnsuitable("wood may not use arc 4", b -> b.arc("a", "b").onlyFor("ore"));
  }

  private static void assertUnsuitable(String reason, Consumer<FlowBuilder> change) {
    FlowBuilder builder = twoHubs();
    change.accept(builder);
    assertThatThrownBy(() -> BY_PATHS.solve(builder.build(), OPTIONS))
        .isInstanceOf(UnsuitableProblemException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void autoTakesPathsUnlessFewOriginsFillManyCapacities() {
    assertThat(RoutingSolver.auto().solve(parallelArcs(1000, 3), OPTIONS).method())
        .isEqualTo("paths");
    assertThat(RoutingSolver.auto().solve(parallelArcs(1000, 900), OPTIONS).method())
        .isEqualTo("interior-point");
  }

  /** By its cube alone, a master of 250 rows would be cheap beside 10,000 variables. */
  @Test
  void autoAvoidsPathsWhereOneCommodityNeedsHundredsOfRoutes() {
    assertThat(RoutingSolver.auto().solve(parallelArcs(10_000, 250), OPTIONS).method())
        .isEqualTo("interior-point");
  }

  @Test
  void autoAlsoTakesPathsForALargeNodeArcProblemOfThatShape() {
    FlowBuilder large = twoHubs();
    for (int arc = 0; arc < 10_000; arc++) {
      large.arc("a", "b").cost(1000);
    }

    FlowSolution best = FlowSolver.auto().solve(large.build(), OPTIONS);

    assertThat(best.method()).isEqualTo("paths");
    assertThat(best.objective())
        .isCloseTo(BY_PATHS.solve(twoHubs().build(), OPTIONS).objective(), within(1e-3));
    assertThat(
            FlowSolver.auto()
                .solve(new NodeArcForm(parallelArcs(20_000, 3)).flowProblem(), OPTIONS)
                .method())
        .isEqualTo("partitioning");
    assertThat(FlowSolver.auto().solve(twoHubs().build(), OPTIONS).method())
        .isEqualTo("interior-point");
  }

  private static RoutingProblem parallelArcs(int arcs, double demand) {
    IndexedRoutingBuilder builder = RoutingProblem.indexedBuilder(2);
    for (int arc = 0; arc < arcs; arc++) {
      builder.addArc(0, 1, arc + 1, builder.addJointCapacity(1));
    }
    builder.addCommodity(0, 1, demand);
    return builder.build();
  }
}
