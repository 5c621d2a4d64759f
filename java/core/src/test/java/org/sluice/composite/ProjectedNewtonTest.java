package org.sluice.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.linalg.LinearOperator;

final class ProjectedNewtonTest {
  private static final ProjectedNewton METHOD = ProjectedNewton.create();
  private static final SolveOptions TIGHT = SolveOptions.defaults().withGap(1e-11);

  /** {@code x'Qx / 2 + c'x}, with its derivatives. */
  private static Smooth quadratic(double[][] q, double[] c) {
    var hessian =
        LinearOperator.square(c.length, (x, out) -> Arrays.setAll(out, i -> dot(q[i], x)));
    return new Smooth() {
      @Override
      public double evaluate(double[] x, double[] gradient) {
        Arrays.setAll(gradient, i -> dot(q[i], x) + c[i]);
        return (dot(gradient, x) + dot(c, x)) / 2;
      }

      @Override
      public Optional<LinearOperator> hessian(double[] x) {
        return Optional.of(hessian);
      }

      @Override
      public Optional<double[]> hessianDiagonal(double[] x) {
        double[] diagonal = new double[c.length];
        Arrays.setAll(diagonal, i -> q[i][i]);
        return Optional.of(diagonal);
      }
    };
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  /** A problem made from its solution: half the variables are 0, with positive multipliers. */
  private static Smooth planted(Random random, double[] solution, double multiplier) {
    int size = solution.length;
    double[][] factor = new double[size][];
    Arrays.setAll(factor, i -> random.doubles(2L * size, -1, 1).toArray());
    Arrays.setAll(solution, i -> i % 2 * random.nextDouble(0.5, 2));
    double[][] q = new double[size][size];
    double[] c = new double[size];
    for (int i = 0; i < size; i++) {
      double[] row = factor[i];
      Arrays.setAll(q[i], j -> dot(row, factor[j]));
      c[i] = multiplier + (solution[i] > 0 ? 0 : random.nextDouble(0.5, 2)) - dot(q[i], solution);
    }
    return quadratic(q, c);
  }

  @Test
  void oneExactStepMinimizesAQuadraticOverASimplex() {
    Smooth f = quadratic(new double[][] {{1, 0, 0}, {0, 2, 0}, {0, 0, 4}}, new double[3]);
    ProjectedNewton exact = METHOD.withInnerStop(InnerStop.atResidual(0));
    double[] start = {3, 2, 2};
    assertThat(exact.step(f, Simplices.simplex(3, 7), start))
        .containsExactly(new double[] {4, 2, 1}, within(1e-13));
    assertThat(start).containsExactly(3, 2, 2);
    assertThat(exact.step(f, Simplices.simplex(3, 7), new double[] {4, 2, 1}))
        .containsExactly(4, 2, 1);
  }

  @Test
  void manyBoundsOfAnOrthantBecomeActiveInFewSteps() {
    for (int seed = 0; seed < 10; seed++) {
      double[] solution = new double[100];
      Smooth f = planted(new Random(seed), solution, 0);
      double[] start = new Random(seed).doubles(100, 0, 5).toArray();
      Minimum minimum = METHOD.minimize(f, Simplices.orthant(100), start, TIGHT);
      assertThat(minimum.status()).isEqualTo(Status.CONVERGED);
      assertThat(minimum.point()).containsExactly(solution, within(1e-9));
      assertThat(minimum.iterations()).isLessThan(25);
    }
  }

  @Test
  void everyInnerStopFindsTheMinimumOverAProductOfSimplices() {
    double[] solution = new double[30];
    Smooth f = planted(new Random(1), solution, 3);
    double[] totals = {Arrays.stream(solution, 0, 10).sum(), Arrays.stream(solution, 10, 30).sum()};
    Simplices set = Simplices.product(new int[] {10, 20}, totals);
    for (InnerStop stop :
        new InnerStop[] {
          InnerStop.afterSteps(3), InnerStop.atResidual(0.1), InnerStop.superlinear().orAtBound()
        }) {
      Minimum minimum = METHOD.withInnerStop(stop).minimize(f, set, new double[30], TIGHT);
      assertThat(minimum.status()).isEqualTo(Status.CONVERGED);
      assertThat(minimum.point()).containsExactly(solution, within(1e-9));
      assertThat(minimum.infeasibility()).isLessThan(1e-14);
    }
  }

  /** The entropy's gradient is infinite at 0, and its minimum is the softmax. */
  private static Smooth freeEnergy(double[] energy) {
    return (x, gradient) -> {
      Arrays.setAll(gradient, i -> energy[i] + Math.log(x[i]) + 1);
      return dot(gradient, x) - Arrays.stream(x).sum();
    };
  }

  @Test
  void gradientsAloneSufficeAndConvergeSuperlinearly() {
    double[] energy = {0, 1, 2, 3, 4};
    Smooth f = freeEnergy(energy);
    Minimum minimum = METHOD.minimize(f, Simplices.simplex(5, 1), new double[5], TIGHT);
    double partition = Arrays.stream(energy).map(e -> Math.exp(-e)).sum();
    assertThat(minimum.point())
        .containsExactly(
            Arrays.stream(energy).map(e -> Math.exp(-e) / partition).toArray(), within(1e-11));
    assertThat(minimum.objective()).isCloseTo(-Math.log(partition), within(1e-14));
    Minimum rough = METHOD.minimize(f, Simplices.simplex(5, 1), new double[5], TIGHT.withGap(1e-3));
    assertThat(minimum.iterations() - rough.iterations()).isBetween(1, 4);
  }

  @Test
  void variablesThatDifferByManyDecadesNeedNoHessian() {
    for (int size : new int[] {10, 200}) {
      double[] energy = new double[size];
      Arrays.setAll(energy, i -> 12.0 * i / size);
      Minimum minimum =
          METHOD.minimize(
              freeEnergy(energy),
              Simplices.simplex(size, 1),
              new double[size],
              SolveOptions.defaults());
      double partition = Arrays.stream(energy).map(e -> Math.exp(-e)).sum();
      assertThat(minimum.status()).isEqualTo(Status.CONVERGED);
      assertThat(minimum.objective()).isCloseTo(-Math.log(partition), within(1e-3));
    }
  }

  @Test
  void aLongStretchWithNoCurvatureIsCrossedInFewSteps() {
    Smooth huber =
        (x, gradient) -> {
          gradient[0] = Math.max(-1, Math.min(1, x[0] - 5));
          return gradient[0] * (x[0] - 5 - gradient[0] / 2);
        };
    Minimum minimum = METHOD.minimize(huber, Simplices.orthant(1), new double[] {1e6}, TIGHT);
    assertThat(minimum.point()).containsExactly(new double[] {5}, within(1e-10));
    assertThat(minimum.iterations()).isLessThan(20);
  }

  @Test
  void aFunctionThatIsNotConvexEndsAtAStationaryPoint() {
    Smooth rosenbrock =
        (x, gradient) -> {
          double valley = x[1] - x[0] * x[0];
          gradient[0] = -400 * valley * x[0] - 2 * (1 - x[0]);
          gradient[1] = 200 * valley;
          return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
        };
    Minimum minimum = METHOD.minimize(rosenbrock, Simplices.orthant(2), new double[] {0, 3}, TIGHT);
    assertThat(minimum.status()).isEqualTo(Status.CONVERGED);
    assertThat(minimum.point()).containsExactly(new double[] {1, 1}, within(1e-9));
    assertThat(minimum.lowerBound()).isNaN();
  }

  @Test
  void aLinearFunctionEndsAtAVertexOrAtTheIterationLimit() {
    Smooth f = quadratic(new double[3][3], new double[] {2, -1, 3});
    assertThat(METHOD.minimize(f, Simplices.simplex(3, 6), new double[3], TIGHT).point())
        .containsExactly(0, 6, 0);
    Minimum falling =
        METHOD.minimize(f, Simplices.orthant(3), new double[3], TIGHT.withMaxIterations(9));
    assertThat(falling.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(falling.objective()).isLessThan(-100);
  }

  @Test
  void aWrongGradientStallsAndBadInputIsRefused() {
    Smooth wrong =
        (x, gradient) -> {
          gradient[0] = -1;
          return x[0];
        };
    Simplices ray = Simplices.orthant(1);
    assertThat(METHOD.minimize(wrong, ray, new double[] {1}, TIGHT).status())
        .isEqualTo(Status.STALLED);
    assertRefused("start", () -> METHOD.step(wrong, ray, new double[] {-1}));
    assertRefused("start", () -> METHOD.step(wrong, ray, new double[2]));
    assertRefused("the function", () -> METHOD.step((x, g) -> Double.NaN, ray, new double[1]));
    assertRefused("share", () -> InnerStop.atResidual(1));
    assertRefused("steps", () -> InnerStop.afterSteps(0));
    assertRefused("totals", () -> Simplices.simplex(2, -1));
  }
}
