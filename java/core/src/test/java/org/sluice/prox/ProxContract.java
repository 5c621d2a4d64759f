package org.sluice.prox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.UnsuitableProblemException;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;

/** The properties of every proximal map, on points that are long enough to reach the backend. */
public abstract class ProxContract {
  private static final int ORDER = 13;
  private static final int N = ORDER * ORDER;
  private static final double[] SOME = new Random(1).doubles(N, -1, 1).toArray();
  private static final double[] WEIGHTS = new Random(2).ints(N, 0, 4).asDoubleStream().toArray();

  private final Backend backend;
  private final Random random = new Random(3);

  protected ProxContract(Backend backend) {
    this.backend = backend;
  }

  public static Stream<Named<Prox>> entrywise() {
    return Stream.of(
        Named.of("zero", Prox.zero()),
        Named.of("l1", Prox.l1(0.7)),
        Named.of("weighted l1", Prox.l1(WEIGHTS)),
        Named.of("squared l2", Prox.squaredL2(2)),
        Named.of("elastic net", Prox.elasticNet(0.5, 2, WEIGHTS)),
        Named.of("Huber", Prox.huber(0.3)),
        Named.of("hinge", Prox.hinge()),
        Named.of("box", Box.of(N, -0.5, 1)),
        Named.of("orthant", Box.orthant(N)),
        Named.of("scaled", Prox.hinge().times(3).ofMultiple(-0.5)),
        Named.of("translated", Prox.l1(1).translated(SOME)),
        Named.of("with a square", Prox.l1(1).plusSquare(2, SOME)),
        Named.of("conjugate", Prox.elasticNet(1, 2).conjugate()),
        Named.of("separable", Prox.separable(List.of(Prox.huber(1), Box.orthant(9)), N - 9, 9)));
  }

  public static Stream<Named<Prox>> all() {
    return Stream.concat(
        entrywise(),
        Stream.of(
            Named.of("l2", Prox.l2(5)),
            Named.of("groups", Prox.groupL2(1.5, 1, 0, 2, 7, 19, N - 29)),
            Named.of("l-infinity", Prox.lInfinity(20)),
            Named.of("total variation", Prox.totalVariation(0.8)),
            Named.of("nuclear", Prox.nuclear(2, ORDER, ORDER)),
            Named.of(
                "nuclear, tall and wide",
                Prox.separable(List.of(Prox.nuclear(2, 28, 5), Prox.nuclear(1, 1, 29)), 140, 29)),
            Named.of(
                "nuclear, wide",
                Prox.separable(List.of(Prox.nuclear(2, 4, 42), Prox.zero()), 168, 1)),
            Named.of("simplex", ConvexSet.simplex(3)),
            Named.of("l1 ball", ConvexSet.l1Ball(20)),
            Named.of("ball", ConvexSet.ball(SOME, 9)),
            Named.of("half-space", ConvexSet.halfSpace(SOME, 1)),
            Named.of(
                "affine",
                ConvexSet.affine(
                    new double[][] {SOME, WEIGHTS, Vectors.plus(SOME, 2, WEIGHTS)},
                    new double[] {1, 2, 5})),
            Named.of("second-order cone", ConvexSet.secondOrderCone()),
            Named.of("semidefinite cone", ConvexSet.semidefinite(ORDER))));
  }

  /** Small, large, or full of ties. */
  private double[] point() {
    double size = Math.pow(10, random.nextInt(-2, 2));
    double[] point =
        random.nextInt(4) == 0
            ? random.ints(N, -1, 2).asDoubleStream().toArray()
            : random.doubles(N, -size, size).toArray();
    point[0] *= random.nextInt(30);
    return point;
  }

  private double[] mapped(Prox f, double[] point, double step) {
    double[] image = point.clone();
    f.on(backend).apply(image, step);
    return image;
  }

