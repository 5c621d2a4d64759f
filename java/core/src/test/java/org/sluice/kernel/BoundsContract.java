package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;
import org.sluice.internal.Vectors;
import org.sluice.kernel.interior.BoundPairs;
import org.sluice.kernel.interior.Bounds;

/** What all {@link Bounds} do, held against the definitions. */
public abstract class BoundsContract {
  private final Random random = new Random(1);
  private final Kernels kernels;

  protected BoundsContract(Backend backend) {
    kernels = Backends.open(backend, 2);
  }

  @AfterEach
  void closeKernels() {
    kernels.close();
  }

  /** Gives a bound to two in three of the first variables, so that whole ranges have none. */
  private BoundPairs side(int variables, int first) {
    var pairs = new BoundPairs(variables);
    for (int j = 0; j < first; j++) {
      if (j == 0 || random.nextInt(3) > 0) {
        pairs.slack[j] = random.nextDouble(0.5, 2);
        pairs.dual[j] = random.nextDouble(0.5, 2);
      }
    }
    return pairs;
  }

  private double[] vector(int variables) {
    return random.doubles(variables, -1, 1).toArray();
  }

  /** One bound, and its direction as Newton's method on {@code s z = target} gives it. */
  private static final class Bound {
    final int variable;
    final double sign;
    double slack;
    double dual;
    double ds;
    double dz;
    double target;

    Bound(int variable, double sign, BoundPairs pairs) {
      this.variable = variable;
      this.sign = sign;
      slack = pairs.slack[variable];
      dual = pairs.dual[variable];
    }

    double dsOf(double[] dx, double weight) {
      return ds + weight * (sign * dx[variable] - ds);
    }

    double dzOf(double[] dx, double weight) {
      return dz + weight * ((target - slack * dual - dual * dsOf(dx, 1)) / slack - dz);
    }

    double productAfter(double primalStep, double dualStep) {
      return (slack + primalStep * ds) * (dual + dualStep * dz);
    }
  }

  private static List<Bound> listed(BoundPairs lower, BoundPairs upper) {
    return IntStream.range(0, lower.slack.length)
        .boxed()
        .flatMap(j -> Stream.of(new Bound(j, 1, lower), new Bound(j, -1, upper)))
        .filter(bound -> bound.dual > 0)
        .toList();
  }

  private static void assertSums(
      double[] actual, double[] base, List<Bound> all, ToDoubleFunction<Bound> term) {
    double[] expected = base.clone();
    all.forEach(bound -> expected[bound.variable] += term.applyAsDouble(bound));
    assertThat(Vectors.squaredDistance(actual, expected)).isLessThan(1e-20);
  }

  private static void assertSum(double actual, List<Bound> all, ToDoubleFunction<Bound> term) {
    assertThat(actual).isCloseTo(all.stream().mapToDouble(term).sum(), within(1e-8));
  }

  private void improve(Bounds bounds, List<Bound> all, double[] dx, double primal, double dual) {
    double[] trial = vector(dx.length);
    double[] primalLoss = new double[Bounds.PARTS + 1];
    double[] dualLoss = new double[Bounds.PARTS + 1];
    bounds.probe(trial, primalLoss, dualLoss);
    for (int part = 0; part <= Bounds.PARTS; part++) {
      double weight = (double) part / Bounds.PARTS;
      assertLargest(primalLoss[part], all, bound -> -bound.dsOf(trial, weight) / bound.slack);
      assertLargest(dualLoss[part], all, bound -> -bound.dzOf(trial, weight) / bound.dual);
    }

    bounds.blend(trial, primal, dual);
    for (Bound bound : all) {
      bound.dz = bound.dzOf(trial, dual);
      bound.ds = bound.dsOf(trial, primal);
    }
    Arrays.setAll(dx, j -> (1 - primal) * dx[j] + primal * trial[j]);
    assertSum(bounds.products(0.3, 0.2), all, bound -> bound.productAfter(0.3, 0.2));
  }

