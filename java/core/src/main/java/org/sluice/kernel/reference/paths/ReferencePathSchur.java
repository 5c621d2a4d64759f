package org.sluice.kernel.reference.paths;

import java.util.Arrays;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.SparseCholeskyKernel;
import org.sluice.kernel.paths.PathColumns;
import org.sluice.kernel.paths.PathSchur;
import org.sluice.kernel.reference.Readiness;

/** The master's Newton system, through a sparse factorization of the Schur complement. */
public final class ReferencePathSchur implements PathSchur {
  private static final double PIVOT_TOLERANCE = 1e-15;
  private static final int MOST_PASSES = 4;

  /** The factorizations that a master is expected to need. */
  private static final int FACTORIZATIONS = 10;

  private final PathColumns matrix;
  private final int blocks;
  private final double[] weight;
  private final LinkCovariance schur;
  private final SparseCholeskyKernel factor;
  private final Readiness readiness = new Readiness();

  public ReferencePathSchur(PathColumns matrix, Kernels kernels, Cancellation cancellation) {
    this.matrix = matrix;
    blocks = matrix.blocks();
    weight = new double[matrix.columns()];
    schur = new LinkCovariance(matrix, cancellation);
    factor =
        kernels.sparseCholesky(
            matrix.links, schur.rows, schur.columns, Ordering.MINIMUM_DEGREE, FACTORIZATIONS);
  }

  @Override
  public void subtractProducts(double[] x, double[] y, double[] byRow, double[] byColumn) {
    readiness.requireOpen();
    matrix.checkProducts(x, y, byRow, byColumn);
    for (int block = 0; block < blocks; block++) {
      for (int j = matrix.blockStart[block]; j < matrix.blockStart[block + 1]; j++) {
        byRow[block] -= x[j];
        byColumn[j] -= y[block];
      }
    }
    for (int j = 0; j < x.length; j++) {
      byColumn[j] -= dot(j, y);
      subtractColumn(j, x[j], byRow);
    }
  }

  @Override
  public void factorize(double[] curvature) {
    readiness.requireOpen();
    matrix.checkCurvature(curvature);
    readiness.beginFactorization();
    Arrays.setAll(weight, j -> 1 / curvature[j]);
    factor.factorize(schur.values(weight), PIVOT_TOLERANCE);
    readiness.completeFactorization();
  }

  @Override
  public void solve(
      double[] force, double[] residual, double[] tolerance, double[] dx, double[] dy) {
    matrix.checkSolve(force, residual, tolerance, dx, dy);
    readiness.requireFactorized();
    double[] left = residual.clone();
    double[] change = dy.clone();
    Arrays.fill(dx, 0);
    Arrays.fill(dy, 0);
    respond(force, change, left, dx, dy);
    double before = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double[] links = Arrays.copyOfRange(left, blocks, left.length);
      factor.solve(links);
      System.arraycopy(links, 0, change, blocks, links.length);
      respond(new double[dx.length], change, left, dx, dy);
      double worst = 0;
      for (int row = blocks; row < left.length; row++) {
        worst =
            Math.abs(left[row]) > worst * tolerance[row]
                ? Math.abs(left[row]) / tolerance[row]
                : worst;
      }
      if (worst <= 1 || worst > before / 2) {
        return;
      }
      before = worst;
    }
  }

  /**
   * Adds to dx and dy how the columns and blocks answer a force and a change in the links' duals,
   * and keeps what is {@code left} of the residual. That of the blocks is met in full.
   */
  private void respond(double[] force, double[] change, double[] left, double[] dx, double[] dy) {
    double[] pull = new double[dx.length];
    Arrays.setAll(pull, j -> force[j] + dot(j, change));
    for (int block = 0; block < blocks; block++) {
      dy[block] += balance(block, left[block], pull);
      left[block] = 0;
    }
    for (int j = 0; j < dx.length; j++) {
      dx[j] += weight[j] * pull[j];
      subtractColumn(j, weight[j] * pull[j], left);
    }
    for (int row = blocks; row < dy.length; row++) {
      dy[row] += change[row];
    }
  }

  /**
   * Shifts a block's pulls so that their weighted sum is {@code total}, and returns the shift. The
   * heaviest column's pull ends nearest zero, so it is taken out first, and exactly.
   */
  private double balance(int block, double total, double[] pull) {
    int first = matrix.blockStart[block];
    int end = matrix.blockStart[block + 1];
    int heaviest = first;
    for (int j = first; j < end; j++) {
      heaviest = weight[j] > weight[heaviest] ? j : heaviest;
    }
    double level = pull[heaviest];
    double weights = 0;
    double missing = total;
    for (int j = first; j < end; j++) {
      pull[j] -= level;
      weights += weight[j];
      missing -= weight[j] * pull[j];
    }
    for (int j = first; j < end; j++) {
      pull[j] += missing / weights;
    }
    return missing / weights - level;
  }

  private double dot(int column, double[] byRow) {
    double sum = 0;
    for (int e = matrix.entryStart[column]; e < matrix.entryStart[column + 1]; e++) {
      sum += matrix.value[e] * byRow[blocks + matrix.link[e]];
    }
    return sum;
  }

  private void subtractColumn(int column, double times, double[] byRow) {
    for (int e = matrix.entryStart[column]; e < matrix.entryStart[column + 1]; e++) {
      byRow[blocks + matrix.link[e]] -= times * matrix.value[e];
    }
  }

  @Override
  public void close() {
    readiness.close();
    factor.close();
  }
}
