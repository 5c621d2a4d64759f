package org.sluice.constrained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.constrained.Cases.OPTIONS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Minimum;
import org.sluice.Progress;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.ProgramBuilder;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.NonsmoothProblem;
import org.sluice.nonsmooth.Oracle;
import org.sluice.prox.Box;
import org.sluice.prox.ConvexSet;

class PolyhedralTest {
  private static final int[] ALL = {0, 1, 2, 3};

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void cuttingPlanesEndWithinAsManyStepsAsThereArePiecesAndBothBoundsAreMonotone(int seed) {
    double[][] pieces = Cases.gaussian(30, 5, seed);
    double least = Cases.leastOfGreatest(pieces, 0);
    List<Progress> history = new ArrayList<>();

    Minimum found =
        CuttingPlane.create()
            .minimize(
                Cases.greatestOf(pieces),
                new double[4],
                OPTIONS.withGap(1e-8).withListener(history::add));

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.iterations()).isLessThanOrEqualTo(pieces.length);
    assertThat(List.of(found.objective(), found.lowerBound()))
        .allMatch(value -> Math.abs(value - least) < 1e-7);
    assertThat(history.stream().map(step -> -step.objective()).toList()).isSorted();
    assertThat(history.stream().map(Progress::lowerBound).filter(Double::isFinite).toList())
        .isSorted()
        .allMatch(bound -> bound < least + 1e-8);
  }

  static Stream<CuttingPlane> cuttingPlanes() {
    return Stream.of(CuttingPlane.create(), CuttingPlane.central());
  }

  @ParameterizedTest
  @MethodSource("cuttingPlanes")
  void constraintsAreGeneratedAndAFarMinimumIsReached(CuttingPlane method) {
    NonsmoothProblem problem =
        NonsmoothProblem.of(Cases.affine(new double[] {-3, -4, 0, 0})::evaluate)
            .withInequality((x, slope) -> Cases.distanceFrom(500, 0, 0).evaluate(x, slope) - 0.5)
            .withRowAtMost(new double[] {0, 0, 1}, 0.5)
            .withDomain(
                Box.of(new double[] {0, -5, -5}, new double[] {Double.POSITIVE_INFINITY, 5, 5}));

    Minimum found = method.minimize(problem, new double[3], OPTIONS.withGap(1e-7));

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.objective()).isCloseTo(-1505, within(2e-4));
  }

  @ParameterizedTest
  @MethodSource("cuttingPlanes")
  void aProblemWithNoMinimumIsNotCalledConverged(CuttingPlane method) {
    NonsmoothProblem line = NonsmoothProblem.of(Cases.affine(new double[] {1, 0})::evaluate);
    NonsmoothProblem apart =
        line.withRowAtMost(new double[] {1}, 0)
            .withInequality(Cases.affine(new double[] {-1, 1})::evaluate);

    assertThat(method.minimize(line, new double[1], OPTIONS).status()).isEqualTo(Status.STALLED);
    assertThat(method.minimize(apart, new double[1], OPTIONS).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThatThrownBy(
            () -> method.minimize(line.withDomain(ConvexSet.l1Ball(1)), new double[1], OPTIONS))
        .hasMessageContaining("only a box");
  }

  @Test
  void aPartialModelKeepsTheSquaresExact() {
    double[][] pieces = Cases.gaussian(30, 5, 4);

    Minimum found =
        PolyhedralApproximation.of(Cases.freeColumns(4, 0.3).build())
            .withOuter(Cases.greatestOf(pieces), ALL)
            .minimize(OPTIONS);

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.iterations()).isLessThanOrEqualTo(pieces.length);
    assertThat(found.objective()).isCloseTo(Cases.leastOfGreatest(pieces, 0.3), within(1e-6));
  }

  /**
   * The least {@code |x|^2 / 2 + f(x)} has the dual {@code |y|^2 / 2 + f*(y)}. The conjugate of a
   * greatest piece is minus the constants, on the hull of the slopes. So cuts of one are points of
   * the other.
   */
  @Test
  void outerAndInnerModelsOfDualProblemsHaveOppositeIterates() {
    double[][] pieces = Cases.gaussian(200, 5, 5);
    Oracle function = Cases.greatestOf(pieces);
    List<double[]> primal = new ArrayList<>();
    List<double[]> dual = new ArrayList<>();
    PolyhedralApproximation squares = PolyhedralApproximation.of(Cases.freeColumns(4, 1).build());
    SolveOptions options = OPTIONS.withGap(1e-8);

    Minimum outer =
        squares
            .withOuter((x, slope) -> primal.add(x.clone()) ? function.evaluate(x, slope) : 0, ALL)
            .minimize(options);
    Minimum inner =
        squares
            .withInner(
                (slope, y) -> {
                  double[] x = Vectors.times(-1, slope);
                  dual.add(x);
                  double value = function.evaluate(x, y);
                  return Vectors.dot(x, y) - value;
                },
                ALL)
            .minimize(options);

    assertThat(outer.objective() + inner.objective()).isCloseTo(0, within(1e-7));
    assertThat(dual).hasSameSizeAs(primal).hasSizeGreaterThan(3);
    IntStream.range(1, dual.size())
        .forEach(
            k ->
                assertThat(Vectors.times(-1, dual.get(k)))
                    .containsExactly(Vectors.times(-1, primal.get(k)), within(1e-3)));
  }

  /** The nearest point to a centre, in a cone and in a diamond. */
  @Test
  void raysAndPointsFindProjections() {
    double[] centre = {1, 3, -2, 0.5};
    ProgramBuilder distance = Cases.freeColumns(0, 0).constantCost(Vectors.dot(centre, centre) / 2);
    IntStream.range(0, 4)
        .forEach(
            j ->
                distance.product(distance.column("x" + j).free().cost(-centre[j]).index(), j, 0.5));
    PolyhedralApproximation problem = PolyhedralApproximation.of(distance.build());

    Minimum inCone = problem.withCone(ConvexSet.secondOrderCone(), ALL).minimize(OPTIONS);
    Minimum inDiamond = problem.withInner(Cases::leastOnDiamond, ALL).minimize(OPTIONS);
    Minimum inBall =
        problem
            .withInequality(
                (x, slope) -> Cases.distanceFrom(0, 0, 0, 0).evaluate(x, slope) - 0.5, ALL)
            .minimize(OPTIONS);

    assertThat(List.of(inCone, inDiamond, inBall))
        .allMatch(found -> found.status() == Status.CONVERGED);
    assertThat(Math.sqrt(2 * inCone.objective()))
        .isCloseTo(ConvexSet.secondOrderCone().distance(centre), within(1e-5));
    assertThat(Math.sqrt(2 * inDiamond.objective()))
        .isCloseTo(ConvexSet.l1Ball(1).distance(centre), within(1e-5));
    assertThat(Math.sqrt(2 * inBall.objective())).isCloseTo(Vectors.norm(centre) - 1, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 1000})
  void simplicialDecompositionProjectsOnAPolytope(int most) {
    double[] centre = Vectors.times(0.2, Cases.gaussian(1, 20, 1)[0]);
    double[] nearest = centre.clone();
    ConvexSet.l1Ball(1).project(nearest);

    Minimum found =
        SimplicialDecomposition.restricted(most)
            .minimize(
                Cases.distanceFrom(centre),
                Cases::leastOnDiamond,
                new double[20],
                OPTIONS.withGap(1e-9));

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.point()).containsExactly(nearest, within(1e-4));
    assertThat(found.iterations() <= Arrays.stream(nearest).filter(entry -> entry != 0).count())
        .isEqualTo(most > 20);
  }

  @Test
  void aLinearFunctionTakesOnePointAndASecondFunctionItsOwnCost() {
    LinearOracle tenthOfMagnitudesInABox =
        (slope, point) -> {
          Arrays.setAll(point, j -> Math.abs(slope[j]) > 0.1 ? -Math.signum(slope[j]) : 0);
          return 0.1 * Arrays.stream(point).map(Math::abs).sum();
        };

    assertThat(
            SimplicialDecomposition.create()
                .minimize(
                    Cases.affine(new double[] {1, -2, 0}),
                    Cases::leastOnDiamond,
                    new double[2],
                    OPTIONS)
                .iterations())
        .isZero();
    assertThat(
            SimplicialDecomposition.create()
                .minimize(
                    Cases.distanceFrom(0.5, -3, 0.05),
                    tenthOfMagnitudesInABox,
                    new double[3],
                    OPTIONS.withGap(1e-9))
                .point())
        .containsExactly(new double[] {0.4, -1, 0}, within(1e-4));
  }

  @Test
  void aFunctionBelowTheFirstReachIsNotTakenForItsModel() {
    Oracle parabola =
        (x, slope) -> {
          slope[0] = 2 * (x[0] - 3);
          return (x[0] - 3) * (x[0] - 3) - 100;
        };

    Minimum found =
        PolyhedralApproximation.of(Cases.freeColumns(1, 0).build())
            .withOuter(parabola, 0)
            .minimize(OPTIONS);

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.objective()).isCloseTo(-100, within(1e-3));
    assertThat(found.lowerBound()).isLessThan(-100 + 1e-6);
  }

  /** The model is exact while the first reach, of 10, still holds the point back. */
  @Test
  void cuttingPlanesGoOnAfterAWideningThatNeedsNoCut() {
    Minimum found =
        CuttingPlane.create()
            .minimize(
                NonsmoothProblem.of(Cases.affine(new double[] {-1, 0})::evaluate)
                    .withRowAtMost(new double[] {1}, 13),
                new double[1],
                OPTIONS);

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.objective()).isCloseTo(-13, within(1e-4));
  }
}
