package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.fit.Fit;
import org.sluice.composite.fit.Regression;
import org.sluice.composite.fit.RegressionSolver;
import org.sluice.composite.gradient.Acgm;
import org.sluice.composite.gradient.CompositeGradient;
import org.sluice.composite.gradient.GradientProjection;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.linalg.DenseMatrix;
import org.sluice.linalg.LinearOperator;
import org.sluice.linalg.SparseMatrix;

/** Seeded fits of many shapes meet the conditions of optimality, as plain sums compute them. */
class RegressionTest {
  private static final int SEEDS = Integer.getInteger("sluice.seeds", 60);

  /** Some columns are copies, zeros or of another scale, and the rows may be fewer. */
  private static final class Sample {
    final double[][] columns;
    final double[] targets;
    final boolean isLogistic;
    final double l1;
    final double l2;
    final Regression problem;

    Sample(int seed) {
      var random = new Random(7919L * seed);
      int rows = 2 + random.nextInt(seed % 5 == 0 ? 300 : 40);
      columns = new double[1 + random.nextInt(seed % 7 == 0 ? 400 : 30)][];
      boolean isSparse = random.nextBoolean();
      SparseMatrix.Builder sparse = SparseMatrix.builder(rows, columns.length);
      for (int j = 0; j < columns.length; j++) {
        double scale = random.nextInt(10) == 0 ? random.nextInt(3) * 50 : 1;
        double[] fresh =
            random
                .doubles(rows, -0.5, 1)
                .map(x -> isSparse && random.nextInt(4) > 0 ? 0 : scale * x)
                .toArray();
        columns[j] = j > 0 && random.nextInt(10) == 0 ? columns[j - 1] : fresh;
        for (int i = 0; i < rows; i++) {
          if (columns[j][i] != 0) {
            sparse.add(i, j, columns[j][i]);
          }
        }
      }
      isLogistic = random.nextBoolean();
      targets =
          IntStream.range(0, rows)
              .mapToDouble(i -> columns[0][i] + random.nextGaussian())
              .map(y -> isLogistic ? Math.signum(y) : y)
              .toArray();
      LinearOperator features =
          isSparse
              ? sparse.build()
              : DenseMatrix.fromColumns(
                  rows,
                  columns.length,
                  Arrays.stream(columns).flatMapToDouble(Arrays::stream).toArray());
      l1 = seed % 4 == 3 ? 0 : Math.pow(10, random.nextDouble(-4, -1));
      l2 = seed % 2 == 0 ? 0 : Math.pow(10, random.nextDouble(-5, -1));
      Regression plain =
          (isLogistic
                  ? Regression.logistic(features, targets)
                  : Regression.leastSquares(features, targets))
              .withL1(l1)
              .withL2(l2);
      problem = random.nextBoolean() ? plain.withIntercept() : plain;
    }

    /** Asserts the objective, and returns the steepest slope that is left. */
    double steepest(Fit fit) {
      double[] w = fit.weights();
      double[] slopes = DoubleList.filled(targets.length, fit.intercept());
      IntStream.range(0, w.length).forEach(j -> Vectors.add(slopes, w[j], columns[j]));
      double objective = Arrays.stream(w).map(x -> l1 * Math.abs(x) + l2 * x * x / 2).sum();
      for (int i = 0; i < slopes.length; i++) {
        double u = slopes[i];
        objective +=
            (isLogistic ? Math.log1p(Math.exp(-targets[i] * u)) : Math.pow(u - targets[i], 2) / 2)
                / slopes.length;
        slopes[i] =
            (isLogistic ? -targets[i] / (1 + Math.exp(targets[i] * u)) : u - targets[i])
                / slopes.length;
      }
      assertThat(fit.objective()).isCloseTo(objective, within(1e-10 * (1 + objective)));
      double steepest = problem.hasIntercept() ? Math.abs(Arrays.stream(slopes).sum()) : 0;
      for (int j = 0; j < w.length; j++) {
        double slope = Vectors.dot(columns[j], slopes) + l2 * w[j] + l1 * Math.signum(w[j]);
        steepest =
            Math.max(
                steepest,
                (Math.abs(slope) - (w[j] == 0 ? l1 : 0))
                    / (1 + Vectors.largestMagnitude(columns[j])));
      }
      return steepest;
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"OPENBLAS", "JAVA"})
  void workingSetsReachATightGap(Backend backend) {
    for (int seed = 0; seed < SEEDS; seed++) {
      var sample = new Sample(seed);

      Fit fit =
          RegressionSolver.auto()
              .solve(sample.problem, SolveOptions.defaults().withBackend(backend).withGap(1e-10));

      assertThat(fit.status()).as("seed " + seed + ": " + fit).isEqualTo(Status.OPTIMAL);
      assertThat(sample.steepest(fit)).as("seed " + seed).isLessThan(2e-5);
    }
  }

