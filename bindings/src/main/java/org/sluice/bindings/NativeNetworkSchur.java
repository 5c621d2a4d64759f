package org.sluice.bindings;

import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.kernel.NetworkBlocks;
import org.sluice.kernel.NetworkSchur;
import org.sluice.kernel.Sizes;

/** The normal equations of a flow, with the blocks in SIMD lanes. */
@Platform(include = "lane_kernels.hpp")
final class NativeNetworkSchur implements NetworkSchur {
  @Name("sluice::jni::Schur")
  static final class Peer extends Pointer {
    Peer(NativeContext.Peer context, NetworkBlocks network) {
      allocate(
          context,
          network.nodeStart,
          network.arcStart,
          network.label,
          network.tail,
          network.head,
          network.link,
          network.weight,
          network.links);
    }

    @NoDeallocator
    private native void allocate(
        @ByRef NativeContext.Peer context,
        @Const @Span int[] nodeStart,
        @Const @Span int[] arcStart,
        @Const @Span int[] label,
        @Const @Span int[] tail,
        @Const @Span int[] head,
        @Const @Span int[] link,
        @Const @Span double[] weight,
        int links);

    @Name("factor_entries")
    native long factorEntries();

    native void factorize(@Const @Span double[] scaling);

    @Name("use_series")
    native void useSeries(int order);

    @Name("use_exact_part")
    native void useExactPart(@Const @Span double[] threshold);

    native void multiply(@Const @Span double[] x, @Span double[] product);

    native void precondition(@Const @Span double[] residual, @Span double[] result);

    native int solve(
        @Const @Span double[] rightHandSide,
        @Span double[] solution,
        @Const @Span double[] tolerance,
        int maxSteps);
  }

  private static native void delete(Peer peer);

  private final NetworkBlocks network;
  private final Handle<Peer> handle;

  NativeNetworkSchur(NativeContext context, NetworkBlocks network) {
    this.network = network;
    handle = context.own(new Peer(context.peer(), network), NativeNetworkSchur::delete);
  }

  @Override
  public long factorEntries() {
    return handle.get().factorEntries();
  }

  @Override
  public void factorize(double[] scaling) {
    network.checkColumns("scaling", scaling);
    handle.get().factorize(scaling);
  }

  @Override
  public void useSeries(int order) {
    handle.get().useSeries(Sizes.requireBetween("order", order, 0, Integer.MAX_VALUE));
  }

  @Override
  public void useExactPart(double[] threshold) {
    network.checkLinks("threshold", threshold);
    handle.get().useExactPart(threshold);
  }

  @Override
  public void multiply(double[] x, double[] product) {
    network.checkLinks("x", x);
    network.checkLinks("product", product);
    handle.get().multiply(x, product);
  }

  @Override
  public void precondition(double[] residual, double[] result) {
    network.checkLinks("residual", residual);
    network.checkLinks("result", result);
    handle.get().precondition(residual, result);
  }

  @Override
  public int solve(double[] rightHandSide, double[] solution, double[] tolerance, int maxSteps) {
    network.checkRows("rightHandSide", rightHandSide);
    network.checkRows("solution", solution);
    network.checkLinks("tolerance", tolerance);
    return handle.get().solve(rightHandSide, solution, tolerance, maxSteps);
  }

  @Override
  public void close() {
    handle.close();
  }
}
