package org.sluice.prox.maps;

import org.jspecify.annotations.Nullable;
import org.sluice.Backend;
import org.sluice.kernel.Backends;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.composite.ProxKernel;
import org.sluice.kernel.reference.composite.ReferenceProx;

/** Chooses a backend's kernel, or for a short vector the reference, which needs no native call. */
public final class Dispatch {
  /** From this length on, the cheapest maps gain from a native call. */
  private static final int LONG = 128;

  public static final Dispatch AUTO = new Dispatch(Backend.AUTO);

  private final Backend backend;
  private volatile @Nullable ProxKernel kernel;

  public Dispatch(Backend backend) {
    this.backend = backend;
  }

  public ProxKernel of(double[] point) {
    if (point.length < LONG) {
      return ReferenceProx.INSTANCE;
    }
    ProxKernel known = kernel;
    if (known == null) {
      try (Kernels kernels = Backends.open(backend, 1)) {
        known = kernels.prox();
      }
      kernel = known;
    }
    return known;
  }
}
