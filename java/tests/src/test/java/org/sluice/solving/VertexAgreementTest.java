package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.DualRelaxation;
import org.sluice.block.PriceDecomposition;
import org.sluice.block.PrimalPartitioning;
import org.sluice.block.ProgramSolution;
import org.sluice.block.ProgramSolver;
import org.sluice.block.QuadraticProgram;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.FlowSolver;
import org.sluice.flow.IndexedFlowBuilder;
import org.sluice.flow.InteriorPoint;
import org.sluice.flow.NetworkSimplex;
import org.sluice.solving.RandomFlows.Family;

/**
 * Partitioning, relaxation and price decomposition give GLOP's verdict, with and without side
 * constraints.
 */
class VertexAgreementTest {
  private static final int SEEDS = Integer.getInteger("sluice.seeds", 40);
  private static final int SIZE = 14;
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

  /** By family and seed. Those of linear costs serve every method. */
  private static final Map<String, Oracle.Verdict> VERDICTS = new HashMap<>();

  enum Method {
    INTERIOR,
    PARTITIONING,
    VERTEX,
    RELAXATION,
    OUT_OF_KILTER,
    DECOMPOSED,
    BUNDLE;

    ProgramSolver ofPrograms() {
      return switch (this) {
        case INTERIOR -> ProgramSolver.auto();
        case PARTITIONING -> PrimalPartitioning.create();
        case VERTEX -> ProgramSolver.auto().toVertex();
        case RELAXATION -> DualRelaxation.create();
        case OUT_OF_KILTER -> DualRelaxation.create().withOutOfKilterRules();
        case DECOMPOSED -> DualRelaxation.decomposed();
        case BUNDLE -> PriceDecomposition.create();
      };
    }

    FlowSolver ofFlows() {
      return switch (this) {
        case INTERIOR -> InteriorPoint.create();
        case VERTEX -> InteriorPoint.create().toVertex();
        default -> FlowSolver.of(ofPrograms());
      };
    }
  }

  static Stream<Arguments> cases() {
    return Arrays.stream(Method.values())
        .flatMap(
            method ->
                Arrays.stream(Family.values())
                    .filter(family -> family != Family.QUADRATIC)
                    .map(family -> Arguments.of(method, family)));
  }

  private static FlowProblem problem(Family family, int seed, boolean scaled) {
    return seed % 2 == 1
        ? RandomFlows.withSides(family, seed, SIZE, scaled)
        : scaled
            ? RandomFlows.of(family, seed, SIZE)
            : RandomFlows.inPlainUnits(family, seed, SIZE);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void flowsGetTheOraclesVerdict(Method method, Family family) {
    boolean isHarsh =
        EnumSet.of(Family.BADLY_SCALED, Family.WIDE_RANGING, Family.HUGE).contains(family);

    // Flows near 1e12 that side constraints make fractional can't always balance to the gap.
    assertThat(disagreements(method.ofFlows(), family))
        .as("%s on %s", method, family)
        .hasSizeLessThanOrEqualTo(isHarsh ? SEEDS / 10 : 0)
        .allMatch(fault -> fault.contains("STALLED"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 500})
  void superbasicVariablesReachQuadraticOptima(int mostDense) {
    assertThat(
            disagreements(
                FlowSolver.of(PrimalPartitioning.create().withQuasiNewtonUpTo(mostDense)),
                Family.QUADRATIC))
        .isEmpty();
  }

  private static Oracle.Verdict verdict(Family family, int seed, double[] near) {
    return VERDICTS.compute(
        family + " " + seed,
        (name, known) ->
            known == null || family == Family.QUADRATIC
                ? Oracle.leastCost(problem(family, seed, false), near)
                : known);
  }

  private static List<String> disagreements(FlowSolver solver, Family family) {
    List<String> faults = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      FlowSolution ours = solver.solve(problem(family, seed, true), OPTIONS);
      Oracle.Verdict theirs = verdict(family, seed, ours.flows());
      double unit = RandomFlows.costUnit(family, seed, SIZE);
      double optimum = theirs.objective() * unit;
      if (ours.status() != theirs.status()
          || Math.abs(ours.objective() - optimum)
              > 3e-6 * Math.max(Math.max(1, unit), Math.abs(optimum))) {
        faults.add(
            "seed %d: %s, violations %.0e and %.0e"
                .formatted(seed, ours, ours.infeasibility(), ours.dualInfeasibility()));
      }
    }
    return faults;
  }

  @ParameterizedTest
  @EnumSource(names = {"PARTITIONING", "VERTEX", "RELAXATION", "OUT_OF_KILTER", "DECOMPOSED"})
  void generalProgramsGetTheOraclesVerdict(Method method) {
    List<String> faults = new ArrayList<>();
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      QuadraticProgram program = RandomPrograms.disturbed(seed, 1 + seed % 3, false, 0);
      ProgramSolution ours = method.ofPrograms().solve(program, OPTIONS);
      Oracle.Verdict theirs = Oracle.of(program);
      if (ours.status() != theirs.status()
          || Math.abs(ours.objective() - theirs.objective())
              > 3e-6 * (1 + Math.abs(theirs.objective()))) {
        faults.add(seed + ":" + ours.status() + "/" + theirs.status());
      }
    }
    assertThat(faults).isEmpty();
  }

