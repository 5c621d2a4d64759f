package org.sluice.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class SumTest {
  private static double sumOf(double... terms) {
    var sum = new Sum();
    Arrays.stream(terms).forEach(sum::add);
    return sum.value();
  }

  @Test
  void keepsSmallTermsOnEitherSideOfAHugeOne() {
    assertThat(sumOf(1, 1e100, 1, -1e100)).isEqualTo(2);
  }

  @Test
  void agreesWithExactArithmeticAloneAndInAnArray() {
    var random = new Random(1);
    double[] terms =
        random.doubles(1000, -1, 1).map(x -> Math.scalb(x, random.nextInt(30))).toArray();
    double exact =
        Arrays.stream(terms)
            .mapToObj(BigDecimal::new)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .doubleValue();
    var sums = new Sum.Array(2);
    Arrays.stream(terms).forEach(term -> sums.add(1, term));

    assertThat(sumOf(terms)).isEqualTo(exact);
    assertThat(sums.value(1)).isEqualTo(exact);
    assertThat(sums.value(0)).isZero();
  }

  @Test
  void keepsInfinityAndNaN() {
    assertThat(sumOf(1, Double.NEGATIVE_INFINITY, 1)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(sumOf(Double.MAX_VALUE, Double.MAX_VALUE)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(sumOf(1, Double.NaN, 1)).isNaN();
  }
}