  static Stream<RegressionSolver> others() {
    return Stream.concat(
        Stream.of(
                Acgm.create(),
                CompositeGradient.accelerated(),
                CompositeGradient.dual(),
                GradientProjection.fista())
            .map(RegressionSolver::of),
        Stream.of(RegressionSolver.alternatingLinearization()));
  }

  /** No bound passes the optimum, however early the run is stopped. */
  @ParameterizedTest
  @MethodSource("others")
  void otherMethodsBracketTheSameOptimum(RegressionSolver solver) {
    int optimal = 0;
    for (int seed = 1; seed <= 12; seed++) {
      var sample = new Sample(seed);
      Fit best =
          RegressionSolver.auto().solve(sample.problem, SolveOptions.defaults().withGap(1e-11));
      for (int limit : new int[] {0, 15, 2000}) {
        Fit fit =
            solver.solve(
                sample.problem, SolveOptions.defaults().withGap(1e-4).withMaxIterations(limit));

        assertThat(fit.lowerBound()).as("seed " + seed).isLessThanOrEqualTo(best.objective());
        assertThat(fit.objective()).as("seed " + seed).isGreaterThanOrEqualTo(best.lowerBound());
        optimal += limit == 2000 && fit.status() == Status.OPTIMAL ? 1 : 0;
      }
    }
    assertThat(optimal).isGreaterThanOrEqualTo(8);
  }

  @Test
  void withNoPenaltyTheGradientVanishes() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Fit fit =
          RegressionSolver.auto()
              .solve(new Sample(seed).problem.withL1(0).withL2(0), SolveOptions.defaults());

      assertThat(fit.status()).as("seed " + seed).isEqualTo(Status.CONVERGED);
      assertThat(fit.lowerBound()).isNaN();
      assertThat(fit.dualInfeasibility()).isLessThanOrEqualTo(1e-6);
    }
    Fit line =
        RegressionSolver.auto()
            .solve(
                Regression.leastSquares(
                        DenseMatrix.fromColumns(3, 1, new double[] {0, 1, 2}),
                        new double[] {1, 2, 6})
                    .withIntercept(),
                SolveOptions.defaults());
    assertThat(new double[] {line.intercept(), line.weights()[0]})
        .containsExactly(new double[] {0.5, 2.5}, within(1e-5));
  }

  @Test
  void aPathBeginsEmptyAndEachStepSavesIterations() {
    for (int seed : new int[] {0, 10, 14, 20}) {
      Regression problem = new Sample(seed).problem;
      SolveOptions options = SolveOptions.defaults().withGap(1e-9);
      double[] l1 =
          IntStream.range(0, 20)
              .mapToDouble(step -> 1.001 * problem.greatestL1() * Math.pow(0.8, step))
              .toArray();

      List<Fit> path = RegressionSolver.auto().path(problem, l1, options);
      List<Fit> cold =
          Arrays.stream(l1)
              .mapToObj(each -> RegressionSolver.auto().solve(problem.withL1(each), options))
              .toList();

      assertThat(path.get(0).weights()).containsOnly(0);
      assertThat(Vectors.norm(path.get(1).weights())).isPositive();
      assertThat(path.stream().mapToDouble(Fit::objective).toArray())
          .containsExactly(
              cold.stream().mapToDouble(Fit::objective).toArray(),
              within(1e-8 * path.get(0).objective()));
      assertThat(path.stream().mapToInt(Fit::iterations).sum())
          .isLessThanOrEqualTo(cold.stream().mapToInt(Fit::iterations).sum());
    }
  }
}
