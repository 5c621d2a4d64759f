package org.sluice.bindings;

import java.util.Optional;
import org.sluice.Backend;
import org.sluice.kernel.BatchCholesky;
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.NativeRuntime;
import org.sluice.kernel.NetworkBlocks;
import org.sluice.kernel.NetworkSchur;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.Pattern;
import org.sluice.kernel.SparseCholeskyKernel;
import org.sluice.kernel.bundle.DirectionQp;
import org.sluice.kernel.composite.MatrixKernel;
import org.sluice.kernel.composite.ProxKernel;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.kernel.interior.ArcSweeps;
import org.sluice.kernel.interior.BoundPairs;
import org.sluice.kernel.interior.Bounds;
import org.sluice.kernel.interior.CostedArcs;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.PairGraph;
import org.sluice.kernel.paths.PathColumns;
import org.sluice.kernel.paths.PathFlows;
import org.sluice.kernel.paths.PathSchur;
import org.sluice.kernel.paths.PathShifts;
import org.sluice.kernel.paths.ShortestPaths;
import org.sluice.kernel.paths.Trips;

/** The C++ kernels, on one thread pool. Closing this frees any kernel that is still open. */
final class NativeKernels implements Kernels {
  private final Backend backend;
  private final NativeRuntime runtime;
  private final NativeContext context;
  private final NativeProx prox;

  NativeKernels(Backend backend, int threads) {
    NativeLoader.Loaded loaded = NativeLoader.load(backend);
    this.backend = backend;
    runtime = loaded.runtime();
    prox = new NativeProx(loaded.blas());
    context = new NativeContext(threads, loaded.blas());
  }

  @Override
  public Backend backend() {
    return backend;
  }

  @Override
  public Optional<NativeRuntime> nativeRuntime() {
    return Optional.of(runtime);
  }

  @Override
  public DenseCholesky denseCholesky(int order) {
    return new NativeDenseCholesky(context, order);
  }

  @Override
  public int[] order(Pattern pattern, Ordering ordering, double factorizations) {
    return NativeOrdering.order(context, pattern, ordering, factorizations);
  }

  @Override
  public SparseCholeskyKernel sparseCholesky(
      int order,
      int[] rows,
      int[] columns,
      Ordering ordering,
      double factorizations,
      int negatives,
      int[] border) {
    return new NativeSparseCholesky(
        context, order, rows, columns, ordering, factorizations, negatives, border);
  }

  @Override
  public BatchCholesky batchCholesky(BatchCholesky.Shape shape) {
    return new NativeBatchCholesky(context, shape);
  }

  @Override
  public NetworkSchur networkSchur(NetworkBlocks network) {
    return new NativeNetworkSchur(context, network);
  }

  @Override
  public ArcSweeps arcSweeps(CostedArcs arcs) {
    return new NativeArcSweeps(context, arcs);
  }

  @Override
  public Bounds bounds(BoundPairs lower, BoundPairs upper) {
    return new NativeBounds(context, lower, upper);
  }

  @Override
  public PathSchur pathSchur(PathColumns columns) {
    return new NativePathSchur(context, columns);
  }

  @Override
  public ShortestPaths shortestPaths(PairGraph graph) {
    return new NativeShortestPaths(context, graph);
  }

  @Override
  public PathShifts pathShifts(PathColumns columns) {
    return new NativePathShifts(context, columns);
  }

  @Override
  public PathFlows pathFlows(Trips trips, LoadedPaths start) {
    return new NativePathFlows(context, trips, start);
  }

  @Override
  public DirectionQp directionQp(int dimension, int simplices) {
    return new NativeDirectionQp(context, dimension, simplices);
  }

  @Override
  public ProxKernel prox() {
    return prox;
  }

  @Override
  public MatrixKernel matrix(StoredMatrix matrix) {
    return new NativeMatrix(context, matrix);
  }

  @Override
  public void cancel() {
    context.cancel();
  }

  @Override
  public void close() {
    context.close();
  }
}
