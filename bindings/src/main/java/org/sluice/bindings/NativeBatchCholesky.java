package org.sluice.bindings;

import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.kernel.BatchCholesky;
import org.sluice.kernel.Pivots;

/** A batch of Cholesky factors, interleaved in SIMD lanes. */
@Platform(include = "lane_kernels.hpp")
final class NativeBatchCholesky implements BatchCholesky {
  @Name("sluice::jni::Batch")
  static final class Peer extends Pointer {
    Peer(NativeContext.Peer context, int order, int[] first, int[] second, int matrices) {
      allocate(context, order, first, second, matrices);
    }

    @NoDeallocator
    private native void allocate(
        @ByRef NativeContext.Peer context,
        int order,
        @Const @Span int[] first,
        @Const @Span int[] second,
        int matrices);

    @Name("factorize_as")
    native int factorize(@Const @Span double[] values, boolean laplacian);

    native void solve(@Span double[] x);
  }

  private static native void delete(Peer peer);

  private final Shape shape;
  private final Handle<Peer> handle;

  NativeBatchCholesky(NativeContext context, Shape shape) {
    this.shape = shape;
    var peer = new Peer(context.peer(), shape.order, shape.first, shape.second, shape.matrices);
    handle = context.own(peer, NativeBatchCholesky::delete);
  }

  @Override
  public int factorize(double[] values, Pivots pivots) {
    shape.checkValues(values);
    return handle.get().factorize(values, pivots == Pivots.LAPLACIAN);
  }

  @Override
  public void solve(double[] x) {
    shape.checkUnknowns(x);
    handle.get().solve(x);
  }

  @Override
  public void close() {
    handle.close();
  }
}
