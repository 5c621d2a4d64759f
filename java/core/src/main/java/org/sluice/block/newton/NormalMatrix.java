package org.sluice.block.newton;

import java.util.Arrays;
import org.sluice.block.model.Matrices;
import org.sluice.internal.IntList;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * One triangle of {@code A T A'} for diagonal matrices T. Each row's diagonal entry comes first.
 */
public final class NormalMatrix {
  /** Entry k is in these two rows of A. */
  public final int[] first;

  public final int[] second;

  private final int[] start;
  private final StoredMatrix byRow;

  /** With ascending rows, so that the rest of a column is what a row meets in the triangle. */
  private final StoredMatrix byColumn;

  private final double[] sums;
  private final Runnable poll;

  public NormalMatrix(StoredMatrix a, Runnable poll) {
    this.poll = poll;
    byRow = Matrices.transposed(a);
    byColumn = Matrices.transposed(byRow);
    sums = new double[a.rows];
    start = new int[a.rows + 1];
    var met = new IntList();
    int[] lastMetBy = IntList.filled(a.rows, -1);
    int[] next = byColumn.start.clone();
    for (int row = 0; row < a.rows; row++) {
      pollIfLong(row);
      met.add(row);
      for (int entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
        int j = byRow.index[entry];
        next[j]++;
        for (int place = next[j]; place < byColumn.start[j + 1]; place++) {
          if (lastMetBy[byColumn.index[place]] != row) {
            lastMetBy[byColumn.index[place]] = row;
            met.add(byColumn.index[place]);
          }
        }
      }
      start[row + 1] = met.size();
    }
    second = met.toArray();
    first = new int[second.length];
    for (int row = 0; row < a.rows; row++) {
      Arrays.fill(first, start[row], start[row + 1], row);
    }
  }

  private void pollIfLong(int row) {
    if (byRow.entries(row) > 100 || row % 1024 == 1023) {
      poll.run();
    }
  }

  /** Returns where a row's diagonal entry is. */
  public int diagonal(int row) {
    return start[row];
  }

  /** Writes the entries at the start of an array. */
  public void form(double[] scaling, double[] values) {
    int[] next = byColumn.start.clone();
    int[] index = byColumn.index;
    double[] value = byColumn.value;
    double[] sum = sums;
    for (int row = 0; row < sum.length; row++) {
      pollIfLong(row);
      for (int entry = byRow.start[row], last = byRow.start[row + 1]; entry < last; entry++) {
        int j = byRow.index[entry];
        double factor = scaling[j] * byRow.value[entry];
        int from = next[j]++;
        for (int place = from, end = factor == 0 ? 0 : byColumn.start[j + 1];
            place < end;
            place++) {
          sum[index[place]] += factor * value[place];
        }
      }
      for (int k = start[row], end = start[row + 1]; k < end; k++) {
        values[k] = sum[second[k]];
        sum[second[k]] = 0;
      }
    }
  }
}
