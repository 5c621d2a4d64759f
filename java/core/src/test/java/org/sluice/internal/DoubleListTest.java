package org.sluice.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class DoubleListTest {
  private static DoubleList listOf(double... values) {
    var list = new DoubleList();
    Arrays.stream(values).forEach(list::add);
    return list;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 17, 100})
  void keepsItsValuesHoweverLongTheyAreAlike(int alike) {
    double[] values = IntStream.range(0, 100).mapToDouble(i -> i < alike ? 0.5 : i).toArray();
    DoubleList list = listOf(values);
    assertThat(list.toArray()).isEqualTo(values);
    assertThat(IntStream.range(0, list.size()).mapToDouble(list::get).toArray()).isEqualTo(values);
  }

  @Test
  void settingChangesOneValue() {
    DoubleList list = listOf(4, 4, 4);
    list.set(1, Double.NaN);
    assertThat(list.toArray()).isEqualTo(new double[] {4, Double.NaN, 4});
  }

  @Test
  void aSelectionIsAListOfItsOwn() {
    DoubleList list = listOf(1, 2, 3);
    DoubleList selected = list.select(new int[] {2, 2, 0});
    list.set(2, 9);
    selected.add(5);
    DoubleList empty = list.select(new int[0]);
    empty.add(6);

    assertThat(selected.toArray()).containsExactly(3, 3, 1, 5);
    assertThat(empty.toArray()).containsExactly(6);
    assertThat(listOf(7, 7).select(new int[] {1}).toArray()).containsExactly(7);
  }

  @Test
  void refusesToReadPastItsEnd() {
    assertThatIndexOutOfBoundsException().isThrownBy(() -> listOf(1, 1).get(2));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> listOf(1, 2).get(2));
  }

  @Test
  void refusesToWritePastItsEnd() {
    assertThatIndexOutOfBoundsException().isThrownBy(() -> listOf(1, 2).set(2, 3));
  }
}
