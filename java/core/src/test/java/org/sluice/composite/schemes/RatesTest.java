package org.sluice.composite.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.nonsmooth.Recorded.OPTIONS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sluice.Minimum;
import org.sluice.Progress;
import org.sluice.Status;
import org.sluice.composite.CompositeMethod;
import org.sluice.composite.PlantedLasso;
import org.sluice.composite.Smooth;
import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Parts;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;
import org.sluice.composite.gradient.Acgm;
import org.sluice.composite.gradient.CompositeGradient;
import org.sluice.composite.gradient.GradientProjection;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;
import org.sluice.linalg.DenseMatrix;
import org.sluice.prox.Prox;

/** The papers' inequalities, along runs on a planted lasso and on a strongly convex one. */
class RatesTest {
  private static final int STEPS = 300;
  private static final PlantedLasso WIDE = new PlantedLasso(60, 30, 8, 2);
  private static final double LIPSCHITZ = WIDE.lipschitz();
  private static final double SQUARED_RADIUS = Vectors.dot(WIDE.minimizer, WIDE.minimizer);
  private static final double LOW = Arrays.stream(WIDE.squares).max().orElseThrow();

  /** A square about the minimizer adds convexity, and leaves the minimum. */
  private static final double MU = LIPSCHITZ / 400;

  private static final Smooth LOSS = Smooth.leastSquares(WIDE.matrix, WIDE.targets);
  private static final Prox CONVEX_PENALTY = Prox.l1(1).plusSquare(MU, WIDE.minimizer);
  private static final Smooth CONVEX_LOSS =
      (x, g) -> {
        double value = LOSS.evaluate(x, g);
        Vectors.add(g, MU, Vectors.plus(x, -1, WIDE.minimizer));
        return value + MU * Vectors.squaredDistance(x, WIDE.minimizer) / 2;
      };

  private final Session session = new Session(OPTIONS, 0);

  @AfterEach
  void closeSession() {
    session.close();
  }

  private Landscape landscape(Smooth smooth, double convexity, Prox simple) {
    return new Landscape(new Parts(smooth, simple, convexity, new double[0]), smooth, session, 60);
  }

  private List<Move> moves(CompositeMethod method, Landscape landscape) {
    Scheme.Stepper stepper =
        Scheme.OF_METHOD.apply(method).begin(landscape, landscape.start(WIDE.start()));
    return Stream.generate(stepper::next).limit(STEPS).toList();
  }

  private List<Move> moves(CompositeMethod method) {
    return moves(method, landscape(LOSS, 0, Prox.l1(1)));
  }

  private static double gap(Move move) {
    return move.to().objective() - WIDE.minimum;
  }

  /** The best gap after k iterations is within a bound, or within rounding. */
  private static void assertRate(List<Move> moves, IntToDoubleFunction bound, boolean ofTheBest) {
    double best = Double.POSITIVE_INFINITY;
    for (int k = 1; k <= moves.size(); k++) {
      best = Math.min(ofTheBest ? best : Double.POSITIVE_INFINITY, gap(moves.get(k - 1)));
      assertThat(best).as("after " + k).isLessThanOrEqualTo(bound.applyAsDouble(k) + 1e-13);
    }
  }

  @Test
  void thePrimalAndDualMethodsHaveTheRateOneOverK() {
    List<Move> primal = moves(CompositeGradient.primal().withLipschitz(LOW));
    List<Move> dual = moves(CompositeGradient.dual().withLipschitz(LOW));

    assertRate(primal, k -> LIPSCHITZ * SQUARED_RADIUS / k, false);
    assertRate(dual, k -> LIPSCHITZ * SQUARED_RADIUS / k, true);
    assertRate(
        dual,
        k ->
            SQUARED_RADIUS
                / 2
                / dual.stream().limit(k).mapToDouble(move -> 1 / move.lipschitz()).sum(),
        true);
    assertThat(primal)
        .allMatch(move -> gap(move) <= move.from().objective() - WIDE.minimum + 1e-14);
    assertThat(Stream.concat(primal.stream(), dual.stream()))
        .allMatch(move -> move.lipschitz() >= LOW && move.lipschitz() <= 2 * LIPSCHITZ);
  }

  @Test
  void theAcceleratedMethodObeysItsWeights() {
    Landscape landscape = landscape(LOSS, 0, Prox.l1(1));
    var method = new Accelerated(landscape, landscape.start(WIDE.start()), LOW, 0, 0);
    for (int k = 1; k <= STEPS; k++) {
      assertThat(gap(method.next())).isLessThanOrEqualTo(SQUARED_RADIUS / (2 * method.weight()));
      assertThat(method.weight()).isGreaterThanOrEqualTo(k * k / (4 * LIPSCHITZ));
    }
  }

