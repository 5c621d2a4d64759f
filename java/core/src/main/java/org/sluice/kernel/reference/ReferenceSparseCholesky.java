package org.sluice.kernel.reference;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.internal.Buckets;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.SparseCholeskyKernel;

/**
 * Left-looking sparse Cholesky: column j of L is column j of A, less L(j,k) times each earlier
 * column k that has an entry in row j, scaled by the pivot's square root.
 *
 * <p>L is stored by columns, so its rows are found as in George and Liu, "Computer Solution of
 * Large Sparse Positive Definite Systems": each finished column waits in a list of the next row in
 * which it has an entry. Rows and columns are numbered in elimination order.
 */
final class ReferenceSparseCholesky implements SparseCholeskyKernel {
  private static final int END_OF_LIST = -1;

  private final Cancellation cancellation;
  private final int order;
  private final int[] position;
  private final int[] columnStart;
  private final int[] rows;

  /** The caller's entries, by their column in the lower triangle, and the row of each. */
  private final Buckets entries;

  private final int[] entryRow;

  /** Infinite for a replaced pivot, which makes its column and its unknown zero. */
  private final double[] diagonal;

  private final double[] below;
  private final int[] sign;

  /** For each finished column, the place of its first entry that has yet to be used. */
  private final int[] cursor;

  private final int[] firstWaiting;
  private final int[] nextWaiting;
  private final Readiness readiness = new Readiness();

  ReferenceSparseCholesky(
      Symbolic symbolic,
      int[] entryRows,
      int[] entryColumns,
      int positives,
      Cancellation cancellation) {
    this.cancellation = cancellation;
    position = symbolic.position();
    columnStart = symbolic.columnStart();
    rows = symbolic.rows();
    order = position.length;
    entryRow = new int[entryRows.length];
    int[] entryColumn = new int[entryRows.length];
    for (int entry = 0; entry < entryRows.length; entry++) {
      entryRow[entry] = Math.max(position[entryRows[entry]], position[entryColumns[entry]]);
      entryColumn[entry] = Math.min(position[entryRows[entry]], position[entryColumns[entry]]);
    }
    entries = Buckets.of(order, entryColumn);
    sign = new int[order];
    for (int unknown = 0; unknown < order; unknown++) {
      sign[position[unknown]] = unknown < positives ? 1 : -1;
    }
    diagonal = new double[order];
    below = new double[rows.length];
    cursor = new int[order];
    firstWaiting = new int[order];
    nextWaiting = new int[order];
  }

  @Override
  public long nonzeros() {
    readiness.requireOpen();
    return (long) order + rows.length;
  }

  @Override
  public double flops() {
    readiness.requireOpen();
    double flops = 0;
    for (int j = 0; j < order; j++) {
      double count = 1.0 + columnStart[j + 1] - columnStart[j];
      flops += count * count;
    }
    return flops;
  }

  @Override
  public int[] factorize(double[] values, double pivotTolerance) {
    readiness.requireOpen();
    Vectors.requireLength("values", values, entryRow.length);
    readiness.beginFactorization();
    Arrays.fill(firstWaiting, END_OF_LIST);
    double[] column = new double[order];
    for (int j = 0; j < order; j++) {
      cancellation.poll();
      for (int place = entries.start(j); place < entries.end(j); place++) {
        column[entryRow[entries.item(place)]] += values[entries.item(place)];
      }
      double floor = Math.max(pivotTolerance * sign[j] * column[j], 0);
      subtractEarlierColumns(j, column);
      double pivot = sign[j] * column[j];
      diagonal[j] = pivot > floor ? Math.sqrt(pivot) : Double.POSITIVE_INFINITY;
      for (int place = columnStart[j]; place < columnStart[j + 1]; place++) {
        below[place] = sign[j] * column[rows[place]] / diagonal[j];
        column[rows[place]] = 0;
      }
      waitAt(j, columnStart[j]);
    }
    readiness.completeFactorization();
    return IntStream.range(0, order).filter(this::isReplaced).toArray();
  }

  private void subtractEarlierColumns(int j, double[] column) {
    while (firstWaiting[j] != END_OF_LIST) {
      int k = firstWaiting[j];
      firstWaiting[j] = nextWaiting[k];
      subtractMultiple(column, sign[k] * below[cursor[k]], cursor[k], columnStart[k + 1]);
      waitAt(k, cursor[k] + 1);
    }
  }

  private void waitAt(int column, int place) {
    if (place < columnStart[column + 1]) {
      cursor[column] = place;
      nextWaiting[column] = firstWaiting[rows[place]];
      firstWaiting[rows[place]] = column;
    }
  }

  private void subtractMultiple(double[] target, double multiplier, int from, int to) {
    for (int place = from; place < to; place++) {
      target[rows[place]] -= multiplier * below[place];
    }
  }

  private boolean isReplaced(int unknown) {
    return Double.isInfinite(diagonal[position[unknown]]);
  }

  @Override
  public void solve(double[] rhs) {
    readiness.requireOpen();
    Vectors.requireLength("rhs", rhs, order);
    readiness.requireFactorized();
    cancellation.poll();
    double[] x = new double[order];
    for (int unknown = 0; unknown < order; unknown++) {
      x[position[unknown]] = rhs[unknown];
    }
    for (int j = 0; j < order; j++) {
      x[j] /= diagonal[j];
      subtractMultiple(x, x[j], columnStart[j], columnStart[j + 1]);
    }
    for (int j = order - 1; j >= 0; j--) {
      double rest = sign[j] * x[j];
      for (int place = columnStart[j]; place < columnStart[j + 1]; place++) {
        rest -= below[place] * x[rows[place]];
      }
      x[j] = rest / diagonal[j];
    }
    Arrays.setAll(rhs, unknown -> x[position[unknown]]);
  }

  @Override
  public void close() {
    readiness.close();
  }
}
