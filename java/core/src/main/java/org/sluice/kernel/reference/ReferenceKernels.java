package org.sluice.kernel.reference;

import java.util.Optional;
import org.sluice.Backend;
import org.sluice.internal.Workers;
import org.sluice.kernel.BatchCholesky;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.NativeRuntime;
import org.sluice.kernel.NetworkBlocks;
import org.sluice.kernel.NetworkSchur;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.Pattern;
import org.sluice.kernel.Sizes;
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
import org.sluice.kernel.reference.bundle.ReferenceDirectionQp;
import org.sluice.kernel.reference.composite.ReferenceMatrix;
import org.sluice.kernel.reference.composite.ReferenceProx;
import org.sluice.kernel.reference.interior.ReferenceArcSweeps;
import org.sluice.kernel.reference.interior.ReferenceBounds;
import org.sluice.kernel.reference.paths.ReferencePathSchur;
import org.sluice.kernel.reference.paths.ReferencePathShifts;
import org.sluice.kernel.reference.paths.ReferenceShortestPaths;
import org.sluice.kernel.reference.traffic.ReferencePathFlows;

/** The kernels in pure Java. Shortest paths use all threads, and the others the caller's alone. */
public final class ReferenceKernels implements Kernels {
  private final Cancellation cancellation = new Cancellation();
  private final Workers workers;

  public ReferenceKernels(int threads) {
    workers = new Workers(threads);
  }

  @Override
  public Backend backend() {
    return Backend.JAVA;
  }

  @Override
  public Optional<NativeRuntime> nativeRuntime() {
    return Optional.empty();
  }

  @Override
  public DenseCholesky denseCholesky(int order) {
    return new ReferenceDenseCholesky(order, cancellation);
  }

  @Override
  public int[] order(Pattern pattern, Ordering ordering, double factorizations) {
    return ReferenceOrdering.order(pattern, ordering, factorizations, cancellation);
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
    Pattern pattern = Pattern.fromEdges(order, rows, columns);
    Sizes.requireBetween("negatives", negatives, 0, order);
    Sizes.requireIndices("border", border, border.length, order);
    int[] permutation = order(pattern, ordering, factorizations);
    if (border.length > 0 && ordering == Ordering.AUTOMATIC) {
      permutation = ReferenceOrdering.orWithBorderLast(permutation, pattern, border, cancellation);
    }
    Symbolic symbolic = Symbolic.analyze(pattern, permutation, cancellation);
    return new ReferenceSparseCholesky(symbolic, rows, columns, order - negatives, cancellation);
  }

  @Override
  public BatchCholesky batchCholesky(BatchCholesky.Shape shape) {
    return new ReferenceBatchCholesky(shape, cancellation);
  }

  @Override
  public NetworkSchur networkSchur(NetworkBlocks network) {
    return new ReferenceNetworkSchur(network, cancellation);
  }

  @Override
  public ArcSweeps arcSweeps(CostedArcs arcs) {
    return new ReferenceArcSweeps(arcs);
  }

  @Override
  public Bounds bounds(BoundPairs lower, BoundPairs upper) {
    return new ReferenceBounds(lower, upper);
  }

  @Override
  public PathSchur pathSchur(PathColumns columns) {
    return new ReferencePathSchur(columns, this, cancellation);
  }

  @Override
  public ShortestPaths shortestPaths(PairGraph graph) {
    return new ReferenceShortestPaths(graph, workers, cancellation::poll);
  }

  @Override
  public PathShifts pathShifts(PathColumns columns) {
    return new ReferencePathShifts(columns, cancellation);
  }

  @Override
  public PathFlows pathFlows(Trips trips, LoadedPaths start) {
    return new ReferencePathFlows(trips, start, shortestPaths(trips.graph), cancellation);
  }

  @Override
  public DirectionQp directionQp(int dimension, int simplices) {
    return new ReferenceDirectionQp(dimension, simplices, cancellation);
  }

  @Override
  public ProxKernel prox() {
    return ReferenceProx.INSTANCE;
  }

  @Override
  public MatrixKernel matrix(StoredMatrix matrix) {
    return new ReferenceMatrix(matrix, cancellation);
  }

  @Override
  public void cancel() {
    cancellation.cancel();
  }

  @Override
  public void close() {
    workers.close();
  }
}
