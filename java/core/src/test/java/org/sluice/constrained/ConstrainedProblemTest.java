package org.sluice.constrained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sluice.constrained.Cases.OPTIONS;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.ProgramBuilder;
import org.sluice.block.ProgramSolution;
import org.sluice.block.ProgramSolver;
import org.sluice.block.QuadraticProgram;
import org.sluice.composite.Smooth;
import org.sluice.composite.gradient.Acgm;
import org.sluice.internal.Vectors;
import org.sluice.linalg.DenseMatrix;
import org.sluice.linalg.LinearOperator;
import org.sluice.linalg.SparseMatrix;
import org.sluice.nonsmooth.bundle.ProximalBundle;
import org.sluice.prox.Box;
import org.sluice.prox.ConvexSet;
import org.sluice.prox.Prox;

/** The barrier method, the method of multipliers and the reformulations. */
class ConstrainedProblemTest {
  private static final DenseMatrix FIRST = DenseMatrix.fromRows(new double[] {1, 0});
  private static final ConstrainedProblem SQUARES = ConstrainedProblem.of(Cases.distanceFrom(0, 0));

  private static List<ConstrainedMinimum> byBoth(ConstrainedProblem problem, double... start) {
    List<ConstrainedMinimum> found =
        List.of(
            Barrier.create().minimize(problem, start, OPTIONS.withGap(1e-8)),
            AugmentedLagrangian.create().minimize(problem, start, OPTIONS.withGap(1e-7)));
    assertThat(found).allMatch(each -> each.status() == Status.CONVERGED);
    return found;
  }

  /**
   * With a weight e it is at {@code 1 + sqrt(1 + e)}, where e is the multiplier times the slack.
   * The method's ball moves it a little.
   */
  @Test
  void theCentralPathIsTheChapters() {
    ConstrainedProblem problem = SQUARES.withInequality(Cases.affine(new double[] {-1, 0, 2}));
    for (int k = 1; k < 6; k++) {
      ConstrainedMinimum centre =
          Barrier.create().minimize(problem, new double[] {3, 0}, OPTIONS.withMaxIterations(k));
      double weight = 4.5 / 2 * Math.pow(0.1, k - 1);

      assertThat(centre.point())
          .containsExactly(new double[] {1 + Math.sqrt(1 + weight), 0}, within(1e-3 * weight));
      assertThat(centre.multipliers(0)[0] * (centre.point()[0] - 2))
          .isCloseTo(weight, withinPercentage(1e-6));
    }
  }

  @Test
  void multipliersApproachTheirLimitAsTheChapterSays() {
    for (int k = 1; k < 5; k++) {
      ConstrainedMinimum found =
          AugmentedLagrangian.create()
              .withFixedPenalty(3)
              .minimize(
                  SQUARES.withRowsEqualTo(FIRST, 1), new double[2], OPTIONS.withMaxIterations(k));

      assertThat(found.multipliers(0)[0] + 1).isCloseTo(Math.pow(4, -k), within(1e-7));
    }
  }

  /** The negated dual function is {@code y^2 / 2 + y}. */
  @Test
  void theyAreTheProximalIteratesOfTheDual() {
    SolveOptions three = OPTIONS.withMaxIterations(3);

    assertThat(
            AugmentedLagrangian.create()
                .withFixedPenalty(0.5)
                .minimize(SQUARES.withRowsEqualTo(FIRST, 1), new double[2], three)
                .multipliers(0))
        .containsExactly(
            ProximalPoint.create()
                .withSteps(k -> 0.5)
                .minimize(Prox.squaredL2(1).translated(new double[] {-1}), new double[1], three)
                .point(),
            within(1e-7));
  }

