package org.sluice.block.ascent;

import org.sluice.UnsuitableProblemException;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.internal.DoubleList;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.SparseCholeskyKernel;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * Free columns under a positive definite Q. A row's price moves them along {@code inv(Q)} times the
 * row.
 */
final class CoupledResponse extends Response implements AutoCloseable {
  /** Those directions are kept, up to so many numbers in all. */
  private static final long MOST_KEPT = 1 << 24;

  /** A pivot of this share of its diagonal entry shows Q to be singular. */
  private static final double SINGULAR = 1e-12;

  private final SparseCholeskyKernel cholesky;
  private final double[][] directions;

  /** The diagonal of Hildreth's matrix. */
  private final double[] gains;

  private long kept;

  CoupledResponse(Model model, Kernels kernels) {
    super(model);
    StoredMatrix q = model.costs().hessian();
    int[] columnOf = Matrices.columnsOfEntries(q);
    cholesky = kernels.sparseCholesky(q.columns, q.index, columnOf, Ordering.AUTOMATIC, 1);
    if (cholesky.factorize(Matrices.halved(q, columnOf, 1), SINGULAR).length > 0) {
      cholesky.close();
      throw new UnsuitableProblemException(
          "coordinate ascent needs a strictly convex cost, but Q is singular; use interior-point");
    }
    directions = new double[y.length][0];
    gains = DoubleList.filled(y.length, Double.NaN);
  }

  private double[] direction(int row) {
    if (directions[row].length > 0) {
      return directions[row];
    }
    double[] direction = new double[x.length];
    byRow.addTo(row, 1, direction);
    cholesky.solve(direction);
    if (kept < MOST_KEPT) {
      kept += x.length;
      directions[row] = direction;
    }
    return direction;
  }

  @Override
  void refresh() {
    System.arraycopy(pulls(), 0, x, 0, x.length);
    cholesky.solve(x);
  }

  @Override
  double activity(int row, double step) {
    if (Double.isNaN(gains[row])) {
      gains[row] = byRow.dot(row, direction(row));
    }
    gain = gains[row];
    return byRow.dot(row, x) + step * gain;
  }

  @Override
  void raise(int row, double step, Listener listener) {
    y[row] += step;
    double[] direction = direction(row);
    for (int j = 0; j < x.length; j++) {
      if (direction[j] != 0) {
        x[j] += step * direction[j];
        listener.changed(j, step * direction[j]);
      }
    }
  }

  @Override
  public void close() {
    cholesky.close();
  }
}
