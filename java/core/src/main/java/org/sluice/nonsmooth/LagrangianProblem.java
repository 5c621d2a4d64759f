package org.sluice.nonsmooth;

import org.sluice.internal.Parameters;
import org.sluice.nonsmooth.engine.Relaxation;

/**
 * Blocks whose total cost is to be least, and linking rows on what they use together. Immutable:
 * each {@code with} makes a copy. Rows are numbered from 0 in the order in which they are added.
 *
 * <p>Any prices of the right signs give a lower bound: the blocks' least priced costs, less the
 * prices times the limits. The best such bound is the least cost when each block may mix its
 * solutions.
 */
public final class LagrangianProblem {
  final Relaxation relaxation;

  private LagrangianProblem(Relaxation relaxation) {
    this.relaxation = relaxation;
  }

  /** Returns the problem with no rows. */
  public static LagrangianProblem of(Blocks blocks) {
    return new LagrangianProblem(Relaxation.of(blocks));
  }

  /** Adds rows whose use is at most their limits. Their prices are at least 0. */
  public LagrangianProblem withRowsAtMost(double... limits) {
    return new LagrangianProblem(relaxation.withRows(limits, 0, Double.POSITIVE_INFINITY));
  }

  /** Adds rows whose use is at least their limits. Their prices are at most 0. */
  public LagrangianProblem withRowsAtLeast(double... limits) {
    return new LagrangianProblem(relaxation.withRows(limits, Double.NEGATIVE_INFINITY, 0));
  }

  /** Adds rows whose use equals their limits. Their prices have any sign. */
  public LagrangianProblem withRowsEqualTo(double... limits) {
    return new LagrangianProblem(
        relaxation.withRows(limits, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
  }

  /**
   * Says that no solutions of the blocks cost more than this together. A bound above it proves the
   * problem infeasible. Without it, the bound of such a problem only grows until the method stalls.
   */
  public LagrangianProblem withCostCeiling(double ceiling) {
    return new LagrangianProblem(relaxation.withCeiling(Parameters.finite("ceiling", ceiling)));
  }

  /** Returns the number of linking rows. */
  public int rows() {
    return relaxation.rows();
  }
}
