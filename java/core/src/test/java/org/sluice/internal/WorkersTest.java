package org.sluice.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void runsEachTaskOnceInLoopAfterLoop(int threads) {
    try (var workers = new Workers(threads)) {
      for (int loop = 0; loop < 500; loop++) {
        int[] runs = new int[loop % 13];
        workers.run(runs.length, task -> runs[task]++);
        assertThat(Arrays.stream(runs)).allMatch(count -> count == 1);
      }
    }
  }

  /** The counts lie around the ends of the stretches that the threads take. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 8191, 8192, 8193, 50_000})
  void visitsAndSumsEachIndexOnce(int count) {
    int[] visits = new int[count];
    try (var workers = new Workers(3)) {
      workers.forEachIndex(count, i -> visits[i]++);

      assertThat(visits).isEqualTo(IntList.filled(count, 1));
      assertThat(workers.sum(count, i -> i + 1)).isEqualTo(count * (count + 1.0) / 2);
    }
  }

  @Test
  void aSumHasTheSameBitsOnAnyNumberOfThreads() {
    double[] terms = new Random(1).doubles(100_000, -1, 1).map(Math::tan).toArray();
    try (var one = new Workers(1);
        var five = new Workers(5)) {
      double alone = one.sum(terms.length, i -> terms[i]);

      assertThat(alone).isCloseTo(Arrays.stream(terms).sum(), within(1e-9));
      for (int run = 0; run < 20; run++) {
        assertThat(five.sum(terms.length, i -> terms[i])).isEqualTo(alone);
      }
    }
  }

  @Test
  void usesTheCallerAndTheRestOfItsBudgetAndEndsThemOnClosing() throws InterruptedException {
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    var together = new Phaser(3);
    try (var workers = new Workers(3)) {
      workers.run(
          12,
          task -> {
            seen.add(Thread.currentThread());
            together.arriveAndAwaitAdvance();
          });
    }
    assertThat(seen).hasSize(3).contains(Thread.currentThread());
    seen.remove(Thread.currentThread());
    for (Thread thread : seen) {
      thread.join();
    }
  }

  @Test
  void anExceptionSkipsTheTasksNotBegun() {
    List<String> begun = new ArrayList<>();
    try (var workers = new Workers(1)) {
      assertThatThrownBy(
              () ->
                  workers.forEach(
                      List.of("1", "x", "3"),
                      item -> {
                        begun.add(item);
                        assertThat(item).containsOnlyDigits();
                      }))
          .isInstanceOf(AssertionError.class);
    }
    assertThat(begun).containsExactly("1", "x");
  }

  @Test
  void anExceptionOnAnotherThreadReachesTheCallerAndSpoilsNothing() {
    Thread caller = Thread.currentThread();
    var failure = new IllegalStateException();
    var together = new Phaser(2);
    var runs = new AtomicInteger();
    try (var workers = new Workers(2)) {
      assertThatThrownBy(
              () ->
                  workers.run(
                      2,
                      task -> {
                        together.arriveAndAwaitAdvance();
                        if (!caller.equals(Thread.currentThread())) {
                          throw failure;
                        }
                      }))
          .isSameAs(failure);
      workers.run(9, task -> runs.incrementAndGet());
    }
    assertThat(runs).hasValue(9);
  }

  @Test
  void anInterruptedCallerFinishesTheLoopAndStaysInterrupted() {
    var runs = new AtomicInteger();
    try (var workers = new Workers(3)) {
      Thread.currentThread().interrupt();
      workers.run(100, task -> runs.incrementAndGet());
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(runs).hasValue(100);
  }
}
