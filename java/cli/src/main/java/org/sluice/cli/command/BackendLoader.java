package org.sluice.cli.command;

import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.sluice.Backend;
import org.sluice.cli.flags.UsageException;
import org.sluice.linalg.BackendInfo;

/** Loads a backend on a thread of its own, while the instance is read. */
final class BackendLoader implements Callable<BackendInfo> {
  private final Backend backend;
  private final FutureTask<BackendInfo> task = new FutureTask<>(this);

  private BackendLoader(Backend backend) {
    this.backend = backend;
  }

  static BackendLoader start(Backend backend) {
    BackendLoader loader = new BackendLoader(backend);
    Thread thread = new Thread(loader.task, "sluice-load-backend");
    thread.setDaemon(true);
    thread.start();
    return loader;
  }

  /**
   * Starts on the default backend if the arguments can only mean a solve with it. Parsing them
   * takes about as long as loading and leaves a processor idle, which reading does not.
   */
  static void anticipate(String... args) {
    boolean wanted =
        args.length > 1 && List.of("solve", "assign", "bound", "fit").contains(args[0]);
    for (String arg : args) {
      wanted &= !arg.startsWith("--backend") && !arg.equals("-h") && !arg.equals("--help");
    }
    if (wanted) {
      start(Backend.AUTO);
    }
  }

  @Override
  public BackendInfo call() {
    try {
      // One loader at a time, so that a fallback's warning is out before any solve starts.
      synchronized (BackendLoader.class) {
        return BackendInfo.of(backend);
      }
    } catch (IllegalArgumentException badEnvironment) {
      throw new UsageException(String.valueOf(badEnvironment.getMessage()));
    }
  }

  /** Waits for the backend, and throws what loading it threw. */
  BackendInfo await() throws InterruptedIOException {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while loading the backend");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
