package org.sluice.bindings;

import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.CriticalRegion;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.NoException;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.kernel.NetworkBlocks;
import org.sluice.kernel.interior.ArcSweeps;
import org.sluice.kernel.interior.CostedArcs;

/** Products with the matrix of a flow. Java's arrays are used in place. */
@Platform(include = "interior_kernels.hpp")
final class NativeArcSweeps implements ArcSweeps {
  @Name("sluice::jni::LentSweeps")
  static final class Peer extends Pointer {
    Peer(NativeContext.Peer context, NetworkBlocks network, boolean linear) {
      allocate(context, network.arcStart, network.nodes(), network.links, linear);
    }

    @NoDeallocator
    private native void allocate(
        @ByRef NativeContext.Peer context,
        @Const @Span int[] arcStart,
        int nodes,
        int links,
        boolean linear);

    @CriticalRegion
    @NoException
    native void place(
        @Const int[] tail,
        @Const int[] head,
        @Const int[] link,
        @Const double[] weight,
        @Const double[] cost,
        @Const double[] quadratic,
        int quadratics);

    @CriticalRegion
    @NoException
    native double evaluate(
        @Const double[] x, @Const double[] y, double[] rows, double[] reducedCost);

    @CriticalRegion
    @NoException
    native void invert(@Const double[] curvature, double[] scaling);

    @CriticalRegion
    @NoException
    native void push(@Const double[] scaling, @Const double[] force, double[] dx, double[] rows);

    @CriticalRegion
    @NoException
    native void pull(@Const double[] scaling, @Const double[] dy, double[] dx, double[] rows);
  }

  private static native void delete(Peer peer);

  private final CostedArcs arcs;
  private final NetworkBlocks network;
  private final Handle<Peer> handle;

  NativeArcSweeps(NativeContext context, CostedArcs arcs) {
    this.arcs = arcs;
    network = arcs.network;
    int quadratics = arcs.quadratic.length;
    var peer = new Peer(context.peer(), network, quadratics == 0);
    handle = context.own(peer, NativeArcSweeps::delete);
    peer.place(
        network.tail,
        network.head,
        network.link,
        network.weight,
        arcs.cost,
        arcs.quadratic,
        quadratics);
  }

  @Override
  public double evaluate(double[] x, double[] y, double[] rows, double[] reducedCost) {
    arcs.checkColumns(x, reducedCost);
    network.checkRows("y", y);
    network.checkRows("rows", rows);
    return handle.get().evaluate(x, y, rows, reducedCost);
  }

  @Override
  public void invert(double[] curvature, double[] scaling) {
    arcs.checkColumns(curvature, curvature);
    arcs.checkScaling(scaling);
    handle.get().invert(curvature, scaling);
  }

  @Override
  public void push(double[] scaling, double[] force, double[] dx, double[] rows) {
    arcs.checkScaling(scaling);
    arcs.checkColumns(force, dx);
    network.checkRows("rows", rows);
    handle.get().push(scaling, force, dx, rows);
  }

  @Override
  public void pull(double[] scaling, double[] dy, double[] dx, double[] rows) {
    arcs.checkScaling(scaling);
    arcs.checkColumns(dx, dx);
    network.checkRows("dy", dy);
    network.checkRows("rows", rows);
    handle.get().pull(scaling, dy, dx, rows);
  }

  @Override
  public void close() {
    handle.close();
  }
}
