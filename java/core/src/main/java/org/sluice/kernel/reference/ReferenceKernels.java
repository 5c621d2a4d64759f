package org.sluice.kernel.reference;

import java.util.Optional;
import org.sluice.Backend;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.NativeRuntime;

/** The kernels in pure Java, on the caller's thread. */
public final class ReferenceKernels implements Kernels {
  private final Cancellation cancellation = new Cancellation();

  @Override
  public Backend backend() {
    return Backend.JAVA;
  }

  @Override
  public Optional<NativeRuntime> nativeRuntime() {
    return Optional.empty();
  }

  @Override
  public DenseCholesky denseCholesky(int order) {
    return new ReferenceDenseCholesky(order, cancellation);
  }

  @Override
  public void cancel() {
    cancellation.cancel();
  }

  @Override
  public void close() {
    // Everything here belongs to the garbage collector.
  }
}
