package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluice.Backend;
import org.sluice.Progress;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.InteriorPoint;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.PathGeneration;
import org.sluice.flow.routing.RoutingCheck;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.flow.routing.RoutingSolution;
import org.sluice.flow.routing.RoutingSolver;
import org.sluice.flow.routing.RoutingStart;

/** Path generation on so many pairs that masters take a sample: limits, threads and starts. */
@ParameterizedClass
@EnumSource(names = {"OPENBLAS", "JAVA"})
class ManyPairsTest {
  private static final RoutingProblem PROBLEM = grid(9, 8000, 2600);
  private static final RoutingSolution BY_ARCS =
      RoutingSolver.of(InteriorPoint.create())
          .solve(PROBLEM, SolveOptions.defaults().withGap(1e-9));
  private static final Map<Backend, RoutingSolution> OPTIMA = new EnumMap<>(Backend.class);

  private final SolveOptions options;

  ManyPairsTest(Backend backend) {
    options = SolveOptions.defaults().withBackend(backend).withThreads(2);
  }

  private static RoutingProblem grid(int width, int pairs, double capacity) {
    var random = new Random(1);
    int nodes = width * width;
    IndexedRoutingBuilder builder = RoutingProblem.indexedBuilder(nodes);
    for (int from = 0; from < nodes; from++) {
      for (int to = 0; to < nodes; to++) {
        if (Math.abs(from / width - to / width) + Math.abs(from % width - to % width) == 1) {
          builder.addArc(from, to, random.nextInt(50, 100), builder.addJointCapacity(capacity));
        }
      }
    }
    for (int pair = 0; pair < pairs; pair++) {
      builder.addCommodity(random.nextInt(nodes), random.nextInt(nodes), random.nextInt(1, 20));
    }
    return builder.build();
  }

  private static RoutingSolution solve(SolveOptions options) {
    return PathGeneration.create().solve(PROBLEM, options);
  }

  private RoutingSolution optimum() {
    return OPTIMA.computeIfAbsent(options.backend(), backend -> solve(options));
  }

  @Test
  void agreesWithTheNodeArcMethodAndLeavesNoTraces() {
    RoutingSolution byPaths = solve(options.withGap(1e-9));

    assertThat(List.of(byPaths.status(), BY_ARCS.status())).containsOnly(Status.OPTIMAL);
    assertThat(byPaths.objective())
        .isCloseTo(BY_ARCS.objective(), within(1e-8 * BY_ARCS.objective()));
    assertThat(byPaths.routes())
        .hasSizeGreaterThan(PROBLEM.commodities())
        .allMatch(route -> route.flow() > 1e-9);
  }

  @Test
  void aStartSavesMostIterations() {
    RoutingSolution first = optimum();
    RoutingProblem changed =
        PROBLEM.withDemands(k -> PROBLEM.demand(k) * (k % 2 == 0 ? 1.01 : 0.99));

    RoutingSolution cold = PathGeneration.create().solve(changed, options);
    RoutingSolution warm =
        PathGeneration.create().withStart(RoutingStart.of(first)).solve(changed, options);

    assertThat(warm.status()).isEqualTo(Status.OPTIMAL);
    assertThat(warm.objective()).isCloseTo(cold.objective(), within(2e-6 * cold.objective()));
    assertThat(warm.iterations()).isLessThanOrEqualTo(cold.iterations() / 2);
  }

  @Test
  void anIterationLimitReturnsTheBestFlowsAndABoundThatHolds() {
    RoutingSolution optimum = optimum();
    RoutingSolution early = solve(options.withMaxIterations(1));
    RoutingSolution late = solve(options.withMaxIterations(optimum.iterations() - 1));

    assertThat(late.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(late.infeasibility()).isLessThan(early.infeasibility());
    RoutingCheck check = RoutingCheck.of(PROBLEM, late.routes(), late.prices());
    assertThat(late.lowerBound()).isBetween(early.lowerBound(), check.lowerBound() * (1 + 1e-12));
    assertThat(check.lowerBound()).isLessThanOrEqualTo(optimum.objective() * (1 + 1e-9));
    assertThat(late.infeasibility()).isEqualTo(check.infeasibility());
    assertThat(solve(options.withMaxIterations(optimum.iterations())).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void noTimeAtAllStillGivesHonestFigures() {
    RoutingSolution stopped = solve(options.withTimeLimit(Duration.ZERO));

    assertThat(stopped.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(stopped.iterations()).isZero();
    assertThat(stopped.infeasibility()).isPositive();
  }

  @Test
  void theListenerHearsOfEveryIterationAndCanCancel() {
    List<Progress> heard = new ArrayList<>();
    RoutingSolution stopped =
        solve(options.withListener(now -> heard.add(now) && now.iterations() < 3));

    assertThat(stopped.status()).isEqualTo(Status.CANCELLED);
    assertThat(heard).extracting(Progress::iterations).containsExactly(0, 1, 2, 3);
  }

  @Test
  void anInterruptEndsTheSolveAndStaysSet() {
    Thread.currentThread().interrupt();
    RoutingSolution stopped = solve(options);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.status()).isEqualTo(Status.INTERRUPTED);
  }

  @Test
  void anyNumberOfThreadsGivesTheSameBits() {
    RoutingSolution one = solve(options.withThreads(1));
    RoutingSolution three = solve(options.withThreads(3));

    assertThat(three.routes()).isEqualTo(one.routes());
    assertThat(three.prices()).isEqualTo(one.prices());
  }
}
