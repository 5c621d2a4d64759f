package org.sluice.kernel;

import java.util.Optional;
import org.sluice.Backend;

/**
 * One solve's access to a backend: its threads, its cancel flag, and a factory for each kernel. One
 * thread uses it at a time, but for {@link #cancel}. Close the kernels before closing this.
 */
public interface Kernels extends AutoCloseable {
  /** Returns the backend that these kernels run on; never {@link Backend#AUTO}. */
  Backend backend();

  /** Returns what the native kernels run on, or nothing for pure Java. */
  Optional<NativeRuntime> nativeRuntime();

  /** Opens a factorization for matrices of an order up to {@link DenseCholesky#MAX_ORDER}. */
  DenseCholesky denseCholesky(int order);

  /**
   * Makes the running kernel, and each long one after it, throw {@link
   * java.util.concurrent.CancellationException}. Any thread may call this.
   */
  void cancel();

  @Override
  void close();
}
