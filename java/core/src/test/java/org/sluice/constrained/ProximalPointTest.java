package org.sluice.constrained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.constrained.Cases.OPTIONS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.sluice.Minimum;
import org.sluice.Progress;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.Smooth;
import org.sluice.internal.Vectors;
import org.sluice.prox.Box;
import org.sluice.prox.ConvexSet;
import org.sluice.prox.Prox;

class ProximalPointTest {
  private static final double[] START = {3, -2, 0.5};

  private static double[] after(int iterations, Function<SolveOptions, Minimum> run) {
    return run.apply(OPTIONS.withGap(1e-14).withMaxIterations(iterations)).point();
  }

  @Test
  void theDualMethodHasTheSameIterates() {
    ProximalPoint method = ProximalPoint.create().withSteps(k -> 0.3 * k);
    for (int k = 1; k < 6; k++) {
      assertThat(after(k, options -> method.minimizeByConjugate(Box.of(3, -1, 1), START, options)))
          .containsExactly(
              after(k, options -> method.minimize(Prox.l1(1), START, options)), within(1e-14));
    }
    assertThat(
            method
                .minimizeByConjugate(Box.of(3, -1, 1), START, OPTIONS.withMaxIterations(1))
                .objective())
        .isCloseTo(4.6, within(1e-14));
  }

  @Test
  void theChaptersRatesHold() {
    List<Progress> history = new ArrayList<>();
    ProximalPoint.create()
        .withSteps(k -> 0.1)
        .minimize(Prox.huber(1), START, OPTIONS.withListener(history::add));

    assertThat(history)
        .hasSizeGreaterThan(50)
        .allMatch(
            step -> step.objective() <= Vectors.dot(START, START) / (2 * 0.1 * step.iterations()));
    assertThat(history.stream().map(step -> -step.objective()).toList()).isSorted();
    // A sharp minimum takes one step of its distance, and a square falls by 1 + the step.
    assertThat(
            after(
                1,
                options ->
                    ProximalPoint.create()
                        .withSteps(k -> Vectors.norm(START))
                        .minimize(Prox.l1(1), START, options)))
        .containsExactly(new double[3], within(0.0));
    assertThat(
            after(2, options -> ProximalPoint.create().minimize(Prox.squaredL2(1), START, options)))
        .containsExactly(Vectors.times(0.25, START), within(1e-15));
  }

  /**
   * For {@code x^2 / 2} with the distance {@code |u - x| / c}, each point within 1 / c of 0 stays.
   */
  @Test
  void aDistanceWithAKinkStallsAsTheChapterSays() {
    Surrogate kinked =
        Surrogates.of(
            x -> x[0] * x[0] / 2,
            (x, step) -> x[0] = Math.max(-1 / step, Math.min(1 / step, x[0])));

    assertThat(
            ProximalPoint.create()
                .withSteps(k -> 4)
                .minimize(kinked, new double[] {3}, OPTIONS)
                .point())
        .containsExactly(0.25);
  }

  @Test
  void aBregmanStepOfTheEntropyOnALinearFunctionIsExponential() {
    Smooth entropy =
        (x, gradient) -> {
          Arrays.setAll(gradient, j -> Math.log(x[j]));
          return Vectors.dot(x, gradient) - Arrays.stream(x).sum();
        };
    Smooth linear = Cases.affine(new double[] {1, 2, 0});
    double[] start = {0.5, 0.5};
    double[] exact = {0.5 * Math.exp(-2), 0.5 * Math.exp(-4)};

    assertThat(
            after(
                2,
                options ->
                    ProximalPoint.create()
                        .minimize(Surrogate.bregman(linear, entropy), start, options)))
        .containsExactly(exact, within(1e-8));
    assertThat(
            after(
                2,
                options ->
                    ProximalPoint.create().minimize(Surrogate.entropic(linear), start, options)))
        .containsExactly(Vectors.times(1 / (exact[0] + exact[1]), exact), within(1e-14));
    assertThat(
            ProximalPoint.create()
                .minimize(Surrogate.bregman(Cases.distanceFrom(2, -1), entropy), start, OPTIONS)
                .point())
        .containsExactly(new double[] {2, 0}, within(1e-5));
  }

  @Test
  void aSteepPushToTheEdgeDoesNotHoldTheOtherEntriesBack() {
    Smooth entropy =
        (x, gradient) -> {
          Arrays.setAll(gradient, j -> Math.log(x[j]) + 1);
          return Arrays.stream(x).map(entry -> entry > 0 ? entry * Math.log(entry) : 0).sum();
        };
    Surrogate distance = Surrogate.bregman(Cases.distanceFrom(-1, 0.3, 0.5), entropy);

    assertThat(
            ProximalPoint.create()
                .withSteps(k -> 200)
                .minimize(distance, new double[] {0.8, 0.1, 0.1}, OPTIONS.withGap(1e-9))
                .point())
        .containsExactly(new double[] {0, 0.3, 0.5}, within(1e-4));
  }

  @Test
  void entropicStepsProjectOnTheSimplexAndNeverRise() {
    double[] centre = {1.9, 0.7, -1, 1.2};
    double[] nearest = centre.clone();
    ConvexSet.simplex(2).project(nearest);
    List<Double> values = new ArrayList<>();

    Minimum found =
        ProximalPoint.create()
            .withSteps(k -> 50)
            .minimize(
                Surrogate.entropic(Cases.distanceFrom(centre)),
                new double[] {0.5, 0.5, 0.5, 0.5},
                OPTIONS.withGap(1e-8).withListener(step -> values.add(step.objective())));

    assertThat(found.point()).containsExactly(nearest, within(1e-5));
    assertThat(values).isSortedAccordingTo((a, b) -> b > a + 1e-13 ? 1 : 0);
  }

  /** The linkage data of Dempster, Laird and Rubin, whose estimate is 0.6268215. */
  @Test
  void theEmAlgorithmIsAMajorization() {
    Surrogate linkage =
        Surrogates.of(
            p -> -(125 * Math.log(2 + p[0]) + 38 * Math.log(1 - p[0]) + 34 * Math.log(p[0])),
            (p, step) -> {
              double hidden = 125 * p[0] / (2 + p[0]);
              p[0] = (hidden + 34) / (hidden + 34 + 38);
            });

    assertThat(
            ProximalPoint.create()
                .minimize(linkage, new double[] {0.5}, OPTIONS.withGap(1e-9))
                .point()[0])
        .isCloseTo(0.6268215, within(1e-7));
  }

  @Test
  void anEntropicStepThatCantBeTakenIsNoConvergence() {
    Smooth broken =
        (x, gradient) -> {
          Arrays.fill(gradient, Double.NaN);
          return 1;
        };

    Minimum found =
        ProximalPoint.create()
            .minimize(Surrogate.entropic(broken), new double[] {0.5, 0.5}, OPTIONS);

    assertThat(found.status()).isEqualTo(Status.STALLED);
  }
}
