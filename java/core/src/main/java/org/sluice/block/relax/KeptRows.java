package org.sluice.block.relax;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.sluice.block.basis.NetworkRows;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.internal.DisjointSets;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;

/** Chooses the rows that always hold. */
public final class KeptRows {
  /** A subproblem's tableau is dense, so it gets no more rows than this. */
  private static final int MOST_ROWS = 16;

  private KeptRows() {}

  /**
   * Returns, greedily, rows outside the network that leave small subproblems. With no network, or
   * if asked, these are knapsacks.
   */
  public static BitSet choose(Model model, IntPredicate isLinking, boolean onlyKnapsacks) {
    double[] network = NetworkRows.find(model, isLinking.negate());
    int most = onlyKnapsacks || Vectors.largestMagnitude(network) == 0 ? 1 : MOST_ROWS;
    StoredMatrix byRow = Matrices.transposed(model.matrix());
    var sets = new DisjointSets(byRow.rows);
    int[] rows = new int[byRow.rows];
    var kept = new BitSet();
    for (int row = 0; row < network.length; row++) {
      if (network[row] != 0 || model.rows().isFree(row)) {
        continue;
      }
      int[] met =
          Arrays.stream(byRow.index, byRow.start[row], byRow.start[row + 1])
              .map(sets::find)
              .distinct()
              .toArray();
      int together = 1 + Arrays.stream(met).map(set -> rows[set]).sum();
      if (met.length > 0 && together <= most) {
        Arrays.stream(met).forEach(set -> sets.unite(set, met[0]));
        rows[sets.find(met[0])] = together;
        kept.set(row);
      }
    }
    return kept;
  }
}