  /** At a vertex, no more variables and slacks are between their bounds than there are rows. */
  @ParameterizedTest
  @EnumSource(names = {"PARTITIONING", "VERTEX"})
  void theAnswerIsAVertex(Method method) {
    for (int seed = 0; seed < SEEDS; seed++) {
      FlowProblem problem = problem(Family.DEGENERATE, seed, false);
      double[] flows = method.ofFlows().solve(problem, OPTIONS).flows();

      assertThat(
              IntStream.range(0, flows.length)
                  .filter(v -> flows[v] > problem.lower(v) && flows[v] < problem.upper(v))
                  .count())
          .isLessThanOrEqualTo(
              problem.balances()
                  - problem.commodities()
                  + problem.jointCapacities()
                  + problem.sideConstraints());
    }
  }

  @ParameterizedTest
  @EnumSource(names = "QUADRATIC", mode = EnumSource.Mode.EXCLUDE)
  void oneCommodityGetsTheOraclesVerdictAndIntegralFlows(Family family) {
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      FlowProblem problem = firstCommodity(RandomFlows.inPlainUnits(family, seed, 3 * SIZE));
      Oracle.Verdict theirs = Oracle.leastCost(problem, new double[problem.variables()]);
      for (FlowSolver solver :
          List.of(NetworkSimplex.create(), InteriorPoint.create().toVertex())) {
        FlowSolution ours = solver.solve(problem, OPTIONS);

        assertThat(ours.status()).as("seed %d", seed).isEqualTo(theirs.status());
        if (ours.status() == Status.OPTIMAL) {
          assertThat(ours.objective())
              .isCloseTo(theirs.objective(), within(1e-9 * (1 + Math.abs(theirs.objective()))));
          assertThat(Arrays.stream(ours.flows())).allMatch(flow -> flow == Math.rint(flow));
        }
      }
    }
  }

  /** Each arc keeps a capacity of its own, rounded down. */
  private static FlowProblem firstCommodity(FlowProblem whole) {
    IndexedFlowBuilder one = FlowProblem.indexedBuilder(whole.nodes(), 1);
    for (int v = 0; v < whole.firstVariable(1); v++) {
      int arc = whole.arcOf(v);
      int joint = whole.jointCapacityOf(arc);
      one.addArc(
          whole.tail(arc),
          whole.head(arc),
          joint == FlowProblem.NONE
              ? joint
              : one.addJointCapacity(Math.floor(whole.capacity(joint) / 2)));
      one.addVariable(0, v, whole.cost(v), 0, whole.lower(v), whole.upper(v), 1);
    }
    for (int balance = 0; balance < whole.firstBalance(1); balance++) {
      one.addSupply(0, whole.nodeOf(balance), whole.supply(balance));
    }
    return one.build();
  }
}