  /** What the map takes away, over the step, is a subgradient at its end. */
  @ParameterizedTest
  @MethodSource("all")
  void isOptimalAndFirmlyNonexpansive(Prox f) {
    for (int round = 0; round < 30; round++) {
      double step = Math.pow(10, random.nextDouble(-2, 1));
      double[] v = point();
      double[] w = round % 2 == 0 ? point() : Vectors.plus(v, 1e-3, point());
      double[] p = mapped(f, v, step);
      double[] q = mapped(f, w, step);
      double[] apart = Vectors.plus(q, -1, p);
      double rise = f.on(backend).value(q) - f.on(backend).value(p);
      double slack = 1e-9 * (1 + Vectors.dot(v, v) + Vectors.dot(w, w));

      assertThat(step * rise)
          .isFinite()
          .isGreaterThanOrEqualTo(
              Vectors.dot(Vectors.plus(v, -1, p), apart)
                  + step * f.convexity() * Vectors.dot(apart, apart) / 2
                  - slack);
      assertThat(Vectors.dot(apart, apart))
          .isLessThanOrEqualTo(Vectors.dot(apart, Vectors.plus(w, -1, v)) + slack);
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void splitsAPointWithItsConjugateAndAgreesWithTheReference(Prox f) {
    for (int round = 0; round < 10; round++) {
      double[] v = point();
      double[] p = mapped(f, v, 0.5);
      double[] slope = mapped(f.conjugate(), Vectors.times(2, v), 2);
      double[] reference = v.clone();
      f.on(Backend.JAVA).apply(reference, 0.5);

      assertThat(p).containsExactly(reference, within(1e-10));
      assertThat(Vectors.plus(p, 0.5, slope)).containsExactly(v, within(1e-10));
    }
  }

  @Test
  void conjugatesAreTheKnownFunctions() {
    double[] origin = new double[N];
    List<List<Prox>> pairs =
        List.of(
            List.of(Prox.l1(0.7), Box.of(N, -0.7, 0.7)),
            List.of(Prox.l2(5), ConvexSet.ball(origin, 5)),
            List.of(Prox.lInfinity(20), ConvexSet.l1Ball(20)),
            List.of(Prox.squaredL2(4), Prox.squaredL2(0.25)),
            List.of(Prox.huber(0.3), Box.of(N, -1, 1).plusSquare(0.3, origin)),
            List.of(ConvexSet.secondOrderCone(), ConvexSet.secondOrderCone().ofMultiple(-1)));
    for (List<Prox> pair : pairs) {
      for (int round = 0; round < 20; round++) {
        Prox computed = pair.get(round % 2).conjugate();
        Prox known = pair.get(1 - round % 2);
        double[] v = point();
        double[] inside = mapped(known, v, 0.4);

        assertThat(mapped(computed, v, 0.4)).containsExactly(inside, within(1e-10));
        assertThat(computed.value(inside))
            .isCloseTo(known.value(inside), within(1e-5 * (1 + Vectors.dot(v, v))));
        assertThat(Double.isFinite(computed.value(v))).isEqualTo(Double.isFinite(known.value(v)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("entrywise")
  void eachEntryMayTakeItsOwnStep(Prox f) {
    double[] v = point();
    double[] steps = new double[N];
    Arrays.setAll(steps, i -> i % 3 == 0 ? 0.1 : 2);
    double[] mixed = v.clone();
    f.on(backend).apply(mixed, steps);

    double[][] each = {mapped(f, v, 0.1), mapped(f, v, 2)};
    assertThat(mixed)
        .containsExactly(
            IntStream.range(0, N).mapToDouble(i -> each[Math.min(1, i % 3)][i]).toArray(),
            within(1e-12));
  }

  /** The dual variables are the running sums of what is taken away. */
  @Test
  void totalVariationMeetsItsConditions() {
    for (double weight : new double[] {0, 0.01, 1, 1000}) {
      double[] v = point();
      double[] p = mapped(Prox.totalVariation(weight), v, 1);
      double sum = 0;
      for (int i = 0; i < N; i++) {
        sum += p[i] - v[i];
        double rise = i + 1 < N ? p[i + 1] - p[i] : 0;
        assertThat(Math.abs(sum)).isLessThanOrEqualTo((i + 1 < N ? weight : 0) + 1e-9);
        assertThat(sum * rise).isCloseTo(weight * Math.abs(rise), within(1e-7));
      }
    }
  }

  @Test
  void aMatrixOfRankOneShrinksAlongItself() {
    double[] matrix = new double[8 * 20];
    Arrays.setAll(matrix, at -> SOME[at / 20] * WEIGHTS[at % 20]);
    Prox nuclear = Prox.nuclear(1, 8, 20);

    assertThat(nuclear.on(backend).value(matrix)).isCloseTo(Vectors.norm(matrix), within(1e-12));
    assertThat(mapped(nuclear, matrix, Vectors.norm(matrix) / 4))
        .containsExactly(Vectors.times(0.75, matrix), within(1e-12));
  }

  @Test
  void refusesPointsThatDoNotFit() {
    double[] longer = new double[N + 1];
    for (Prox f :
        List.of(
            Prox.l1(WEIGHTS),
            Box.orthant(N),
            Prox.groupL2(1, N),
            ConvexSet.ball(SOME, 1),
            ConvexSet.semidefinite(ORDER),
            Prox.nuclear(1, 1, N))) {
      assertThatIllegalArgumentException().isThrownBy(() -> mapped(f, longer, 1));
    }
    assertRefused(
        "point[0]",
        () -> mapped(ConvexSet.semidefinite(ORDER), DoubleList.filled(N, Double.NaN), 1));
    assertRefused("step", () -> mapped(Prox.l1(1), SOME, -1));
    assertThatExceptionOfType(UnsuitableProblemException.class)
        .isThrownBy(() -> Prox.l2(1).apply(SOME.clone(), WEIGHTS));
  }
}
