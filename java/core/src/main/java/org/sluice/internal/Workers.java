package org.sluice.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The Java threads of one solve. They take turns with the kernels' threads, so the two share one
 * budget. One thread at a time may call; it takes part in the work, and others start when needed.
 */
public final class Workers implements AutoCloseable {
  /** Loops often follow each other within this time, and waking a thread takes about as long. */
  private static final long SPIN_NANOS = 50_000;

  /** The indices of one task, which repay waking a thread. */
  private static final int STRETCH = 8192;

  private final int threads;
  private final List<Thread> helpers = new ArrayList<>();
  private volatile @Nullable Loop current;
  private volatile boolean closed;

  public Workers(int threads) {
    this.threads = threads;
  }

  public int threads() {
    return threads;
  }

  /** In parallel: {@code items.forEach(body)}. */
  public <T> void forEach(List<T> items, Consumer<T> body) {
    run(items.size(), task -> body.accept(items.get(task)));
  }

  /** In parallel, for a body that takes nanoseconds: {@code for (i < count) body.accept(i)}. */
  public void forEachIndex(int count, IntConsumer body) {
    run(
        stretches(count),
        stretch -> {
          for (int i = stretch * STRETCH, end = endOf(stretch, count); i < end; i++) {
            body.accept(i);
          }
        });
  }

  /** In parallel, and whatever the threads: {@code for (i < count) sum += term(i)}. */
  public double sum(int count, IntToDoubleFunction term) {
    double[] sums = new double[stretches(count)];
    run(
        sums.length,
        stretch -> {
          double sum = 0;
          for (int i = stretch * STRETCH, end = endOf(stretch, count); i < end; i++) {
            sum += term.applyAsDouble(i);
          }
          sums[stretch] = sum;
        });
    return Arrays.stream(sums).sum();
  }

  private static int stretches(int count) {
    return (int) ((count + STRETCH - 1L) / STRETCH);
  }

  private static int endOf(int stretch, int count) {
    return (int) Math.min(count, (stretch + 1L) * STRETCH);
  }

  /**
   * In parallel: {@code for (int task = 0; task < tasks; task++) body.accept(task)}. An exception
   * skips the tasks not yet begun, and is thrown again here.
   */
  public void run(int tasks, IntConsumer body) {
    var loop = new Loop(tasks, body);
    int wanted = Math.min(threads, tasks) - 1;
    while (helpers.size() < wanted) {
      var helper = new Thread(this::help, "sluice-worker");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    current = loop;
    for (int i = 0; i < wanted; i++) {
      LockSupport.unpark(helpers.get(i));
    }
    loop.work();
    for (long since = System.nanoTime(); loop.unfinished.get() > 0; ) {
      pause(since);
    }
    current = null;
    if (loop.failure.get() instanceof Error error) {
      throw error;
    } else if (loop.failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void help() {
    for (long since = System.nanoTime(); !closed; ) {
      Loop loop = current;
      if (loop != null && loop.next.get() < loop.tasks) {
        loop.work();
        since = System.nanoTime();
      } else {
        pause(since);
      }
    }
  }

  private static void pause(long since) {
    if (System.nanoTime() - since < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      LockSupport.park();
    }
  }

  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  private static final class Loop {
    final Thread caller = Thread.currentThread();
    final int tasks;
    final IntConsumer body;
    final AtomicInteger next = new AtomicInteger();
    final AtomicInteger unfinished;
    final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Loop(int tasks, IntConsumer body) {
      this.tasks = tasks;
      this.body = body;
      unfinished = new AtomicInteger(tasks);
    }

    void work() {
      for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            body.accept(task);
          }
        } catch (RuntimeException | Error thrown) {
          failure.compareAndSet(null, thrown);
        }
        if (unfinished.decrementAndGet() == 0 && !caller.equals(Thread.currentThread())) {
          LockSupport.unpark(caller);
        }
      }
    }
  }
}
