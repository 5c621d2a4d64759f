package org.sluice.kernel.reference;

/** Which calls a reference kernel may take, so that it refuses those that a native one must. */
public final class Readiness {
  private boolean factorized;
  private boolean closed;

  public void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the kernel is closed");
    }
  }

  /** A factorization that throws leaves none behind. */
  public void beginFactorization() {
    factorized = false;
  }

  public void completeFactorization() {
    factorized = true;
  }

  public void requireFactorized() {
    requireOpen();
    if (!factorized) {
      throw new IllegalStateException("this needs a completed factorization");
    }
  }

  public void close() {
    closed = true;
  }
}