  @Test
  void convexityOfEitherFunctionGivesALinearRate() {
    for (Landscape convex :
        List.of(landscape(LOSS, 0, CONVEX_PENALTY), landscape(CONVEX_LOSS, MU, Prox.l1(1)))) {
      double upper = 2 * (LIPSCHITZ + MU);
      assertRate(
          moves(CompositeGradient.accelerated().withLipschitz(LOW), convex),
          k -> upper / 2 * SQUARED_RADIUS * Math.pow(1 + Math.sqrt(MU / (2 * upper)), -2 * (k - 1)),
          false);
      assertRate(
          moves(Acgm.create().withLipschitz(LOW), convex),
          k -> upper / 2 * SQUARED_RADIUS * Math.pow(1 - Math.sqrt(MU / (upper + MU)), k - 1),
          false);
      double first = convex.start(WIDE.start()).objective() - WIDE.minimum;
      double period = Math.ceil(2 * Math.sqrt(upper / MU));
      assertRate(
          moves(CompositeGradient.restarted().withLipschitz(LOW), convex),
          k -> k < period ? upper * SQUARED_RADIUS : first * Math.pow(2, -Math.floor(k / period)),
          true);
    }
  }

  @Test
  void guessingTheConvexityBeatsIgnoringIt() {
    Landscape unknown = landscape(CONVEX_LOSS, 0, Prox.l1(1));

    assertThat(moves(CompositeGradient.guessingConvexity(), unknown).get(150).slope())
        .isLessThan(moves(CompositeGradient.accelerated(), unknown).get(150).slope() / 100);
  }

  @Test
  void acgmsTwoFormsCoincideAndItsEnergyFalls() {
    for (Landscape landscape :
        List.of(
            landscape(LOSS, 0, Prox.l1(1)),
            landscape(LOSS, 0, CONVEX_PENALTY),
            landscape(CONVEX_LOSS, MU, CONVEX_PENALTY))) {
      Point start = landscape.start(WIDE.start());
      var extrapolated = new AcgmExtrapolated(landscape, start, 10 * LIPSCHITZ, AcgmRule.DEFAULT);
      var estimating = new AcgmEstimating(landscape, start, 10 * LIPSCHITZ, AcgmRule.DEFAULT);
      double mu = landscape.convexity + landscape.simple.convexity();
      double energy = SQUARED_RADIUS / 2;
      for (int k = 1; k <= 100; k++) {
        Move move = estimating.next();
        double gamma = 1 / (1 - mu * estimating.weight());
        double next =
            gamma
                * (estimating.weight() * gap(move)
                    + Vectors.squaredDistance(estimating.vertex().x, WIDE.minimizer) / 2);

        assertThat(extrapolated.next().to().x).containsExactly(move.to().x, within(1e-11));
        assertThat(next).isLessThanOrEqualTo(energy + 1e-12 * gamma);
        assertThat(gamma * estimating.weight())
            .isGreaterThanOrEqualTo((k + 1) * (k + 1) / (40 * LIPSCHITZ));
        energy = next;
      }
    }
  }

  @Test
  void aFixedConstantMakesAcgmFista() {
    List<Move> fista = moves(GradientProjection.fista().withStep(1 / LIPSCHITZ));

    assertThat(moves(Acgm.fixed(LIPSCHITZ)).get(STEPS - 1).to().x)
        .containsExactly(fista.get(STEPS - 1).to().x, within(1e-11));
    assertRate(fista, k -> 2 * LIPSCHITZ * SQUARED_RADIUS / ((k + 1) * (k + 1)), false);
  }

  @Test
  void theClassicalStepsHaveTheirRates() {
    List<Move> plain = moves(GradientProjection.create().withStep(1 / LIPSCHITZ));

    assertRate(plain, k -> LIPSCHITZ * SQUARED_RADIUS / (2 * k), false);
    assertRate(
        moves(GradientProjection.optimallyExtrapolated().withStep(1 / LIPSCHITZ)),
        k -> 2 * LIPSCHITZ * SQUARED_RADIUS / ((k + 1) * (k + 1)),
        false);
    assertThat(gap(moves(GradientProjection.heavyBall(1 / LIPSCHITZ, 0.8)).get(STEPS - 1)))
        .isLessThan(gap(plain.get(STEPS - 1)) / 100);
  }

  /** Bertsekas's example: far from its minimum, the Huber function has a constant slope. */
  @Test
  void theHeavyBallLengthensItsStepsOnAConstantSlope() {
    Smooth huber =
        Smooth.smoothed(Prox.l1(1), DenseMatrix.fromRows(new double[] {1}), new double[1], 1);
    List<Progress> heard = new ArrayList<>();

    Minimum found =
        GradientProjection.heavyBall(1, 0.5)
            .minimize(huber, Prox.zero(), new double[] {100}, OPTIONS.withListener(heard::add));

    assertThat(heard.get(30).objective() - heard.get(31).objective()).isCloseTo(2, within(1e-6));
    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.point()[0]).isCloseTo(0, within(1e-5));
  }
}
