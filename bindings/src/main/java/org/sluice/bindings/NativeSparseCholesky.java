package org.sluice.bindings;

import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.Pattern;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.SparseCholeskyKernel;

/** Supernodal sparse Cholesky with the analysis and the factor in native memory. */
@Platform(include = "sparse_kernels.hpp")
final class NativeSparseCholesky implements SparseCholeskyKernel {
  @Name("sluice::SparseCholesky")
  static final class Peer extends Pointer {
    Peer(
        NativeContext.Peer context,
        int order,
        int[] rows,
        int[] columns,
        Ordering ordering,
        double factorizations,
        int negatives,
        int[] border) {
      allocate(
          context,
          order,
          rows,
          columns,
          NativeOrdering.code(ordering),
          factorizations,
          negatives,
          border);
    }

    @NoDeallocator
    private native void allocate(
        @ByRef NativeContext.Peer context,
        int order,
        @Const @Span int[] rows,
        @Const @Span int[] columns,
        @Cast("sluice::Ordering") int ordering,
        double factorizations,
        int negatives,
        @Const @Span int[] border);

    native long nonzeros();

    native double flops();

    native int factorize(@Const @Span double[] values, double pivotTolerance);

    native void solve(@Span double[] rhs);
  }

  private static native void delete(Peer peer);

  @Name("sluice::jni::copy_replaced_pivots")
  private static native void copyReplacedPivots(@ByRef Peer peer, @Span int[] unknowns);

  private final int order;
  private final int entries;
  private final Handle<Peer> handle;

  NativeSparseCholesky(
      NativeContext context,
      int order,
      int[] rows,
      int[] columns,
      Ordering ordering,
      double factorizations,
      int negatives,
      int[] border) {
    Pattern.checkEdges(order, rows, columns);
    Sizes.requireBetween("negatives", negatives, 0, order);
    Sizes.requireIndices("border", border, border.length, order);
    this.order = order;
    this.entries = rows.length;
    Peer peer =
        new Peer(context.peer(), order, rows, columns, ordering, factorizations, negatives, border);
    this.handle = context.own(peer, NativeSparseCholesky::delete);
  }

  @Override
  public long nonzeros() {
    return handle.get().nonzeros();
  }

  @Override
  public double flops() {
    return handle.get().flops();
  }

  @Override
  public int[] factorize(double[] values, double pivotTolerance) {
    Peer peer = handle.get();
    Vectors.requireLength("values", values, entries);
    int[] replaced = new int[peer.factorize(values, pivotTolerance)];
    copyReplacedPivots(peer, replaced);
    return replaced;
  }

  @Override
  public void solve(double[] rhs) {
    Peer peer = handle.get();
    Vectors.requireLength("rhs", rhs, order);
    peer.solve(rhs);
  }

  @Override
  public void close() {
    handle.close();
  }
}
