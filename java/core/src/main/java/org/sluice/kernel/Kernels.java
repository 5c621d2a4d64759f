package org.sluice.kernel;

import java.util.Optional;
import org.sluice.Backend;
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

/**
 * One solve's access to a backend: its threads, its cancel flag, and a factory for each kernel. One
 * thread uses it at a time, but for {@link #cancel}. Close the kernels before closing this.
 */
public interface Kernels extends AutoCloseable {
  /** Returns the backend that these kernels run on; never {@link Backend#AUTO}. */
  Backend backend();

  /** Returns what the native kernels run on, or nothing for pure Java. */
  Optional<NativeRuntime> nativeRuntime();

  /** Opens a factorization for matrices of an order up to {@link DenseCholesky#MAX_ORDER}. */
  DenseCholesky denseCholesky(int order);

  /**
   * Returns the nodes in a fill-reducing order, which does not depend on the number of threads.
   *
   * @param factorizations the work that will be done with the order, counted in factorizations; the
   *     more there is, the longer {@link Ordering#AUTOMATIC} searches
   */
  int[] order(Pattern pattern, Ordering ordering, double factorizations);

  /**
   * Orders and analyzes a symmetric pattern. Entry k stands for both A(rows[k], columns[k]) and its
   * mirror image, so it may lie in either triangle; repeated entries add up.
   *
   * @param factorizations as for {@link #order}
   */
  default SparseCholeskyKernel sparseCholesky(
      int order, int[] rows, int[] columns, Ordering ordering, double factorizations) {
    return sparseCholesky(order, rows, columns, ordering, factorizations, 0, new int[0]);
  }

  /**
   * The same for a quasi-definite matrix: positive definite on its first unknowns, and negative
   * definite on the last {@code negatives}. Any order of elimination suits it (Vanderbei,
   * <i>Symmetric quasidefinite matrices</i>).
   *
   * @param border unknowns without which the others fall into blocks, as a hint for the order
   */
  SparseCholeskyKernel sparseCholesky(
      int order,
      int[] rows,
      int[] columns,
      Ordering ordering,
      double factorizations,
      int negatives,
      int[] border);

  /** Analyzes the pattern of a batch of matrices. */
  BatchCholesky batchCholesky(BatchCholesky.Shape shape);

  /** Analyzes the normal equations of a multicommodity flow. */
  NetworkSchur networkSchur(NetworkBlocks network);

  /** Prepares products with the matrix of a multicommodity flow. */
  ArcSweeps arcSweeps(CostedArcs arcs);

  /** Opens the bounds of an interior point, on a copy of their slacks and duals. */
  Bounds bounds(BoundPairs lower, BoundPairs upper);

  /** Analyzes the Newton system of a master problem over paths. */
  PathSchur pathSchur(PathColumns columns);

  /** Prepares to search a graph under many sets of lengths. */
  ShortestPaths shortestPaths(PairGraph graph);

  /** Prepares sweeps over the blocks of a master problem over paths. */
  PathShifts pathShifts(PathColumns columns);

  /**
   * Opens the path flows of a traffic assignment.
   *
   * @param start as {@link Trips#checkStart} wants it; a pair's paths share its demand in
   *     proportion
   */
  PathFlows pathFlows(Trips trips, LoadedPaths start);

  /** Opens the direction of a bundle method, with no cuts. */
  DirectionQp directionQp(int dimension, int simplices);

  /** Returns the loops of proximal maps. */
  ProxKernel prox();

  /** Takes a matrix of data to the backend. */
  MatrixKernel matrix(StoredMatrix matrix);

  /**
   * Makes the running kernel, and each long one after it, throw {@link
   * java.util.concurrent.CancellationException}. Any thread may call this.
   */
  void cancel();

  @Override
  void close();
}
