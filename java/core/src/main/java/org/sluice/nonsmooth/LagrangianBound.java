package org.sluice.nonsmooth;

import org.sluice.AbstractResult;
import org.sluice.Status;
import org.sluice.internal.Run;
import org.sluice.nonsmooth.engine.Relaxed;

/**
 * The best prices that a method found, their bound, and a <i>recovered point</i>: a mix of each
 * block's solutions, which meets the linking rows ever more closely as the prices converge.
 * Immutable.
 *
 * <p>The bound holds under every status. The objective is the mix's cost, which may lie below the
 * bound while {@link #infeasibility} is not 0. {@link Status#OPTIMAL} is said only after the blocks
 * were solved again at the prices, and the mix was summed again from their solutions.
 */
public final class LagrangianBound extends AbstractResult {
  private final Relaxed outcome;

  LagrangianBound(Relaxed outcome, Run run) {
    super(run);
    this.outcome = outcome;
  }

  /** Returns a copy of the prices, by row. */
  public double[] prices() {
    return outcome.prices.clone();
  }

  /**
   * Returns a variable of the recovered point, by the number that {@link Blocks.Solution#set} was
   * given.
   */
  public double value(int variable) {
    return outcome.point.get(variable);
  }

  /** Returns the variables that are not 0 in the recovered point, ascending. */
  public int[] support() {
    return outcome.point.index.clone();
  }

  /** Returns how many times all blocks were solved at the same prices. */
  public long evaluations() {
    return outcome.measures.evaluations();
  }

  @Override
  public Status status() {
    return outcome.status;
  }

  @Override
  public double objective() {
    return outcome.measures.objective();
  }

  /**
   * Returns the bound at the prices. Under {@link Status#INFEASIBLE}, it exceeds the {@linkplain
   * LagrangianProblem#withCostCeiling ceiling} on the cost.
   */
  @Override
  public double lowerBound() {
    return outcome.measures.lowerBound();
  }

  @Override
  public double infeasibility() {
    return outcome.measures.infeasibility();
  }

  /** Returns 0: the prices have the right signs. */
  @Override
  public double dualInfeasibility() {
    return 0;
  }

  @Override
  public String toString() {
    return "LagrangianBound[" + status() + ", lowerBound=" + lowerBound() + "]";
  }
}
