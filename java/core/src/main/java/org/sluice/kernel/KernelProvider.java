package org.sluice.kernel;

import org.sluice.Backend;

/** The service through which the native kernels are found. */
public interface KernelProvider {
  /**
   * Opens kernels that compute on at most {@code threads} threads.
   *
   * @throws org.sluice.BackendUnavailableException if the backend can't be loaded
   */
  Kernels open(Backend backend, int threads);
}
