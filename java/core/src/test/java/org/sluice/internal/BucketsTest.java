package org.sluice.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

final class BucketsTest {
  @Test
  void groupsItemsInOrderAndLeavesOutNegativeKeys() {
    Buckets buckets = Buckets.of(5, new int[] {3, 1, -1, 3, 1, 0, -7});
    assertThat(buckets.starts()).containsExactly(0, 1, 3, 3, 5, 5);
    assertThat(buckets.items()).containsExactly(5, 1, 4, 0, 3);
    assertThat(buckets.item(buckets.start(3))).isEqualTo(0);
    assertThat(buckets.item(buckets.end(1) - 1)).isEqualTo(4);
  }

  @Test
  void takesKeysFromAFunction() {
    assertThat(Buckets.of(2, 5, item -> item % 2).items()).containsExactly(0, 2, 4, 1, 3);
  }

  @Test
  void needsNoKeysAndNoItems() {
    assertThat(Buckets.of(0, new int[] {-1}).starts()).containsExactly(0);
    assertThat(Buckets.of(2, new int[0]).starts()).containsExactly(0, 0, 0);
  }
}
