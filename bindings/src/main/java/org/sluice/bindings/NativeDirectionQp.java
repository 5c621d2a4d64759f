package org.sluice.bindings;

import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.bundle.Cuts;
import org.sluice.kernel.bundle.DirectionQp;
import org.sluice.kernel.bundle.DirectionTerms;

/** The direction of a bundle method, with the cuts and the factor in native memory. */
@Platform(include = "sluice/direction_qp.hpp")
final class NativeDirectionQp implements DirectionQp {
  @Name("sluice::DirectionQp")
  static final class Peer extends Pointer {
    Peer(NativeContext.Peer context, int dimension, int simplices) {
      allocate(context, dimension, simplices);
    }

    @NoDeallocator
    private native void allocate(@ByRef NativeContext.Peer context, int dimension, int simplices);

    native void add(
        @Const @Span int[] simplex,
        @Const @Span int[] start,
        @Const @Span int[] index,
        @Const @Span double[] value);

    native void retain(@Const @Span boolean[] kept);

    native int size();

    native int solve(
        @Const @Span double[] offset,
        @Const @Span double[] total,
        double weight,
        @Const @Span double[] lower,
        @Const @Span double[] upper,
        @Span double[] multiplier,
        @Span double[] direction);
  }

  private static native void delete(Peer peer);

  private final int dimension;
  private final int simplices;
  private final Handle<Peer> handle;

  NativeDirectionQp(NativeContext context, int dimension, int simplices) {
    this.dimension = Sizes.requireBetween("dimension", dimension, 0, Integer.MAX_VALUE);
    this.simplices = Sizes.requireBetween("simplices", simplices, 0, Integer.MAX_VALUE);
    handle = context.own(new Peer(context.peer(), dimension, simplices), NativeDirectionQp::delete);
  }

  @Override
  public void add(Cuts cuts) {
    cuts.check(dimension, simplices);
    handle.get().add(cuts.simplex, cuts.start, cuts.index, cuts.value);
  }

  @Override
  public void retain(boolean[] kept) {
    int size = handle.get().size();
    Sizes.requireBetween("the length of kept", kept.length, size, size);
    handle.get().retain(kept);
  }

  @Override
  public int solve(DirectionTerms terms, double[] multiplier, double[] direction) {
    Peer peer = handle.get();
    terms.check(dimension, simplices, peer.size(), multiplier, direction);
    return peer.solve(
        terms.offset, terms.total, terms.weight, terms.lower, terms.upper, multiplier, direction);
  }

  @Override
  public void close() {
    handle.close();
  }
}
