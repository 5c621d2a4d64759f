package org.sluice.block.basis;

import java.util.function.IntPredicate;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * Finds rows that form a network: once each is scaled, no column has more in them than one 1 and
 * one -1.
 */
public final class NetworkRows {
  private NetworkRows() {}

  /** Returns each row's scale, or 0 if it is left out. Rows are taken greedily, equations first. */
  public static double[] find(Model model, IntPredicate isAllowed) {
    StoredMatrix byRow = Matrices.transposed(model.matrix());
    double[] scale = new double[byRow.columns];
    boolean[][] hasEnd = new boolean[2][byRow.rows];
    for (boolean equations : new boolean[] {true, false}) {
      for (int row = 0; row < scale.length; row++) {
        if (model.rows().isFixed(row) == equations
            && !model.rows().isFree(row)
            && isAllowed.test(row)) {
          double size = byRow.entries(row) == 0 ? 1 : Math.abs(byRow.value[byRow.start[row]]);
          double unit =
              fits(byRow, row, size, hasEnd) ? size : fits(byRow, row, -size, hasEnd) ? -size : 0;
          for (int place = byRow.start[row]; unit != 0 && place < byRow.start[row + 1]; place++) {
            hasEnd[byRow.value[place] == unit ? 0 : 1][byRow.index[place]] = true;
          }
          scale[row] = unit == 0 ? 0 : 1 / unit;
        }
      }
    }
    return scale;
  }

  private static boolean fits(StoredMatrix byRow, int row, double unit, boolean[][] hasEnd) {
    for (int place = byRow.start[row]; place < byRow.start[row + 1]; place++) {
      if (Math.abs(byRow.value[place]) != Math.abs(unit)
          || hasEnd[byRow.value[place] == unit ? 0 : 1][byRow.index[place]]) {
        return false;
      }
    }
    return true;
  }
}
