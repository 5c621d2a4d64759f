package org.sluice.bindings;

import org.sluice.Backend;
import org.sluice.kernel.KernelProvider;
import org.sluice.kernel.Kernels;

/** The service that opens the C++ kernels. */
public final class NativeKernelProvider implements KernelProvider {
  @Override
  public Kernels open(Backend backend, int threads) {
    return new NativeKernels(backend, threads);
  }
}
