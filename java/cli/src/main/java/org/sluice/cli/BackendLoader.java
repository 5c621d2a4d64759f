package org.sluice.cli;

import java.io.InterruptedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.sluice.Backend;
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

  @Override
  public BackendInfo call() {
    try {
      return BackendInfo.of(backend);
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
