package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;
import static org.sluice.kernel.TestTrips.onEachArc;
import static org.sluice.kernel.TestTrips.parallel;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sluice.Backend;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.NewtonRule;
import org.sluice.kernel.paths.PairGraph;
import org.sluice.kernel.paths.PathFlows;
import org.sluice.kernel.paths.Survey;
import org.sluice.kernel.paths.Trips;

/** What every {@link PathFlows} does. Each arc's term is {@code curvature flow^2 / 2}. */
public abstract class PathFlowsContract {
  private static final NewtonRule EXACT = new NewtonRule(1000, 1e-13, false, 0);
  private static final NewtonRule DAMPED = new NewtonRule(50, 1e-3, false, 0.1);
  private static final double[] CURVATURE = {1, 2, 4};

  private final Backend backend;
  private final Kernels kernels;

  protected PathFlowsContract(Backend backend) {
    this.backend = backend;
    kernels = Backends.open(backend, 2);
  }

  @AfterEach
  void closeKernels() {
    kernels.close();
  }

  private static double[] load(PathFlows paths, int arcs) {
    double[] flow = new double[arcs];
    paths.load(flow);
    return flow;
  }

  private static double[] gradient(PathFlows paths, double[] curvature) {
    double[] gradient = load(paths, curvature.length);
    Arrays.setAll(gradient, arc -> gradient[arc] * curvature[arc]);
    return gradient;
  }

  private static double[] afterStep(PathFlows paths, double[] curvature, NewtonRule rule) {
    paths.aim(gradient(paths, curvature), curvature, rule);
    paths.proposeStep(1, new double[curvature.length]);
    paths.accept(1);
    return load(paths, curvature.length);
  }

  private PathFlows threeArcs(double... flow) {
    return kernels.pathFlows(parallel(Arrays.stream(flow).sum(), 0, 0, 0), onEachArc(flow));
  }

  @Test
  void oneExactNewtonStepEqualizesThreeQuadraticArcs() {
    try (PathFlows paths = threeArcs(3, 2, 2)) {
      assertThat(afterStep(paths, CURVATURE, EXACT))
          .containsExactly(new double[] {4, 2, 1}, within(1e-13));
    }
  }

  /** Two stages of two arcs, and two pairs that cross one and both: the Hessian is singular. */
  @Test
  void anExactStepSolvesAQuadraticWhosePathsShareArcs() {
    var graph =
        new PairGraph(
            new int[] {0, 0, 1, 1},
            new int[] {1, 1, 2, 2},
            new boolean[] {true, true, true},
            new int[] {0, 0},
            new int[] {1, 2});
    var trips = new Trips(graph, new double[] {4, 12}, new int[2], new double[1][4]);
    var start = new LoadedPaths.Builder();
    start.add(0, 2, new int[] {0});
    start.add(0, 2, new int[] {1});
    for (int path = 0; path < 4; path++) {
      start.add(1, 3, new int[] {path % 2, 2 + path / 2});
    }
    try (PathFlows paths = kernels.pathFlows(trips, start.build())) {
      assertThat(afterStep(paths, new double[] {3, 5, 7, 5}, EXACT))
          .containsExactly(new double[] {10, 6, 5, 7}, within(1e-12));
    }
  }

  @Test
  void aNearlyEmptyLongPathIsEmptiedAndLeftOutOfTheNewtonSystem() {
    try (PathFlows paths = kernels.pathFlows(parallel(6.001, 0, 0, 9), onEachArc(3, 3, 0.001))) {
      assertThat(afterStep(paths, CURVATURE, EXACT))
          .containsExactly(new double[] {4.001, 2, 0}, within(1e-13));
    }
  }

  @Test
  void aStepNeverOverdrawsTheFullestPath() {
    try (PathFlows paths = kernels.pathFlows(parallel(7, 99, 0, 0), onEachArc(3, 2, 2))) {
      double[] flow = afterStep(paths, CURVATURE, EXACT);
      assertThat(flow[0]).isZero();
      assertThat(flow[1] + flow[2]).isCloseTo(7, within(1e-13));
    }
  }

