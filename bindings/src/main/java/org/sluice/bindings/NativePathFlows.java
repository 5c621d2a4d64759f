package org.sluice.bindings;

import java.util.Arrays;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.CriticalRegion;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.NewtonRule;
import org.sluice.kernel.paths.PairGraph;
import org.sluice.kernel.paths.PathFlows;
import org.sluice.kernel.paths.Survey;
import org.sluice.kernel.paths.Trips;

/** Path flows that stay on the native side, where pairs share their detours. */
@Platform(include = "traffic_kernels.hpp")
final class NativePathFlows implements PathFlows {
  @Name("sluice::jni::TripFlows")
  static final class Peer extends Pointer {
    Peer(NativeContext.Peer context, Trips trips, LoadedPaths start) {
      PairGraph graph = trips.graph;
      allocate(
          context,
          graph.tail,
          graph.head,
          graph.through,
          graph.origin,
          graph.destination,
          trips.demand,
          trips.tariff,
          Arrays.stream(trips.fixedCost).flatMapToDouble(Arrays::stream).toArray(),
          start.pair,
          start.flow,
          start.start,
          start.arcs);
    }

    @NoDeallocator
    private native void allocate(
        @ByRef NativeContext.Peer context,
        @Const @Span int[] tail,
        @Const @Span int[] head,
        @Const @Span boolean[] through,
        @Const @Span int[] origin,
        @Const @Span int[] destination,
        @Const @Span double[] demand,
        @Const @Span int[] tariff,
        @Const @Span double[] fixedCost,
        @Const @Span int[] pair,
        @Const @Span double[] flow,
        @Const @Span int[] start,
        @Const @Span int[] arcs);

    native void load(@Span double[] flow);

    @Name("survey_into")
    native void survey(@Const @Span double[] length, @Span double[] result);

    native void extend(double leastSaving);

    native double excess(@Const @Span double[] length);

    @Name("propose_sweep")
    native double proposeSweep(
        @Const @Span double[] gradient, @Const @Span double[] curvature, @Span double[] change);

    @Name("aim_by")
    native int aim(
        @Const @Span double[] gradient,
        @Const @Span double[] curvature,
        int mostSteps,
        double residualShare,
        boolean stopsAtBound,
        double damping);

    native int refine();

    @Name("propose_step")
    native double proposeStep(double step, @Span double[] change);

    native void accept(double share);

    @Name("count_into")
    native void count(@Span int[] result);

    /** Pins the arrays, as {@link NativeShortestPaths} does. */
    @CriticalRegion
    @Name("write_in_place")
    native void write(int paths, int arcCount, int[] pair, double[] flow, int[] start, int[] arcs);
  }

  private static native void delete(Peer peer);

  private final Trips trips;
  private final Handle<Peer> handle;

  NativePathFlows(NativeContext context, Trips trips, LoadedPaths start) {
    trips.checkStart(start);
    this.trips = trips;
    handle = context.own(new Peer(context.peer(), trips, start), NativePathFlows::delete);
  }

  @Override
  public void load(double[] flow) {
    Vectors.requireLength("flow", flow, trips.graph.arcs());
    handle.get().load(flow);
  }

  @Override
  public Survey survey(double[] length) {
    trips.checkByArc("length", length);
    double[] result = new double[2];
    handle.get().survey(length, result);
    return new Survey(result[0], result[1]);
  }

  @Override
  public void extend(double leastSaving) {
    handle.get().extend(leastSaving);
  }

  @Override
  public double excess(double[] length) {
    trips.checkByArc("length", length);
    return handle.get().excess(length);
  }

  @Override
  public double proposeSweep(double[] gradient, double[] curvature, double[] change) {
    checkModel(gradient, curvature);
    Vectors.requireLength("change", change, trips.graph.arcs());
    return handle.get().proposeSweep(gradient, curvature, change);
  }

  @Override
  public int aim(double[] gradient, double[] curvature, NewtonRule rule) {
    checkModel(gradient, curvature);
    return handle
        .get()
        .aim(
            gradient,
            curvature,
            rule.mostSteps(),
            rule.residualShare(),
            rule.stopsAtBound(),
            rule.damping());
  }

  @Override
  public int refine() {
    return handle.get().refine();
  }

  private void checkModel(double[] gradient, double[] curvature) {
    trips.checkByArc("gradient", gradient);
    trips.checkByArc("curvature", curvature);
  }

  @Override
  public double proposeStep(double step, double[] change) {
    Sizes.requireShare("step", step);
    Vectors.requireLength("change", change, trips.graph.arcs());
    return handle.get().proposeStep(step, change);
  }

  @Override
  public void accept(double share) {
    Sizes.requireShare("share", share);
    handle.get().accept(share);
  }

  @Override
  public LoadedPaths surveyed() {
    int[] count = new int[2];
    handle.get().count(count);
    int paths = count[0];
    var loaded =
        new LoadedPaths(new int[paths], new double[paths], new int[paths + 1], new int[count[1]]);
    handle.get().write(paths, count[1], loaded.pair, loaded.flow, loaded.start, loaded.arcs);
    return loaded;
  }

  @Override
  public void close() {
    handle.close();
  }
}
