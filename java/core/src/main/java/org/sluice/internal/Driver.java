package org.sluice.internal;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.sluice.Progress;
import org.sluice.SolveOptions;
import org.sluice.Status;

/**
 * Counts, reports and stops one solve, so that no method has to know of limits or interrupts.
 *
 * <p>A method calls {@link #report} at each iterate, {@link #beginIteration} before each step, and
 * {@link #poll} inside any long phase. Each throws {@link CancellationException} when the solve
 * must end, as does a cancelled kernel. The method catches it once, at the top, and returns its
 * best point under {@link #stopStatus}.
 */
public final class Driver implements AutoCloseable {
  /** Far inside the promised second, and rare enough to cost nothing. */
  private static final long WATCH_NANOS = 20_000_000;

  private final long start = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final SolveOptions options;
  private final int maxIterations;
  private int iterations;
  private @Nullable Thread watcher;
  private @Nullable Runnable cancelKernels;
  private volatile @Nullable Status stopStatus;

  /** Starts the clock. The method's own {@code iterationBudget} holds if the options set none. */
  public Driver(SolveOptions options, int iterationBudget) {
    this.options = options;
    this.maxIterations = options.maxIterations().orElse(iterationBudget);
  }

  /**
   * Has {@code cancel} called from another thread when time runs out or the caller is interrupted:
   * native code can see neither. It is never called after {@link #close}.
   */
  public synchronized void watch(Runnable cancel) {
    cancelKernels = cancel;
    watcher = new Thread(this::watchUntilClosed, "sluice-watcher");
    watcher.setDaemon(true);
    watcher.start();
  }

  private void watchUntilClosed() {
    while (true) {
      LockSupport.parkNanos(WATCH_NANOS);
      synchronized (this) {
        if (cancelKernels == null) {
          return;
        }
        if (mustStop()) {
          cancelKernels.run();
          return;
        }
      }
    }
  }

  private boolean mustStop() {
    if (stopStatus == null) {
      if (caller.isInterrupted()) {
        stop(Status.INTERRUPTED);
      } else if (options.timeLimit().isPresent()
          && elapsed().compareTo(options.timeLimit().get()) >= 0) {
        stop(Status.TIME_LIMIT);
      }
    }
    return stopStatus != null;
  }

  /** The first reason to stop is the one that is told. */
  private synchronized void stop(Status status) {
    if (stopStatus == null) {
      stopStatus = status;
    }
  }

  /** Throws if the solve must end. Any thread may call this. */
  public void poll() {
    if (mustStop()) {
      throw new CancellationException();
    }
  }

  /** Tells the listener of the current iterate; a wish to stop takes hold at the next poll. */
  public void report(double objective, double lowerBound, double infeasibility) {
    double gap = (objective - lowerBound) / Math.max(1, Math.abs(objective));
    report(objective, lowerBound, gap, infeasibility);
  }

  /** The same, for a method that has its own measure of the gap. Returns what was told. */
  public Progress report(double objective, double lowerBound, double gap, double infeasibility) {
    var progress = new Snapshot(iterations, objective, lowerBound, gap, infeasibility, elapsed());
    if (!options.listener().proceed(progress)) {
      stop(Status.CANCELLED);
    }
    return progress;
  }

  /** Counts one more iteration, or throws if the solve must end instead. */
  public void beginIteration() {
    if (!mustStop() && iterations >= maxIterations) {
      stop(Status.ITERATION_LIMIT);
    }
    poll();
    iterations++;
  }

  /** Returns why the solve was ended; rethrows {@code stop} if it wasn't this driver's doing. */
  public Status stopStatus(CancellationException stop) {
    Status status = mustStop() ? stopStatus : null;
    if (status == null) {
      throw stop;
    }
    return status;
  }

  public int iterations() {
    return iterations;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  @Override
  public synchronized void close() {
    cancelKernels = null;
    if (watcher != null) {
      LockSupport.unpark(watcher);
    }
  }

  private record Snapshot(
      int iterations,
      double objective,
      double lowerBound,
      double gap,
      double infeasibility,
      Duration elapsed)
      implements Progress {}
}
