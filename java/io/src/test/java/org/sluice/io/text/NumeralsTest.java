package org.sluice.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluice.io.DecimalMark.COMMA;
import static org.sluice.io.DecimalMark.POINT;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.io.DecimalMark;

class NumeralsTest {
  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "de-CH", "fr-FR", "sv-SE", "ru-RU", "pt-BR", "it-IT"})
  void whatJavaWritesForALocaleReadsAsJavaReadsIt(String language) throws Exception {
    var format = (DecimalFormat) NumberFormat.getInstance(Locale.forLanguageTag(language));
    DecimalMark mark =
        format.getDecimalFormatSymbols().getDecimalSeparator() == '.' ? POINT : COMMA;
    var random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      String text = format.format(random.nextGaussian() * Math.pow(10, random.nextInt(10)));
      assertThat(Numerals.parse(text, mark)).as(text).isEqualTo(format.parse(text).doubleValue());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.234       | 1.234    | 1234
          0,123       | NaN      | 0.123
          1234,567    | NaN      | 1234.567
          12,34,567.5 | 1234567.5| NaN
          1,234E+05   | NaN      | 123400
          1,5D-1      | NaN      | 0.15
          0.15+103    | 1.5e102  | NaN
          12-345      | NaN      | NaN
          1,23,4      | NaN      | NaN
          1,234 567   | NaN      | NaN
          1.2.2024    | NaN      | NaN
          ,           | NaN      | NaN
          (5)         | NaN      | NaN
          5%          | NaN      | NaN
          """)
  void groupsMustBeWhole(String text, double byPoint, double byComma) {
    assertThat(new double[] {Numerals.parse(text, POINT), Numerals.parse(text, COMMA)})
        .containsExactly(byPoint, byComma);
  }
}
