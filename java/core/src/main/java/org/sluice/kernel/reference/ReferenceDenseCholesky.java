package org.sluice.kernel.reference;

import java.util.Arrays;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Sizes;

/**
 * Left-looking Cholesky: column j of L is column j of A, less L(j,k) times each earlier column k,
 * scaled by the pivot's square root.
 *
 * <p>Each column is an array of its own, indexed by row, because the JIT vectorizes a loop over
 * several arrays only when they share the index.
 */
public final class ReferenceDenseCholesky implements DenseCholesky {
  /** Columns finished together, so that the earlier ones are fetched from memory once for all. */
  private static final int PANEL_WIDTH = 32;

  private final int order;
  private final Cancellation cancellation;
  private final double[][] columns;
  private final boolean[] replaced;
  private final Readiness readiness = new Readiness();

  public ReferenceDenseCholesky(int order, Cancellation cancellation) {
    this.order = Sizes.requireBetween("order", order, 0, MAX_ORDER);
    this.cancellation = cancellation;
    this.columns = new double[order][order];
    this.replaced = new boolean[order];
  }

  @Override
  public int factorize(double[] lowerColumnMajor, double[] pivotFloor) {
    readiness.requireOpen();
    Vectors.requireLength("lowerColumnMajor", lowerColumnMajor, order * order);
    Vectors.requireLength("pivotFloor", pivotFloor, order);
    readiness.beginFactorization();
    for (int j = 0; j < order; j++) {
      System.arraycopy(lowerColumnMajor, j * order + j, columns[j], j, order - j);
    }
    int replacedCount = 0;
    for (int first = 0; first < order; first += PANEL_WIDTH) {
      int end = Math.min(first + PANEL_WIDTH, order);
      for (int k = 0; k < first; k++) {
        subtractColumn(k, first, end);
      }
      for (int j = first; j < end; j++) {
        replaced[j] = !(columns[j][j] > pivotFloor[j] && columns[j][j] > 0);
        if (replaced[j]) {
          removeUnknown(j);
          replacedCount++;
        } else {
          scaleColumn(j);
        }
        subtractColumn(j, j + 1, end);
      }
    }
    readiness.completeFactorization();
    return replacedCount;
  }

  /** Takes the finished column k's share out of the columns from {@code first} to {@code end}. */
  private void subtractColumn(int k, int first, int end) {
    cancellation.poll();
    for (int j = first; j < end; j++) {
      subtractMultiple(columns[j], columns[k][j], columns[k], j);
    }
  }

  private void subtractMultiple(double[] target, double multiplier, double[] source, int from) {
    for (int i = from; i < order; i++) {
      target[i] -= multiplier * source[i];
    }
  }

  private void scaleColumn(int j) {
    double[] column = columns[j];
    double root = Math.sqrt(column[j]);
    for (int i = j; i < order; i++) {
      column[i] /= root;
    }
  }

  /** Makes row and column j those of the identity; {@link #solve} zeroes the right-hand side. */
  private void removeUnknown(int j) {
    for (int k = 0; k < j; k++) {
      columns[k][j] = 0;
    }
    Arrays.fill(columns[j], 0);
    columns[j][j] = 1;
  }

  @Override
  public void solve(double[] rhs) {
    readiness.requireOpen();
    Vectors.requireLength("rhs", rhs, order);
    readiness.requireFactorized();
    cancellation.poll();
    for (int j = 0; j < order; j++) {
      rhs[j] = replaced[j] ? 0 : rhs[j] / columns[j][j];
      subtractMultiple(rhs, rhs[j], columns[j], j + 1);
    }
    for (int j = order - 1; j >= 0; j--) {
      double[] column = columns[j];
      double rest = rhs[j];
      for (int i = j + 1; i < order; i++) {
        rest -= column[i] * rhs[i];
      }
      rhs[j] = rest / column[j];
    }
  }

  @Override
  public void close() {
    readiness.close();
  }
}
