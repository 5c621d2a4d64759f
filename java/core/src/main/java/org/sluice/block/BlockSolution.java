package org.sluice.block;

import org.sluice.AbstractResult;
import org.sluice.Status;
import org.sluice.block.split.Outcome;
import org.sluice.internal.Run;

/**
 * The answer to a {@link BlockProblem}. Immutable. Each block has checked its part on its own data,
 * as {@link ProgramCheck} would, and the vectors mean what those of a {@link ProgramSolution} do.
 */
public final class BlockSolution extends AbstractResult {
  private final Outcome outcome;

  BlockSolution(Outcome outcome, Run run) {
    super(run);
    this.outcome = outcome;
  }

  /** Returns a copy of a block's values. It is empty if the problem has a sink. */
  public double[] values(int block) {
    return outcome.values.get(block).clone();
  }

  /** Returns a copy of the duals of a block's own rows. It is empty if the problem has a sink. */
  public double[] duals(int block) {
    return outcome.duals.get(block).clone();
  }

  /** Returns the rate at which the objective changes with each linking row's limit. */
  public double[] linkDuals() {
    return outcome.linkDuals.clone();
  }

  @Override
  public Status status() {
    return outcome.status;
  }

  @Override
  public double objective() {
    return ifFeasible(outcome.checked.objective());
  }

  @Override
  public double lowerBound() {
    return ifFeasible(outcome.checked.bound());
  }

  @Override
  public double infeasibility() {
    return outcome.checked.infeasibility();
  }

  @Override
  public double dualInfeasibility() {
    return ifFeasible(outcome.checked.dualInfeasibility());
  }

  private double ifFeasible(double figure) {
    return status() == Status.INFEASIBLE ? Double.NaN : figure;
  }

  @Override
  public String toString() {
    return "BlockSolution[" + status() + ", objective=" + objective() + ", gap=" + gap() + "]";
  }
}
