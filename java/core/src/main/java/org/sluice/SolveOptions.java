package org.sluice;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The accuracy, limits and resources of a solve. Immutable: each {@code with} makes a copy. */
public final class SolveOptions {
  private static final int MOST_THREADS = 1024;

  private final double gap;
  private final @Nullable Duration timeLimit;
  private final OptionalInt maxIterations;
  private final int threads;
  private final Backend backend;
  private final Progress.Listener listener;

  private SolveOptions(
      double gap,
      @Nullable Duration timeLimit,
      OptionalInt maxIterations,
      int threads,
      Backend backend,
      Progress.Listener listener) {
    this.gap = gap;
    this.timeLimit = timeLimit;
    this.maxIterations = maxIterations;
    this.threads = threads;
    this.backend = backend;
    this.listener = listener;
  }

  /** Returns a gap of 1e-6, no limits, a thread for each processor, and {@link Backend#AUTO}. */
  public static SolveOptions defaults() {
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    return new SolveOptions(1e-6, null, OptionalInt.empty(), threads, Backend.AUTO, any -> true);
  }

  /**
   * Sets the relative gap, between 0 and 1, at which a solve is optimal. It also bounds {@link
   * Result#infeasibility} and {@link Result#dualInfeasibility}, though never below 1e-9. A method
   * that has no lower bound says what it compares with the gap instead.
   */
  public SolveOptions withGap(double gap) {
    if (!(gap > 0 && gap < 1)) {
      throw new IllegalArgumentException("gap must be above 0 and below 1, but is " + gap);
    }
    return new SolveOptions(gap, timeLimit, maxIterations, threads, backend, listener);
  }

  /**
   * Sets the time by the clock, at least 0, after which a solve ends as {@link Status#TIME_LIMIT}.
   * It counts from the start of each solve, which returns within about a second more.
   */
  public SolveOptions withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative()) {
      throw new IllegalArgumentException("timeLimit must not be negative, but is " + timeLimit);
    }
    return new SolveOptions(gap, timeLimit, maxIterations, threads, backend, listener);
  }

  /**
   * Sets the number of iterations, at least 0, after which a solve ends as {@link
   * Status#ITERATION_LIMIT}. It replaces the method's own limit.
   */
  public SolveOptions withMaxIterations(int maxIterations) {
    if (maxIterations < 0) {
      throw new IllegalArgumentException(
          "maxIterations must not be negative, but is " + maxIterations);
    }
    return new SolveOptions(
        gap, timeLimit, OptionalInt.of(maxIterations), threads, backend, listener);
  }

  /**
   * Sets how many threads, from 1 to 1,024, may compute at once, in Java and in the kernels
   * together. The same input, options and thread count give the same bits.
   */
  public SolveOptions withThreads(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "threads must be from 1 to " + MOST_THREADS + ", but is " + threads);
    }
    return new SolveOptions(gap, timeLimit, maxIterations, threads, backend, listener);
  }

  /**
   * Sets where the kernels run. A solve that needs a named backend and can't load it throws {@link
   * BackendUnavailableException}.
   */
  public SolveOptions withBackend(Backend backend) {
    return new SolveOptions(
        gap, timeLimit, maxIterations, threads, requireNonNull(backend, "backend"), listener);
  }

  /** Sets the listener that hears of each iteration and may stop the solve. */
  public SolveOptions withListener(Progress.Listener listener) {
    return new SolveOptions(
        gap, timeLimit, maxIterations, threads, backend, requireNonNull(listener, "listener"));
  }

  /** Returns the relative gap at which a solve is optimal. */
  public double gap() {
    return gap;
  }

  /** Returns the time limit, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the iteration limit; without one, each method has a budget of its own. */
  public OptionalInt maxIterations() {
    return maxIterations;
  }

  /** Returns the thread budget. */
  public int threads() {
    return threads;
  }

  /** Returns the backend asked for. */
  public Backend backend() {
    return backend;
  }

  /** Returns the listener; the default one does nothing. */
  public Progress.Listener listener() {
    return listener;
  }
}
