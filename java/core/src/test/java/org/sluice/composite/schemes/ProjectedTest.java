package org.sluice.composite.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluice.nonsmooth.Recorded.OPTIONS;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.Smooth;
import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Parts;
import org.sluice.composite.gradient.OptimalProjectedGradient;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;
import org.sluice.prox.Box;

/** The box quadratics of section 4 of Gonzaga, Karas and Rossetto's paper, whose minimum is 0. */
class ProjectedTest {
  private static final int N = 200;

  private static final class BoxQuadratic implements Smooth {
    final double[] upper;
    final double[] minimizer;
    final double[] start = new double[N];
    final Box box;
    private final double[] multipliers = new double[N];
    private final double[] eigenvalues;
    private final double[] mirror;

    BoxQuadratic(double least, double greatest) {
      var random = new Random(5);
      upper = random.doubles(N).toArray();
      box = Box.of(new double[N], upper);
      minimizer = random.doubles(N, -0.5, 1).toArray();
      box.project(minimizer);
      Arrays.setAll(
          multipliers,
          i ->
              random.nextInt(2)
                  * random.nextDouble()
                  * (minimizer[i] == 0 ? 1 : minimizer[i] == upper[i] ? -1 : 0));
      Arrays.setAll(start, i -> random.nextDouble() * upper[i]);
      eigenvalues = random.doubles(N, least, greatest).toArray();
      Arrays.fill(eigenvalues, 0, N / 5, least);
      double[] normal = random.doubles(N, -1, 1).toArray();
      mirror = Vectors.times(1 / Vectors.norm(normal), normal);
    }

    private double[] reflected(double[] x) {
      return Vectors.plus(x, -2 * Vectors.dot(x, mirror), mirror);
    }

    @Override
    public double evaluate(double[] x, double[] g) {
      assertThat(box.distance(x)).as("every point is feasible").isLessThan(1e-15);
      double[] offset = Vectors.plus(x, -1, minimizer);
      double[] product = reflected(Vectors.products(eigenvalues, reflected(offset)));
      Arrays.setAll(g, i -> multipliers[i] + product[i]);
      return Vectors.dot(offset, multipliers) + Vectors.dot(offset, product) / 2;
    }
  }

  /** Their (2.11) and theorem 2.6; with no tests of the steps too. */
  @ParameterizedTest
  @CsvSource({"1, 100, 1", "1, 1e4, 1", "0, 1e4, 1", "1, 1e3, 0"})
  void algorithm1HasItsRateAtEveryIteration(double mu, double lipschitz, int trials) {
    var f = new BoxQuadratic(mu, lipschitz);
    try (var session = new Session(OPTIONS, 0)) {
      var landscape = new Landscape(new Parts(f, f.box, mu, new double[0]), f, session, N);
      double first = 3 * lipschitz;
      var method = new Projected(landscape, landscape.start(f.start), first, 0, trials);
      double energy = f.value(f.start) + first / 2 * Vectors.squaredDistance(f.start, f.minimizer);
      for (int k = 1; k <= 400; k++) {
        Move move = method.next();

        assertThat(move.lipschitz()).isLessThanOrEqualTo(first);
        assertThat(method.gamma() - mu)
            .isLessThanOrEqualTo(
                1e-14
                    + Math.min(
                        4 * first / (k * k),
                        Math.pow(1 - Math.sqrt(mu / first), k) * (first - mu)));
        assertThat(move.to().objective())
            .isLessThanOrEqualTo(1e-12 + (method.gamma() - mu) / (first - mu) * energy);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 100", "1, 1e4", "0, 1e4"})
  void algorithm2HasItsRateAndOnlyLowersItsGuess(double mu, double lipschitz) {
    var f = new BoxQuadratic(mu, lipschitz);
    try (var session = new Session(OPTIONS, 0)) {
      var landscape = new Landscape(new Parts(f, f.box, 0, new double[0]), f, session, N);
      double first = 3 * lipschitz;
      var method = new Projected(landscape, landscape.start(f.start), first, 0.01, 4);
      double energy = f.value(f.start) + first / 2 * Vectors.dot(f.upper, f.upper);
      for (int k = 1; k <= 400; k++) {
        double guess = method.mu();

        assertThat(method.next().to().objective())
            .isLessThanOrEqualTo(4 * 1.1 * 1.1 * energy / (0.01 * k * k));
        assertThat(method.mu()).isBetween(0.0, guess);
      }
    }
  }

  @Test
  void guessingTheConvexityTakesFewerIterations() {
    var f = new BoxQuadratic(1, 1e3);
    SolveOptions options = OPTIONS.withGap(1e-8);

    Minimum plain =
        OptimalProjectedGradient.create().withLipschitz(3e3).minimize(f, f.box, f.start, options);
    Minimum adaptive =
        OptimalProjectedGradient.adaptive().withLipschitz(3e3).minimize(f, f.box, f.start, options);
    Minimum trusting = OptimalProjectedGradient.shortStep(1e3).minimize(f, f.box, f.start, options);

    assertThat(List.of(plain, adaptive, trusting))
        .allMatch(found -> found.status() == Status.CONVERGED && found.objective() < 1e-12);
    assertThat(adaptive.iterations()).isLessThan(plain.iterations() / 2);
  }
}
