package org.sluice.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Model;
import org.sluice.block.model.Statement;
import org.sluice.composite.Smooth;
import org.sluice.internal.Vectors;

class PrimalPartitioningTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withBackend(Backend.JAVA);

  /** Beale's program, on which the textbook rule cycles. */
  @Test
  void aDegenerateProgramEnds() {
    ProgramBuilder beale = QuadraticProgram.builder();
    DoubleStream.of(-0.75, 150, -0.02, 6).forEach(cost -> beale.column("x" + cost).cost(cost));
    beale.row("1").add(0, 0.25).add(1, -60).add(2, -0.04).add(3, 9).atMost(0);
    beale.row("2").add(0, 0.5).add(1, -90).add(2, -0.02).add(3, 3).atMost(0);
    beale.row("3").add(2, 1).atMost(1);

    for (ProgramSolver method :
        List.of(
            PrimalPartitioning.create(), DualRelaxation.create(), DualRelaxation.decomposed())) {
      assertThat(method.solve(beale.build(), OPTIONS).values())
          .containsExactly(new double[] {0.04, 0, 1, 0}, within(1e-12));
    }
  }

  /**
   * Each arc's total flow has a cost, so commodities are coupled. The linear program at the last
   * gradient bounds the error.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 500})
  void aNonseparableCostFallsToItsMinimumOverFeasiblePoints(int mostDense) {
    QuadraticProgram program = Transports.linear(3);
    Smooth congestion =
        (x, gradient) -> {
          double value = 0;
          for (int arc = 0; arc < 30; arc++) {
            double cost = 5 * Math.exp((x[arc] + x[30 + arc] + x[60 + arc]) / 2);
            value += cost;
            gradient[arc] = gradient[30 + arc] = gradient[60 + arc] = cost / 2;
          }
          return value;
        };
    PrimalPartitioning method = PrimalPartitioning.create().withQuasiNewtonUpTo(mostDense);

    ProgramSolution found = method.minimize(program, congestion, OPTIONS);

    assertThat(found.status()).isEqualTo(Status.STATIONARY);
    Model model = program.statement().model();
    double[] slopes = new double[90];
    assertThat(found.objective())
        .isCloseTo(
            congestion.evaluate(found.values(), slopes) + model.costs().value(found.values()),
            within(1e-9));
    Vectors.add(slopes, 1, model.costs().linear);
    var tangent =
        new QuadraticProgram(
            new Statement(
                "",
                model.withCosts(Costs.linear(slopes)),
                false,
                Integer::toString,
                Integer::toString,
                null));
    assertThat(Vectors.dot(slopes, found.values()))
        .isCloseTo(
            ProgramSolver.auto().solve(tangent, OPTIONS.withGap(1e-9)).objective(),
            within(2e-6 * found.objective()));
    List<Double> values =
        IntStream.rangeClosed(1, found.iterations())
            .mapToObj(
                limit -> method.minimize(program, congestion, OPTIONS.withMaxIterations(limit)))
            .dropWhile(early -> early.infeasibility() > 1e-9)
            .map(early -> early.infeasibility() > 1e-9 ? Double.NaN : -early.objective())
            .toList();
    assertThat(values)
        .hasSizeGreaterThan(20)
        .doesNotContain(Double.NaN)
        .isSortedAccordingTo((a, b) -> a > b + 1e-8 ? 1 : 0);
  }

  @Test
  void aFunctionThatIsInfiniteAtVerticesNeedsAStartInside() {
    ProgramBuilder builder = QuadraticProgram.builder();
    builder
        .row("sum")
        .add(builder.column("x").index(), 1)
        .add(builder.column("y").index(), 1)
        .equalTo(4);
    Smooth barrier =
        (x, gradient) -> {
          gradient[0] = -1 / x[0];
          gradient[1] = -3 / x[1];
          return -Math.log(x[0]) - 3 * Math.log(x[1]);
        };

    assertThatThrownBy(
            () -> PrimalPartitioning.create().minimize(builder.build(), barrier, OPTIONS))
        .hasMessageContaining("not finite at the first feasible point");
    assertThat(
            PrimalPartitioning.create()
                .withStart(new double[] {3.9, 0.1}, new double[1])
                .minimize(builder.build(), barrier, OPTIONS)
                .values())
        .containsExactly(new double[] {1, 3}, within(1e-4));
  }

  @Test
  void aLimitOnTheWayToAVertexKeepsTheOptimumBeforeIt() {
    QuadraticProgram program = Transports.linear(1);
    ProgramSolution inside = ProgramSolver.auto().solve(program, OPTIONS);

    ProgramSolution cut =
        ProgramSolver.auto()
            .toVertex()
            .solve(program, OPTIONS.withMaxIterations(inside.iterations() + 1));

    assertThat(cut.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(cut.values()).isEqualTo(inside.values());
  }

  @Test
  void limitsEndARunWithItsStatus() {
    QuadraticProgram program = Transports.linear(1);
    for (ProgramSolver method :
        List.of(
            PrimalPartitioning.create(),
            DualRelaxation.create(),
            PriceDecomposition.create(),
            ProgramSolver.auto().toVertex())) {
      assertThat(method.solve(program, OPTIONS.withMaxIterations(2)).status())
          .isEqualTo(Status.ITERATION_LIMIT);
      assertThat(method.solve(program, OPTIONS.withTimeLimit(Duration.ZERO)).status())
          .isEqualTo(Status.TIME_LIMIT);
      assertThat(method.solve(program, OPTIONS.withListener(progress -> false)).status())
          .isEqualTo(Status.CANCELLED);
      assertThat(
              method
                  .solve(
                      QuadraticProgram.builder().constantCost(3).build().withBlocks(new int[0]),
                      OPTIONS)
                  .objective())
          .isEqualTo(3);
    }
  }
}