  private static void assertLargest(double actual, List<Bound> all, ToDoubleFunction<Bound> loss) {
    assertThat(actual)
        .isCloseTo(all.stream().mapToDouble(loss).reduce(0, Math::max), within(1e-11));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 13, 2048, 20_003})
  void aWholeStepFollowsNewtonsEquations(int variables) {
    BoundPairs lower = side(variables, variables);
    BoundPairs upper = side(variables, variables / 3);
    List<Bound> all = listed(lower, upper);
    double[] cost = vector(variables);
    double[] gradient = Vectors.times(-1, cost);
    double[] result = vector(variables);
    double[] dx = new double[variables];
    try (Bounds bounds = kernels.bounds(lower, upper)) {
      assertSum(bounds.gain(cost), all, b -> b.slack * Math.max(0, b.sign * cost[b.variable]));
      bounds.findCurvature(result);
      assertSums(result, dx, all, bound -> bound.dual / bound.slack);

      for (double share : new double[] {0, 1}) {
        bounds.aimAt(0.4, share, cost, result);
        all.forEach(bound -> bound.target = 0.4 - share * bound.ds * bound.dz);
        assertSums(result, gradient, all, bound -> bound.sign * bound.target / bound.slack);
        improve(bounds, all, dx, 1, 1);
      }

      for (double weight : new double[] {0, 0.375, 1}) {
        bounds.aimAtBand(0.5, 1, 0.4, 0.1, cost, result);
        for (Bound b : all) {
          double reached = b.productAfter(0.4, 0.1);
          double pull = Math.max(0, 0.5 - reached) - Math.min(1, Math.max(0, reached - 1));
          b.target = b.slack * b.dual + b.slack * b.dz + b.dual * b.ds + pull;
        }
        assertSums(result, gradient, all, bound -> bound.sign * bound.target / bound.slack);
        improve(bounds, all, dx, weight, 1 - weight);
      }

      double[] x = cost.clone();
      bounds.move(0.1, 0.02, x);
      assertThat(Vectors.squaredDistance(x, Vectors.plus(cost, 0.1, dx))).isLessThan(1e-20);
      bounds.lift(3);
      assertSum(bounds.products(0, 0), all, bound -> bound.productAfter(0.1, 0.02) + 3);
    }
  }

  @Test
  void aBoundWithNoDualExertsNoForceButStillLimitsSteps() {
    BoundPairs lower = side(1, 1);
    double[] result = new double[1];
    double[] primalLoss = new double[Bounds.PARTS + 1];
    double[] dualLoss = new double[Bounds.PARTS + 1];
    try (Bounds bounds = kernels.bounds(lower, side(1, 0))) {
      bounds.setLowerDual(0, 0);
      bounds.lift(5);
      bounds.aimAt(7, 0, new double[] {2}, result);
      bounds.probe(new double[] {-3 * lower.slack[0]}, primalLoss, dualLoss);

      assertThat(result).containsExactly(-2);
      assertThat(primalLoss[Bounds.PARTS]).isCloseTo(3, within(1e-14));
      assertThat(dualLoss).containsOnly(0);
      bounds.setLowerDual(0, 4);
      assertThat(bounds.products(0, 0)).isEqualTo(4 * bounds.lowerSlack(0));
    }
  }

  @Test
  void refusesWrongLengths() {
    double[] three = new double[3];
    assertRefused("upper has", () -> kernels.bounds(side(3, 3), side(2, 2)));
    try (Bounds bounds = kernels.bounds(side(3, 3), side(3, 3))) {
      assertRefused("variable is", () -> bounds.setLowerDual(3, 1));
      assertRefused("force has", () -> bounds.aimAt(0, 0, three, new double[2]));
      assertRefused("primalLoss has", () -> bounds.probe(three, three, three));
      assertRefused("x has", () -> bounds.move(0, 0, new double[4]));
    }
  }
}