  @Test
  void aRefinedStepIsExactOnTheFaceThatTheProjectionFound() {
    try (PathFlows paths = kernels.pathFlows(parallel(9, 0, 0, 30), onEachArc(4, 3, 2))) {
      paths.aim(gradient(paths, CURVATURE), CURVATURE, EXACT);
      paths.refine();
      paths.proposeStep(1, new double[3]);
      paths.accept(1);
      assertThat(load(paths, 3)).containsExactly(new double[] {6, 3, 0}, within(1e-13));
    }
  }

  @Test
  void withNoCurvatureAllFlowTakesTheShortestPath() {
    try (PathFlows paths = kernels.pathFlows(parallel(7, 2, 1, 3), onEachArc(3, 2, 2))) {
      assertThat(afterStep(paths, new double[3], EXACT)[2]).isZero();
      assertThat(afterStep(paths, new double[3], EXACT))
          .containsExactly(new double[] {0, 7, 0}, within(1e-13));
    }
  }

  @Test
  void eachRuleEndsTheConjugateGradientsInItsOwnWay() {
    double[] curvature = {1, 2, 4, 8, 16};
    try (PathFlows paths =
        kernels.pathFlows(parallel(11, 0, 0, 0, 0, 90), onEachArc(3, 2, 2, 2, 2))) {
      double[] gradient = gradient(paths, curvature);
      assertThat(paths.aim(gradient, curvature, EXACT)).isBetween(3, 4);
      assertThat(paths.aim(gradient, curvature, new NewtonRule(2, 0, false, 0))).isEqualTo(2);
      assertThat(paths.aim(gradient, curvature, new NewtonRule(9, 0.9, false, 0))).isEqualTo(1);
      assertThat(paths.aim(gradient, curvature, new NewtonRule(9, 0, true, 0))).isEqualTo(1);
    }
  }

  @Test
  void aSweepMakesTheLongestAndTheShortestEqual() {
    try (PathFlows paths = threeArcs(3, 2, 2)) {
      double[] change = new double[3];
      assertThat(paths.excess(new double[] {3, 4, 8})).isCloseTo(12, within(1e-13));
      assertThat(paths.proposeSweep(new double[] {3, 4, 8}, CURVATURE, change))
          .isCloseTo(-5, within(1e-13));
      assertThat(change).containsExactly(new double[] {1, 0, -1}, within(1e-13));
      paths.accept(0.5);
      assertThat(load(paths, 3)).containsExactly(new double[] {3.5, 2, 1.5}, within(1e-13));
    }
  }

  @Test
  void onlyAPathThatSavesEnoughIsAdded() {
    try (PathFlows paths = kernels.pathFlows(parallel(5, 0, 0), onEachArc(5))) {
      double[] length = {10, 9};
      assertThat(paths.survey(length)).isEqualTo(new Survey(45, 5));
      paths.extend(0.11);
      assertThat(paths.excess(length)).isZero();
      paths.survey(length);
      paths.extend(0.09);
      assertThat(paths.excess(length)).isEqualTo(5);
    }
  }

  @Test
  void demandWithNoPathHasAnInfiniteCost() {
    Trips barred = parallel(5, Double.POSITIVE_INFINITY);
    try (PathFlows paths = kernels.pathFlows(barred, LoadedPaths.none())) {
      assertThat(paths.survey(new double[1]).shortest()).isInfinite();
      paths.extend(0);
      assertThat(paths.surveyed().size()).isZero();
    }
  }

  /** Every figure of every round is held to sums over the paths that the kernel spells out. */
  @Test
  void roundsOnRandomNetworksKeepTheirBooksAndConverge() {
    for (int seed = 0; seed < 15; seed++) {
      var random = new Random(seed);
      Trips trips = TestTrips.random(random, 14, 80);
      double[] curvature = random.doubles(trips.graph.arcs(), 0.1, 1).toArray();
      try (PathFlows paths = kernels.pathFlows(trips, LoadedPaths.none())) {
        paths.survey(new double[curvature.length]);
        paths.extend(0);
        Survey survey = assertBooks(trips, paths, curvature);
        for (int round = 0; round < 60 && survey.gap() > 1e-10; round++) {
          paths.extend(0);
          move(trips, paths, curvature, true);
          for (int sweep = 0; sweep < 3; sweep++) {
            move(trips, paths, curvature, false);
          }
          survey = assertBooks(trips, paths, curvature);
        }
        assertThat(survey.gap()).as("seed %d", seed).isLessThan(1e-10);
      }
    }
  }

