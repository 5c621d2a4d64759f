package org.sluice.block.simplex;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Model;
import org.sluice.internal.IntList;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * Turns each row with one entry into bounds, and leaves it without limits. That changes no vertex.
 */
final class SingletonRows {
  final Model reduced;
  private final Model model;

  /** By column: the place in the matrix of the entry that gave its bound, or -1. */
  private final int[] ofLower;

  private final int[] ofUpper;

  SingletonRows(Model model, IntPredicate isAllowed) {
    this.model = model;
    StoredMatrix a = model.matrix();
    int[] entries = new int[a.rows];
    Arrays.stream(a.index).forEach(row -> entries[row]++);
    var rows = model.rows().copy();
    var columns = model.columns().copy();
    ofLower = IntList.filled(a.columns, -1);
    ofUpper = IntList.filled(a.columns, -1);
    for (int j = 0; j < a.columns; j++) {
      for (int place = a.start[j]; place < a.start[j + 1]; place++) {
        if (entries[a.index[place]] == 1 && isAllowed.test(a.index[place])) {
          absorb(j, place, rows, columns);
        }
      }
    }
    reduced = new Model(model.costs(), a, rows, columns);
  }

  /** A row that contradicts the bounds stays, for the method to refute. */
  private void absorb(int j, int place, Limits rows, Limits columns) {
    int row = model.matrix().index[place];
    double entry = model.matrix().value[place];
    double least = (entry > 0 ? rows.lower : rows.upper)[row] / entry;
    double most = (entry > 0 ? rows.upper : rows.lower)[row] / entry;
    if (least <= columns.upper[j] && most >= columns.lower[j]) {
      ofLower[j] = least > columns.lower[j] ? place : ofLower[j];
      ofUpper[j] = most < columns.upper[j] ? place : ofUpper[j];
      columns.lower[j] = Math.max(least, columns.lower[j]);
      columns.upper[j] = Math.min(most, columns.upper[j]);
      rows.lower[row] = Double.NEGATIVE_INFINITY;
      rows.upper[row] = Double.POSITIVE_INFINITY;
    }
  }

  /** Returns the model's duals, given the reduced one's and the objective's gradient. */
  double[] restore(double[] duals, double[] gradient) {
    StoredMatrix a = model.matrix();
    double[] y = reduced.rows().withRightSigns(duals);
    for (int j = 0; j < a.columns; j++) {
      double slope = ofLower[j] < 0 && ofUpper[j] < 0 ? 0 : gradient[j] - a.dot(j, y);
      int place = slope > 0 ? ofLower[j] : slope < 0 ? ofUpper[j] : -1;
      if (place >= 0) {
        y[a.index[place]] = slope / a.value[place];
      }
    }
    return y;
  }
}
