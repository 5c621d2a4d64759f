package org.sluice.bindings;

import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.CriticalRegion;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.kernel.paths.PairGraph;
import org.sluice.kernel.paths.ShortestPaths;

/** Shortest paths by the engine that C++ predicts to be quickest. */
@Platform(include = "path_kernels.hpp")
final class NativeShortestPaths implements ShortestPaths {
  @Name("sluice::jni::PairSearch")
  static final class Peer extends Pointer {
    Peer(NativeContext.Peer context, PairGraph graph) {
      allocate(context, graph.tail, graph.head, graph.through, graph.origin, graph.destination);
    }

    @NoDeallocator
    private native void allocate(
        @ByRef NativeContext.Peer context,
        @Const @Span int[] tail,
        @Const @Span int[] head,
        @Const @Span boolean[] through,
        @Const @Span int[] origin,
        @Const @Span int[] destination);

    native void measure(@Const @Span double[] length, @Span double[] distance);

    native void search(@Const @Span double[] length, @Span double[] distance);

    @Name("found_paths")
    native int foundPaths();

    @Name("found_arcs")
    native int foundArcs();

    /**
     * Pins the arrays, since copying the arcs in and out would take longer than writing them. They
     * are not spans because JNI forbids asking for a length while an array is pinned.
     */
    @CriticalRegion
    @Name("write_in_place")
    native void writeFound(int[] pair, int[] start, int[] arcs);
  }

  private static native void delete(Peer peer);

  private final PairGraph graph;
  private final Handle<Peer> handle;

  NativeShortestPaths(NativeContext context, PairGraph graph) {
    this.graph = graph;
    handle = context.own(new Peer(context.peer(), graph), NativeShortestPaths::delete);
  }

  @Override
  public void measure(double[] length, double[] distance) {
    graph.checkSearch(length, distance);
    handle.get().measure(length, distance);
  }

  @Override
  public Found search(double[] length, double[] distance) {
    graph.checkSearch(length, distance);
    Peer peer = handle.get();
    peer.search(length, distance);
    int paths = peer.foundPaths();
    var found = new Found(new int[paths], new int[paths + 1], new int[peer.foundArcs()]);
    peer.writeFound(found.pair, found.start, found.arcs);
    return found;
  }

  @Override
  public void close() {
    handle.close();
  }
}
