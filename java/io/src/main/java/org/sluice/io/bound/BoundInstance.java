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

  double[] limits();

  /** No solutions of the blocks cost more together. */
  double costCeiling();

  /** Prices that cost little to find. */
  double[] firstPrices();

  /** How many entries the blocks' solutions are chosen from. */
  int entries();

  /** Returns the bound of some prices, straight from the data: the blocks have no part in it. */
  double bound(double[] prices);

  /** Sums a fractional solution, likewise. */
  Activity activity(SparseVector point);

  /** The table in which a solution is stored. */
  Table solutionTable();

  /** Emits the cells that name a variable in that table. */
  Rows name(int variable, Rows rows) throws IOException;

  default LagrangianProblem relaxation() {
    return LagrangianProblem.of(this).withAtMost(limits()).withCostCeiling(costCeiling());
  }
}