  private static Survey assertBooks(Trips trips, PathFlows paths, double[] curvature) {
    double[] length = gradient(paths, curvature);
    Survey survey = paths.survey(length);
    LoadedPaths spelled = paths.surveyed();
    trips.checkStart(spelled);
    assertThat(TestTrips.served(trips, spelled)).containsExactly(trips.demand, within(1e-13));
    assertThat(load(paths, length.length))
        .containsExactly(TestTrips.arcFlows(trips, spelled), within(1e-12));
    assertThat(survey.shortest()).isCloseTo(TestTrips.shortestCost(trips, length), within(1e-10));
    assertThat(survey.shortest() + survey.excess())
        .isCloseTo(TestTrips.cost(trips, spelled, length), within(1e-10));
    return survey;
  }

  /** Takes the best part of a proposal, whose slope must be the change in cost at fixed lengths. */
  private static void move(Trips trips, PathFlows paths, double[] curvature, boolean newton) {
    double[] gradient = gradient(paths, curvature);
    double[] change = new double[curvature.length];
    paths.survey(gradient);
    double before = TestTrips.cost(trips, paths.surveyed(), gradient);
    if (newton) {
      paths.aim(gradient, curvature, DAMPED);
    }
    double slope =
        newton ? paths.proposeStep(1, change) : paths.proposeSweep(gradient, curvature, change);
    double bend = 0;
    for (int arc = 0; arc < change.length; arc++) {
      bend += curvature[arc] * change[arc] * change[arc];
    }
    double share = slope < 0 ? Math.min(1, -slope / bend) : 0;
    paths.accept(share);
    paths.survey(gradient);
    assertThat(TestTrips.cost(trips, paths.surveyed(), gradient) - before)
        .isCloseTo(share * slope, within(1e-10));
  }

  @Test
  void theNumberOfThreadsChangesNoBit() {
    Trips trips = TestTrips.random(new Random(1), 60, 5000);
    double[] curvature = new Random(2).doubles(trips.graph.arcs(), 0.01, 0.1).toArray();
    double[][] flows = new double[2][];
    for (int run = 0; run < 2; run++) {
      try (Kernels own = Backends.open(backend, 1 + 2 * run);
          PathFlows paths = own.pathFlows(trips, LoadedPaths.none())) {
        for (int round = 0; round < 4; round++) {
          paths.survey(gradient(paths, curvature));
          paths.extend(0);
          flows[run] = afterStep(paths, curvature, DAMPED);
        }
      }
    }
    assertThat(flows[0]).containsExactly(flows[1]);
  }

  @Test
  void theLastSurveyedFlowsOutliveACancellation() {
    try (PathFlows paths = threeArcs(3, 2, 2)) {
      paths.survey(CURVATURE);
      afterStep(paths, CURVATURE, EXACT);
      kernels.cancel();
      assertThatThrownBy(() -> paths.survey(CURVATURE)).isInstanceOf(CancellationException.class);
      assertThat(paths.surveyed().flow).containsExactly(new double[] {3, 2, 2}, within(1e-14));
    }
  }

  @Test
  void callsOutOfTurnAndBadArgumentsAreRefused() {
    try (PathFlows paths = threeArcs(3, 2, 2)) {
      assertThatIllegalStateException().isThrownBy(() -> paths.extend(0));
      assertThatIllegalStateException().isThrownBy(() -> paths.proposeStep(1, new double[3]));
      assertRefused("length", () -> paths.survey(new double[2]));
      assertRefused("length", () -> paths.survey(new double[] {1, Double.NaN, 1}));
      assertRefused("curvature", () -> paths.aim(CURVATURE, new double[] {1, -1, 1}, EXACT));
      assertRefused("change", () -> paths.proposeSweep(CURVATURE, CURVATURE, new double[4]));
      assertRefused("share", () -> paths.accept(2));
    }
    var broken = new LoadedPaths(new int[1], new double[] {1}, new int[] {0, 2}, new int[] {0, 1});
    assertRefused("path 0", () -> kernels.pathFlows(parallel(1, 0, 0), broken));
    assertRefused("arc", () -> kernels.pathFlows(parallel(1, 0), broken));
  }
}
