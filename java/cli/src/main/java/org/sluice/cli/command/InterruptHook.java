package org.sluice.cli.command;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sluice.cli.display.Console;

/** Turns Ctrl-C or a termination signal into an interrupt, and lets the command end by itself. */
public final class InterruptHook extends Thread {
  public static final String NO_RESULT = "interrupted before there was a result";

  /** What a signal does to a command. */
  enum Stage {
    /** It has nothing to lose, and may be blocked in a read: it gets a moment to tidy up. */
    READING,
    /** It is interrupted, and goes on to write its best result. */
    SOLVING,
    /** It is left to finish. */
    WRITING
  }

  private static final long TIDYING_MILLIS = 500;

  /** Null where commands run inside another program, as in tests. */
  private static volatile @Nullable InterruptHook installed;

  private final Thread command = Thread.currentThread();
  private final Console console;
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile Stage stage = Stage.READING;
  private volatile int code = ExitCode.STOPPED;

  private InterruptHook(Console console) {
    this.console = console;
  }

  /** Guards the calling thread's command until {@link #finish}. */
  public static InterruptHook install(Console console) {
    var hook = new InterruptHook(console);
    installed = hook;
    Runtime.getRuntime().addShutdownHook(hook);
    return hook;
  }

  static synchronized void enter(Stage stage) {
    InterruptHook hook = installed;
    if (hook != null) {
      hook.stage = stage;
    }
    if (stage == Stage.WRITING) {
      Thread.interrupted(); // It has had its effect.
    }
  }

  public void finish(int exitCode) {
    code = exitCode;
    finished.countDown();
  }

  @Override
  public void run() {
    if (finished.getCount() == 0) {
      return;
    }
    synchronized (InterruptHook.class) {
      if (stage != Stage.WRITING) {
        command.interrupt();
      }
    }
    try {
      if (!finished.await(TIDYING_MILLIS, TimeUnit.MILLISECONDS) && stage == Stage.READING) {
        console.problem(NO_RESULT);
      } else {
        finished.await();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    // Otherwise the exit code would be that of the signal.
    Runtime.getRuntime().halt(code);
  }
}