  @Test
  void theMethodOfMultipliersEndsFinitelyOnALinearProgram() {
    ConstrainedProblem program =
        ConstrainedProblem.ofLinear(-1, -2)
            .withRowsAtMost(DenseMatrix.fromRows(new double[] {1, 1}, new double[] {0, 1}), 4, 3)
            .withDomain(Box.orthant(2));

    ConstrainedMinimum found =
        AugmentedLagrangian.create()
            .withFixedPenalty(1)
            .minimize(program, new double[2], OPTIONS.withGap(1e-9));

    assertThat(found.iterations()).isLessThanOrEqualTo(3);
    assertThat(found.point()).containsExactly(new double[] {1, 3}, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void bothAgreeWithTheInteriorPointOnValuesAndMultipliers(int seed) {
    double[][] rows = Cases.gaussian(9, 6, seed);
    double[] costs = Vectors.times(5, rows[8]);
    double[] sides =
        Arrays.stream(rows).mapToDouble(row -> 0.5 * Arrays.stream(row).sum()).toArray();
    ProgramBuilder builder = QuadraticProgram.builder();
    IntStream.range(0, 6)
        .forEach(
            j ->
                builder.product(
                    builder.column("x" + j).cost(-costs[j]).between(0, 2).index(), j, 0.5));
    for (int i = 0; i < 8; i++) {
      ProgramBuilder.Row row =
          builder
              .row("r" + i)
              .between(i < 2 ? sides[i] : Double.NEGATIVE_INFINITY, sides[i] + (i < 2 ? 0 : 0.2));
      for (int j = 0; j < 6; j++) {
        row.add(j, rows[i][j]);
      }
    }
    ProgramSolution exact =
        ProgramSolver.auto()
            .solve(
                builder.constantCost(Vectors.dot(costs, costs) / 2).build(),
                OPTIONS.withGap(1e-10));
    ConstrainedProblem problem =
        ConstrainedProblem.of(Cases.distanceFrom(costs))
            .withRowsEqualTo(DenseMatrix.fromRows(rows[0], rows[1]), sides[0], sides[1])
            .withRowsAtMost(
                DenseMatrix.fromRows(Arrays.copyOfRange(rows, 2, 8)),
                Arrays.stream(sides, 2, 8).map(side -> side + 0.2).toArray())
            .withDomain(Box.of(6, 0, 2));

    for (ConstrainedMinimum found : byBoth(problem, Vectors.times(9, rows[0]))) {
      assertThat(found.objective()).isCloseTo(exact.objective(), within(1e-5));
      assertThat(found.lowerBound() > exact.objective()).isFalse();
      assertThat(Vectors.joined(found.multipliers(0), found.multipliers(1)))
          .containsExactly(Vectors.times(-1, exact.duals()), within(1e-3));
    }
    assertThat(
            ProximalBundle.create()
                .minimize(
                    problem.toExactPenalty(10 * Vectors.norm(exact.duals()) + 1),
                    new double[6],
                    OPTIONS.withGap(1e-8))
                .objective())
        .isCloseTo(exact.objective(), within(1e-3));
  }

  /** Problem 43 of Hock and Schittkowski, after Rosen and Suzuki. */
  @Test
  void aPublishedProblemWithCurvedConstraintsIsSolved() {
    ConstrainedProblem problem =
        ConstrainedProblem.of(separable(0, 1, 1, 2, 1, -5, -5, -21, 7))
            .withInequality(separable(-8, 1, 1, 1, 1, 1, -1, 1, -1))
            .withInequality(separable(-10, 1, 2, 1, 2, -1, 0, 0, -1))
            .withInequality(separable(-5, 2, 1, 1, 0, 2, -1, 0, -1));

    for (ConstrainedMinimum found : byBoth(problem, 30, 30, 30, 30)) {
      assertThat(found.objective()).isCloseTo(-44, within(1e-5));
      assertThat(found.point()).containsExactly(new double[] {0, 1, 2, -1}, within(1e-4));
      assertThat(IntStream.range(0, 3).mapToDouble(i -> found.multipliers(i)[0]).toArray())
          .containsExactly(new double[] {1, 0, 2}, within(1e-3));
    }
  }

  /** Takes the factors of four squares, and then of the four variables. */
  private static Smooth separable(double constant, double... factors) {
    return (x, gradient) -> {
      Arrays.setAll(gradient, j -> 2 * factors[j] * x[j] + factors[4 + j]);
      return constant
          + IntStream.range(0, 4)
              .mapToDouble(j -> (factors[j] * x[j] + factors[4 + j]) * x[j])
              .sum();
    };
  }

  @Test
  void theNearestPointsOfBothConesAreTheirProjections() {
    double[] vector = {1, 3, -2, 0.5};
    double[] matrix = {1, 2, 2, -3};
    LinearOperator identity =
        SparseMatrix.builder(4, 4).add(0, 0, 1).add(1, 1, 1).add(2, 2, 1).add(3, 3, 1).build();

    for (ConstrainedMinimum found :
        byBoth(
            ConstrainedProblem.of(Cases.distanceFrom(vector))
                .withSecondOrderCone(identity, new double[4]),
            new double[4])) {
      assertThat(Math.sqrt(2 * found.objective()))
          .isCloseTo(ConvexSet.secondOrderCone().distance(vector), within(1e-6));
    }
    for (ConstrainedMinimum found :
        byBoth(
            ConstrainedProblem.of(Cases.distanceFrom(matrix))
                .withSemidefinite(identity, new double[4]),
            new double[4])) {
      assertThat(Math.sqrt(2 * found.objective())).isCloseTo(1 + Math.sqrt(8), within(1e-6));
      assertThat(ConvexSet.semidefinite(2).distance(Vectors.times(-1, found.multipliers(0))))
          .isLessThan(1e-6);
    }
  }

  @Test
  void theBarrierTellsInfeasibleFromNoInteriorAndFromUnbounded() {
    Smooth atMostZero = Cases.affine(new double[] {1, 0, 0});
    Function<ConstrainedProblem, Status> status =
        problem -> Barrier.create().minimize(problem, new double[2], OPTIONS).status();

    assertThat(
            status.apply(
                SQUARES
                    .withInequality(atMostZero)
                    .withInequality(Cases.affine(new double[] {-1, 0, 1}))))
        .isEqualTo(Status.INFEASIBLE);
    assertThat(status.apply(SQUARES.withRowsEqualTo(FIRST, 1).withRowsEqualTo(FIRST, 2)))
        .isEqualTo(Status.INFEASIBLE);
    assertThat(status.apply(SQUARES.withRowsEqualTo(FIRST, 1).withRowsEqualTo(FIRST, 1)))
        .isEqualTo(Status.CONVERGED);
    assertThat(
            status.apply(
                SQUARES
                    .withInequality(atMostZero)
                    .withInequality(Cases.affine(new double[] {-1, 0, 0}))))
        .isEqualTo(Status.STALLED);
    assertThat(status.apply(ConstrainedProblem.ofLinear(1, 0).withInequality(atMostZero)))
        .isEqualTo(Status.STALLED);
    assertThat(status.apply(SQUARES.withInequality(Cases.affine(new double[] {-1e-5, 0, 1}))))
        .isEqualTo(Status.CONVERGED);
    assertThat(
            Barrier.create()
                .minimize(
                    SQUARES.withInequality(Cases.affine(new double[] {-1, 0, 1e6})),
                    new double[2],
                    OPTIONS)
                .objective())
        .isCloseTo(5e11, withinPercentage(1e-4));
    assertThat(
            AugmentedLagrangian.create()
                .minimize(
                    SQUARES.withRowsEqualTo(FIRST, 1).withRowsEqualTo(FIRST, 2),
                    new double[2],
                    OPTIONS)
                .status())
        .isEqualTo(Status.STALLED);
    assertThatThrownBy(() -> status.apply(SQUARES.withEquality(atMostZero)))
        .hasMessageContaining("equations only as rows");
  }

  @Test
  void theBarrierFollowsAFunctionThatIsAllButLinearFarFromItsBend() {
    Smooth greater =
        Smooth.smoothedMaximum(
            DenseMatrix.fromRows(new double[] {1, 0}, new double[] {0, 1}), new double[2], 1);
    ConstrainedProblem problem =
        ConstrainedProblem.of(greater)
            .withRowsAtMost(DenseMatrix.fromRows(new double[] {-1, -1}), -2000);

    assertThat(Barrier.create().minimize(problem, new double[2], OPTIONS).objective())
        .isCloseTo(greater.value(new double[] {1000, 1000}), within(1e-2));
  }

  @Test
  void itKeepsEquationsThatAreNearlyParallelAndTheObjectivesDomain() {
    Smooth logarithms =
        (x, gradient) -> {
          Arrays.setAll(gradient, j -> -1 / x[j]);
          return -Math.log(x[0]) - Math.log(x[1]);
        };

    assertThat(
            Barrier.create()
                .minimize(
                    SQUARES.withRowsEqualTo(
                        DenseMatrix.fromRows(new double[] {1, 0}, new double[] {1e4, -1e-3}),
                        1e-7,
                        0),
                    new double[2],
                    OPTIONS)
                .point()[1])
        .isCloseTo(1, within(1e-6));
    assertThat(
            Barrier.create()
                .minimize(
                    ConstrainedProblem.of(logarithms)
                        .withRowsAtMost(DenseMatrix.fromRows(new double[] {1, 1}), 1),
                    new double[] {1, 1},
                    OPTIONS)
                .point())
        .containsExactly(new double[] {0.5, 0.5}, within(1e-5));
  }

  @Test
  void multiplierSmoothingSolvesALassoAndItsFenchelDualHasTheOppositeMinimum() {
    DenseMatrix a = DenseMatrix.fromRows(Cases.gaussian(8, 5, 1));
    double[] targets = Cases.gaussian(1, 8, 2)[0];
    Prox misfit = Prox.squaredL2(1).translated(targets);
    Minimum lasso =
        Acgm.create()
            .minimize(
                Smooth.leastSquares(a, targets),
                Prox.l1(0.7),
                new double[5],
                OPTIONS.withGap(1e-9));

    ConstrainedMinimum primal =
        AugmentedLagrangian.create()
            .minimize(
                ConstrainedProblem.of(Smooth.leastSquares(a, targets))
                    .withTerm(
                        Prox.l1(0.7),
                        LinearOperator.of(
                            5, 5, ConstrainedProblemTest::copy, ConstrainedProblemTest::copy),
                        new double[5]),
                new double[5],
                OPTIONS);
    ConstrainedMinimum dual =
        AugmentedLagrangian.create()
            .minimize(
                ConstrainedProblem.fenchelDual(Prox.l1(0.7), a, misfit), new double[8], OPTIONS);

    assertThat(List.of(primal.status(), dual.status())).containsOnly(Status.CONVERGED);
    assertThat(List.of(primal.objective(), -dual.objective()))
        .allMatch(value -> Math.abs(value - lasso.objective()) < 1e-5);
    assertThat(dual.multipliers(0)).containsExactly(lasso.point(), within(1e-4));
  }

  private static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, from.length);
  }

  @Test
  void aPenaltyIsExactOnlyAboveTheMultiplier() {
    ConstrainedProblem problem = SQUARES.withRowsEqualTo(FIRST, 1);

    assertThat(
            ProximalBundle.create()
                .minimize(problem.toExactPenalty(1.1), new double[2], OPTIONS)
                .point()[0])
        .isCloseTo(1, within(1e-4));
    assertThat(
            ProximalBundle.create()
                .minimize(problem.toExactPenalty(0.9), new double[2], OPTIONS)
                .point()[0])
        .isCloseTo(0.9, within(1e-2));
  }

  @Test
  void limitsAreStatuses() {
    ConstrainedProblem problem = SQUARES.withRowsAtMost(FIRST, -1);
    for (SolveOptions options :
        List.of(
            OPTIONS.withTimeLimit(Duration.ZERO),
            OPTIONS.withMaxIterations(1),
            OPTIONS.withListener(step -> false))) {
      assertThat(
              List.of(
                  Barrier.create().minimize(problem, new double[2], options).status(),
                  AugmentedLagrangian.create().minimize(problem, new double[2], options).status()))
          .isSubsetOf(Status.TIME_LIMIT, Status.ITERATION_LIMIT, Status.CANCELLED);
    }
  }
}
