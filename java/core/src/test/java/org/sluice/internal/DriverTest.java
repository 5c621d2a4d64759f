package org.sluice.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sluice.Progress;
import org.sluice.SolveOptions;
import org.sluice.Status;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class DriverTest {
  private static final int BUDGET = 5;

  private final SolveOptions defaults = SolveOptions.defaults();

  /** Runs a method that never converges. */
  private static Status iterate(Driver driver) {
    try {
      while (true) {
        driver.report(10, 8, 0.5);
        driver.beginIteration();
      }
    } catch (CancellationException stop) {
      return driver.stopStatus(stop);
    }
  }

  private static void assertStops(SolveOptions options, Status status, int iterations) {
    try (var driver = new Driver(options, BUDGET)) {
      assertThat(iterate(driver)).isEqualTo(status);
      assertThat(driver.iterations()).isEqualTo(iterations);
    }
  }

  @Test
  void theOptionsOverrideTheMethodsOwnBudget() {
    assertStops(defaults, Status.ITERATION_LIMIT, BUDGET);
    assertStops(defaults.withMaxIterations(0), Status.ITERATION_LIMIT, 0);
    assertStops(defaults.withMaxIterations(9), Status.ITERATION_LIMIT, 9);
  }

  @Test
  void aTimeLimitMayBeZeroOrBeyondNanoseconds() {
    assertStops(defaults.withTimeLimit(Duration.ZERO), Status.TIME_LIMIT, 0);
    assertStops(
        defaults.withTimeLimit(Duration.ofSeconds(Long.MAX_VALUE)), Status.ITERATION_LIMIT, BUDGET);
  }

  @Test
  void theListenerHearsOfEachIterateAndCanStopTheSolve() {
    List<Progress> heard = new ArrayList<>();
    assertStops(
        defaults.withListener(progress -> heard.add(progress) && progress.iterations() < 2),
        Status.CANCELLED,
        2);
    assertThat(heard).extracting(Progress::iterations).containsExactly(0, 1, 2);
    assertThat(heard).extracting(Progress::gap).containsOnly(0.2);
    assertThat(heard).extracting(Progress::infeasibility).containsOnly(0.5);
  }

  @Test
  void theWatcherCancelsTheKernelsWhenTimeRunsOut() {
    var cancelled = new CompletableFuture<Boolean>();
    try (var driver = new Driver(defaults.withTimeLimit(Duration.ofMillis(50)), BUDGET)) {
      driver.watch(() -> cancelled.complete(true));
      assertThat(cancelled.join()).isTrue();
      assertThat(driver.elapsed()).isGreaterThanOrEqualTo(Duration.ofMillis(50));
      assertThat(driver.stopStatus(new CancellationException())).isEqualTo(Status.TIME_LIMIT);
    }
  }

  @Test
  void anInterruptCancelsTheKernelsAndStaysSet() {
    var cancelled = new CompletableFuture<Boolean>();
    try (var driver = new Driver(defaults, BUDGET)) {
      driver.watch(() -> cancelled.complete(true));
      Thread.currentThread().interrupt();
      while (!cancelled.isDone()) { // As native code does, this never looks at the interrupt.
        Thread.onSpinWait();
      }
      assertThat(driver.stopStatus(assertThrows(CancellationException.class, driver::poll)))
          .isEqualTo(Status.INTERRUPTED);
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void nothingIsCancelledAfterClosing() throws InterruptedException {
    var cancelled = new CountDownLatch(1);
    var driver = new Driver(defaults.withMaxIterations(0), BUDGET);
    driver.watch(cancelled::countDown);
    driver.close();
    assertThat(iterate(driver)).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(cancelled.await(100, TimeUnit.MILLISECONDS)).isFalse();
  }

  @Test
  void aCancellationFromElsewhereIsThrownAgain() {
    var foreign = new CancellationException();
    try (var driver = new Driver(defaults, BUDGET)) {
      assertThatThrownBy(() -> driver.stopStatus(foreign)).isSameAs(foreign);
    }
  }
}
