package org.sluice.block.basis;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.sluice.internal.IntList;
import org.sluice.internal.SparseVector;

/** The sparse LU factors of a square matrix, and its changes since in product form. */
final class WorkingMatrix {
  private static final int MOST_CHANGES = 100;

  /** Smaller entries of a solution are rounding. */
  static final double TINY = 1e-13;

  private final int order;
  private final int[] pivotRow;
  private final int[] pivotColumn;
  private final double[] pivot;
  private final SparseLines lower = new SparseLines();
  private final SparseLines upper = new SparseLines();
  private final double[] work;

  // Each change is the identity but for one column, or one row.
  private final SparseLines changes = new SparseLines();
  private final IntList changedAt = new IntList();
  private final double[] changePivot = new double[MOST_CHANGES + 1];
  private final BitSet isRow = new BitSet();

  WorkingMatrix(int order) {
    this.order = order;
    pivotRow = new int[order];
    pivotColumn = new int[order];
    pivot = new double[order];
    work = new double[order];
  }

  /**
   * Factorizes, and spoils the columns. For each that depends on the others it names a row whose
   * unit vector would mend that. Then the factors are of no use.
   */
  Map<Integer, Integer> factorize(SparseVector[] columns) {
    lower.clear();
    upper.clear();
    changes.clear();
    changedAt.clear();
    isRow.clear();
    var rest = new Elimination(columns);
    var rows = new BitSet();
    var reached = new BitSet();
    for (int step = 0; rest.choose(); step++) {
      pivotRow[step] = rest.row;
      pivotColumn[step] = rest.column;
      pivot[step] = rest.eliminate(lower, upper);
      rows.set(rest.row);
      reached.set(rest.column);
    }
    Map<Integer, Integer> repairs = new TreeMap<>();
    for (int j = reached.nextClearBit(0), i = rows.nextClearBit(0);
        j < order;
        j = reached.nextClearBit(j + 1), i = rows.nextClearBit(i + 1)) {
      repairs.put(j, i);
    }
    return repairs;
  }

  /** Tells whether new factors would pay. */
  boolean isWorn() {
    return changedAt.size() >= MOST_CHANGES;
  }

  /** Replaces a column, given the solution for the new one. */
  void replaceColumn(int position, double[] solved) {
    record(position, solved, 1);
  }

  /**
   * Changes the columns so that one entry of each solution becomes this sum of its entries. Its own
   * factor is 1 or -1.
   */
  void combine(int position, double[] factors) {
    isRow.set(changedAt.size());
    record(position, factors, -factors[position]);
  }

  private void record(int position, double[] entries, double scale) {
    for (int i = 0; i < order; i++) {
      if (i != position && Math.abs(entries[i]) > TINY) {
        changes.add(i, scale * entries[i]);
      }
    }
    changes.endLine();
    changePivot[changedAt.size()] = entries[position];
    changedAt.add(position);
  }

  /** In place. */
  void solve(double[] vector) {
    System.arraycopy(vector, 0, work, 0, order);
    for (int step = 0; step < order; step++) {
      lower.subtract(step, work[pivotRow[step]], work);
    }
    for (int step = order - 1; step >= 0; step--) {
      vector[pivotColumn[step]] = (work[pivotRow[step]] - upper.dot(step, vector)) / pivot[step];
    }
    for (int change = 0; change < changedAt.size(); change++) {
      undo(change, isRow.get(change), vector);
    }
  }

  /** In place. */
  void solveTransposed(double[] vector) {
    for (int change = changedAt.size() - 1; change >= 0; change--) {
      undo(change, !isRow.get(change), vector);
    }
    System.arraycopy(vector, 0, work, 0, order);
    for (int step = 0; step < order; step++) {
      double entry = work[pivotColumn[step]] == 0 ? 0 : work[pivotColumn[step]] / pivot[step];
      vector[pivotRow[step]] = entry;
      upper.subtract(step, entry, work);
    }
    for (int step = order - 1; step >= 0; step--) {
      vector[pivotRow[step]] -= lower.dot(step, vector);
    }
  }

  private void undo(int change, boolean asRow, double[] vector) {
    int at = changedAt.get(change);
    if (asRow) {
      vector[at] = (vector[at] - changes.dot(change, vector)) / changePivot[change];
    } else {
      vector[at] /= changePivot[change];
      changes.subtract(change, vector[at], vector);
    }
  }
}
