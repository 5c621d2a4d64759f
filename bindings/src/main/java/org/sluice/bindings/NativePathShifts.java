package org.sluice.bindings;

import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.kernel.paths.PathColumns;
import org.sluice.kernel.paths.PathShifts;

/** Sweeps that shift flow between paths. */
@Platform(include = "sluice/path_shifts.hpp")
final class NativePathShifts implements PathShifts {
  @Name("sluice::PathShifts")
  static final class Peer extends Pointer {
    Peer(NativeContext.Peer context, PathColumns matrix) {
      allocate(
          context, matrix.blockStart, matrix.entryStart, matrix.link, matrix.value, matrix.links);
    }

    @NoDeallocator
    private native void allocate(
        @ByRef NativeContext.Peer context,
        @Const @Span int[] blockStart,
        @Const @Span int[] entryStart,
        @Const @Span int[] link,
        @Const @Span double[] value,
        int links);

    native void sweep(
        @Const @Span double[] cost,
        @Const @Span double[] stiffness,
        double highestPrice,
        @Span double[] flow,
        @Span double[] pressure);
  }

  private static native void delete(Peer peer);

  private final PathColumns matrix;
  private final Handle<Peer> handle;

  NativePathShifts(NativeContext context, PathColumns matrix) {
    this.matrix = matrix;
    handle = context.own(new Peer(context.peer(), matrix), NativePathShifts::delete);
  }

  @Override
  public void sweep(
      double[] cost, double[] stiffness, double highestPrice, double[] flow, double[] pressure) {
    matrix.checkSweep(cost, stiffness, flow, pressure);
    handle.get().sweep(cost, stiffness, highestPrice, flow, pressure);
  }

  @Override
  public void close() {
    handle.close();
  }
}
