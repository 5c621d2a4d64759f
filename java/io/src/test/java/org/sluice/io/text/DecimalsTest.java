package org.sluice.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Test
  void decimalsOfAnyLengthAreRoundedAsTheJdkRoundsThem() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50_000; trial++) {
      long digits = random.nextLong() >> random.nextInt(64);
      String text = BigDecimal.valueOf(digits, random.nextInt(20)).toPlainString();
      assertThat(Decimals.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
    }
  }

  @Test
  void everyDoubleComesBackFromItsText() {
    new Random(2)
        .longs(20_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(Decimals.parse(Decimals.format(value))).isEqualTo(value));
  }

  @ParameterizedTest
  @CsvSource({"1., 1", "-.5, -0.5", "+2, 2", "1.5D+2, 150", "1e-2, 0.01", "-Inf, -Infinity"})
  void theUsualSpellingsAreRead(String text, double value) {
    assertThat(Decimals.parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "1,5", "1.2.3", "1e", "1d", "2f", "0x10", "NaN", "1-2"})
  void otherTextIsNoNumber(String text) {
    assertThat(Decimals.parse(text)).isNaN();
  }
}
