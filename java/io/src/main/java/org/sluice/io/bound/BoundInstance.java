package org.sluice.io.bound;

import java.io.IOException;
import org.sluice.internal.SparseVector;
import org.sluice.io.result.Table;
import org.sluice.io.table.Rows;
import org.sluice.nonsmooth.Blocks;
import org.sluice.nonsmooth.LagrangianProblem;

/** An integer program, as blocks whose linking rows are all limits from above. */
public interface BoundInstance extends Blocks {
  /** The sizes, for people to read. */
  String sizes();

  /** In the rows' {@link #unit}s, as the blocks' uses and prices are. */
  double[] limits();

  /** Returns how much of the data's own unit makes one of a row. Methods need rows of like size. */
  default double unit(int row) {
    return 1;
  }

  /** No solutions of the blocks cost more together. */
  double costCeiling();

  /** Prices that cost little to find. */
  double[] firstPrices();

  /** How many entries the blocks' solutions are chosen from. */
  int entries();

  /**
   * Returns the bound of some prices in the data's units, straight from the data: the blocks have
   * no part in it.
   */
  double bound(double[] prices);

  /** Sums a fractional solution, likewise. */
  Activity activity(SparseVector point);

  /** The table in which a solution is stored. */
  Table solutionTable();

  /** Emits the cells that name a variable in that table. */
  Rows name(int variable, Rows rows) throws IOException;

  default LagrangianProblem relaxation() {
    return LagrangianProblem.of(this).withRowsAtMost(limits()).withCostCeiling(costCeiling());
  }
}
