package org.sluice.kernel;

import java.util.concurrent.CancellationException;

/** The cancel flag that the reference kernels poll. */
public final class Cancellation {
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
  }

  /** Throws once {@link #cancel} has been called. */
  public void poll() {
    if (cancelled) {
      throw new CancellationException();
    }
  }
}
