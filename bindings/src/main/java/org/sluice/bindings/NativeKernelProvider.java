package org.sluice.bindings;

import org.sluice.Backend;
import org.sluice.BackendUnavailableException;
import org.sluice.kernel.KernelProvider;
import org.sluice.kernel.Kernels;

/** The service that opens the C++ kernels. */
public final class NativeKernelProvider implements KernelProvider {
  @Override
  public Kernels open(Backend backend, int threads) {
    if (backend != Backend.OPENBLAS) {
      throw new BackendUnavailableException(
          "the " + backend + " backend is not part of this build; OPENBLAS and JAVA are", null);
    }
    return new NativeKernels(backend, NativeLoader.load(), threads);
  }
}
