package org.sluice.composite.alternating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.nonsmooth.Recorded.OPTIONS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Minimum;
import org.sluice.Progress;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.linearized.Alternation;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.linalg.LinearOperator;
import org.sluice.nonsmooth.Oracle;
import org.sluice.nonsmooth.bundle.ProximalBundle;
import org.sluice.prox.Box;
import org.sluice.prox.Prox;

class AlternatingLinearizationTest {
  private static final AlternatingLinearization METHOD = AlternatingLinearization.create();
  private static final double[] SIGNAL = new Random(1).doubles(30, -2, 2).toArray();

  /** The map of l1 plus total variation is that of l1 after that of total variation. */
  private static double[] fused() {
    double[] x = SIGNAL.clone();
    Prox.totalVariation(0.5).apply(x, 1);
    Prox.l1(0.3).apply(x, 1);
    return x;
  }

  @Test
  void theProximalPointIsAsNearAsItsGapSays() {
    for (double gap : new double[] {1e-2, 1e-4, 1e-12}) {
      Minimum found =
          METHOD.proximalPoint(
              Prox.totalVariation(0.5), Prox.l1(0.3), SIGNAL, 1, OPTIONS.withGap(gap));

      assertThat(found.status()).isEqualTo(Status.CONVERGED);
      assertThat(Vectors.squaredDistance(found.point(), fused()))
          .isLessThanOrEqualTo(found.objective() - found.lowerBound() + 1e-14);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 100})
  void thePrimalFormIsMonotoneFromAnyWeight(double weight) {
    List<Progress> heard = new ArrayList<>();

    Minimum found =
        METHOD
            .withWeight(weight)
            .minimize(
                Prox.l1(0.3),
                Prox.totalVariation(0.5).plusSquare(1, SIGNAL),
                new double[30],
                OPTIONS.withListener(heard::add));

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.point()).containsExactly(fused(), within(1e-5));
    assertThat(IntStream.range(1, heard.size()))
        .allMatch(k -> heard.get(k).objective() <= heard.get(k - 1).objective() + 1e-13);
  }

  /** Lemmas 4.1 and 4.3. */
  @Test
  void theModelPromisesEnoughAndRisesOverNullSteps() {
    Alternation run =
        AlternatingLinearization.primal(
            Box.of(30, -1, 0.5),
            Prox.totalVariation(2).plusSquare(5, SIGNAL),
            new double[30],
            0.1,
            OPTIONS);
    double lastModel = Double.NEGATIVE_INFINITY;
    int nullSteps = 0;
    for (int k = 0; k < 100; k++) {
      Alternation.Trial trial = run.trial();
      double square = run.weight() * run.distance(trial) * run.distance(trial);
      double value = run.value();

      assertThat(run.predicted(trial)).isLessThanOrEqualTo(-square + 1e-12);
      assertThat(trial.model() + square / 2).isBetween(lastModel - 1e-12, value + 1e-12);
      run.judge(trial);
      run.linearize(trial);
      lastModel = run.value() == value ? trial.model() + square / 2 : Double.NEGATIVE_INFINITY;
      nullSteps += run.value() == value ? 1 : 0;
    }
    assertThat(nullSteps).isPositive();
  }

  /** {@code |y - SIGNAL|^2 / 2}, seen through twice the identity. */
  private static final Coupling DOUBLED =
      new Coupling() {
        @Override
        public LinearOperator map() {
          return LinearOperator.square(30, (y, image) -> Arrays.setAll(image, i -> 2 * y[i]));
        }

        @Override
        public double value(double[] y) {
          return Vectors.squaredDistance(y, SIGNAL) / 2;
        }

        @Override
        public double[] minimize(double[] prices) {
          return Vectors.plus(SIGNAL, -2, prices);
        }

        @Override
        public double[] minimizeNear(double[] target, double step) {
          return Vectors.times(
              1 / (step + 4), Vectors.plus(Vectors.times(step, SIGNAL), 2, target));
        }
      };

  @Test
  void theDualFormIsThePrimalOneOnTheConjugates() {
    double[] expected = SIGNAL.clone();
    Prox.l1(0.6).apply(expected, 1);
    Prox dualOfPhi = Prox.zero().plusSquare(4, Vectors.times(0.5, SIGNAL)); // Less a constant.
    List<Progress> dual = new ArrayList<>();
    List<Progress> primal = new ArrayList<>();

    Minimum found =
        METHOD.minimizeDual(
            DOUBLED,
            Prox.l1(0.3),
            DoubleList.filled(30, 1),
            OPTIONS.withGap(1e-9).withListener(dual::add));
    METHOD.minimize(
        Box.of(30, -0.3, 0.3),
        dualOfPhi,
        DoubleList.filled(30, 1),
        OPTIONS.withGap(1e-9).withListener(primal::add));

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.point()).containsExactly(expected, within(1e-5));
    int[] descents =
        IntStream.range(1, 40)
            .filter(k -> primal.get(k + 1).objective() < primal.get(k).objective())
            .toArray();
    assertThat(descents).hasSizeGreaterThan(3);
    for (int k : descents) {
      double dualValue = Vectors.dot(SIGNAL, SIGNAL) / 2 - primal.get(k + 1).objective();
      assertThat(dual.get(k).lowerBound()).isCloseTo(dualValue, within(1e-10));
    }
  }

  /** Three stages of one decision each, which should be near a target but change little. */
  private static final double[][] TARGETS = {{0, 2, 5}, {0, 2, -1}, {0, -3, -3}, {0, -3, 1}};

  private static final double[] CHANCES = {0.4, 0.3, 0.2, 0.1};

  private static ScenarioTree tree() {
    ScenarioTree tree = ScenarioTree.ofStages(1, 1, 1);
    for (int s = 0; s < 4; s++) {
      tree =
          tree.withScenario(
              CHANCES[s], Prox.totalVariation(0.7).plusSquare(1, TARGETS[s]), s / 2, s % 2);
    }
    return tree;
  }

  /** The same by its seven nodes, for a bundle method. */
  @Test
  void bothDecompositionsSolveAScenarioTree() {
    Oracle byNodes =
        (x, g) -> {
          double value = 0;
          for (int s = 0; s < 4; s++) {
            int[] node = {0, 1 + s / 2, 3 + s};
            for (int t = 0; t < 3; t++) {
              double off = x[node[t]] - TARGETS[s][t];
              double change = x[node[t]] - x[node[Math.max(0, t - 1)]];
              value += CHANCES[s] * (off * off / 2 + 0.7 * Math.abs(change));
              g[node[t]] += CHANCES[s] * (off + 0.7 * Math.signum(change));
              g[node[Math.max(0, t - 1)]] -= CHANCES[s] * 0.7 * Math.signum(change);
            }
          }
          return value;
        };
    Minimum best = ProximalBundle.create().minimize(byNodes, new double[7], OPTIONS.withGap(1e-11));
    double[] expected =
        IntStream.of(0, 1, 3, 0, 1, 4, 0, 2, 5, 0, 2, 6)
            .mapToDouble(node -> best.point()[node])
            .toArray();

    for (Minimum found :
        List.of(METHOD.byMultipliers(tree(), 1, OPTIONS), METHOD.byPrices(tree(), 20, OPTIONS))) {
      assertThat(found.status()).isEqualTo(Status.CONVERGED);
      assertThat(found.objective()).isCloseTo(best.objective(), within(1e-5));
      assertThat(found.point()).containsExactly(expected, within(1e-3));
    }
  }

  @Test
  void scenariosThatCannotAgreeNeverConverge() {
    ScenarioTree apart =
        ScenarioTree.ofStages(1)
            .withScenario(0.5, Box.of(1, 0, 1))
            .withScenario(0.5, Box.of(1, 2, 3));
    SolveOptions options = OPTIONS.withMaxIterations(500);

    for (Minimum end :
        List.of(METHOD.byMultipliers(apart, 1, options), METHOD.byPrices(apart, 20, options))) {
      assertThat(end.status()).isIn(Status.ITERATION_LIMIT, Status.STALLED);
      assertThat(end.infeasibility()).isGreaterThan(0.1);
    }
  }

  @Test
  void refusesASecondFunctionThatIsInfiniteSomewhere() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> METHOD.minimize(Box.of(1, 0, 1), Box.of(1, 2, 3), new double[1], OPTIONS))
        .withMessageContaining("only the first may be infinite");
  }
}
