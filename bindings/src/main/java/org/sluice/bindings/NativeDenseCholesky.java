package org.sluice.bindings;

import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.CriticalRegion;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.NoException;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.internal.Vectors;
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Sizes;

/** Dense Cholesky with the factor in native memory. */
@Platform(include = "dense_factor.hpp")
final class NativeDenseCholesky implements DenseCholesky {
  @Name("sluice::jni::DenseFactor")
  static final class Peer extends Pointer {
    Peer(NativeContext.Peer context, int order) {
      allocate(context, order);
    }

    @NoDeallocator
    private native void allocate(@ByRef NativeContext.Peer context, int order);

    /** Reads the array in place. The collector waits meanwhile, so this only copies. */
    @CriticalRegion
    @NoException
    native void assign(@Const double[] lowerColumnMajor);

    native int factorize(@Const @Span double[] pivotFloor);

    native void solve(@Span double[] rhs);
  }

  private static native void delete(Peer peer);

  private final int order;
  private final Handle<Peer> handle;
  private boolean factorized;

  NativeDenseCholesky(NativeContext context, int order) {
    this.order = Sizes.requireBetween("order", order, 0, MAX_ORDER);
    this.handle = context.own(new Peer(context.peer(), order), NativeDenseCholesky::delete);
  }

  @Override
  public int factorize(double[] lowerColumnMajor, double[] pivotFloor) {
    Peer peer = handle.get();
    Vectors.requireLength("lowerColumnMajor", lowerColumnMajor, order * order);
    Vectors.requireLength("pivotFloor", pivotFloor, order);
    factorized = false;
    peer.assign(lowerColumnMajor);
    int replaced = peer.factorize(pivotFloor);
    factorized = true;
    return replaced;
  }

  @Override
  public void solve(double[] rhs) {
    Peer peer = handle.get();
    Vectors.requireLength("rhs", rhs, order);
    if (!factorized) {
      throw new IllegalStateException("solve needs a completed factorization");
    }
    peer.solve(rhs);
  }

  @Override
  public void close() {
    handle.close();
  }
}
