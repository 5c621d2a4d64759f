package org.sluice.nonsmooth.subgradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.nonsmooth.Recorded.OPTIONS;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluice.Minimum;
import org.sluice.Status;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.Oracle;
import org.sluice.nonsmooth.TestFunction;
import org.sluice.prox.Box;
import org.sluice.prox.ConvexSet;

class FeasibilityTest {
  private static final Feasibility METHOD = Feasibility.create();

  @Test
  void twoLinesAreMetByAlternatingProjections() {
    List<ConvexSet> lines =
        List.of(
            ConvexSet.affine(new double[][] {{0, 1}}, new double[1]),
            ConvexSet.affine(new double[][] {{1, -1}}, new double[1]));

    Minimum afterSix = METHOD.intersect(lines, new double[] {8, 0}, OPTIONS.withMaxIterations(6));

    assertThat(afterSix.point()).containsExactly(new double[] {1, 0}, within(1e-12));
  }

  /** A planted matrix with half its entries hidden. */
  @Test
  void completesASemidefiniteMatrix() {
    int n = 12;
    double[][] factor = SubgradientMethodTest.gaussian(n, n, 3);
    double[] known = new double[n * n];
    Arrays.setAll(
        known,
        at ->
            (at / n + at % n) % 2 == 1 || at / n == at % n
                ? Vectors.dot(factor[at / n], factor[at % n])
                : Double.NaN);
    ConvexSet agrees = x -> Arrays.setAll(x, at -> Double.isNaN(known[at]) ? x[at] : known[at]);

    Minimum found =
        METHOD.intersect(List.of(agrees, ConvexSet.semidefinite(n)), new double[n * n], OPTIONS);

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.iterations()).isGreaterThan(3);
    assertThat(agrees.distance(found.point())).isLessThanOrEqualTo(1e-6);
    double[] rest = found.point();
    for (int k = 0;
        k < n;
        k++) { // Elimination meets no negative pivot, once the diagonal is a little raised.
      double pivot = rest[k * n + k] + 1e-5;
      assertThat(pivot).isPositive();
      for (int at = (k + 1) * n; at < n * n; at++) {
        rest[at] -= at % n > k ? rest[k * n + at / n] * rest[k * n + at % n] / pivot : 0;
      }
    }
  }

  @Test
  void aMarginMeetsInequalitiesExactlyAndSooner() {
    List<Oracle> rows =
        Arrays.stream(SubgradientMethodTest.gaussian(200, 20, 4))
            .map(row -> TestFunction.linear(-0.2, row))
            .toList();
    double[] start = DoubleList.filled(20, 5);

    Minimum plain = METHOD.satisfy(rows, start, OPTIONS);
    Minimum past = METHOD.withMargin(0.1).satisfy(rows, start, OPTIONS);

    assertThat(List.of(plain, past)).extracting(Minimum::status).containsOnly(Status.CONVERGED);
    assertThat(rows).allMatch(row -> row.evaluate(past.point(), new double[20]) <= 0);
    assertThat(past.iterations()).isLessThan(plain.iterations());
  }

  @Test
  void setsThatDoNotMeetNeverConverge() {
    List<ConvexSet> apart = List.of(Box.of(2, 0, 1), ConvexSet.ball(new double[] {5, 0}, 1));
    Minimum end = METHOD.intersect(apart, new double[2], OPTIONS.withMaxIterations(100));

    assertThat(end.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(end.infeasibility()).isGreaterThanOrEqualTo(1.5);
  }
}
