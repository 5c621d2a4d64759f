package org.sluice.block;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.general.Boxes;
import org.sluice.block.model.Model;
import org.sluice.block.relax.KeptRows;
import org.sluice.block.relax.Relaxing;
import org.sluice.block.relax.Rules;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;

/**
 * The relaxation method for linear programs. It keeps values and prices in complementary slackness,
 * and removes the deficits of the <i>priced</i> rows by line searches on the dual function and by
 * pivots. The other rows are <i>kept</i>: they always hold, and fall into small subproblems, such
 * as a knapsack for each joint capacity of a flow. Immutable: each {@code with} makes a copy.
 *
 * <p>It needs finite bounds, and sets wide ones of its own where there are none. If these get in
 * the way, the interior point's diagnosis looks for a ray before they are widened. An iteration is
 * a line search or a pivot, and the default limit is 1,000 for each row and column, plus 100,000.
 * Quadratic costs are an {@link UnsuitableProblemException}.
 */
public final class DualRelaxation implements ProgramSolver {
  private static final double DEFAULT_DELTA = 0.25;

  private final Rules rules;
  private final int @Nullable [] kept;
  private final double @Nullable [] start;

  private DualRelaxation(Rules rules, int @Nullable [] kept, double @Nullable [] start) {
    this.rules = rules;
    this.kept = kept;
    this.start = start;
  }

  /**
   * Returns the method of Tseng and Bertsekas, <i>Relaxation method for linear programs with side
   * constraints</i>, with exact subproblems and line searches. After many ascents it turns to the
   * out-of-kilter rules, which end exactly.
   */
  public static DualRelaxation create() {
    return new DualRelaxation(new Rules(false, 0, 0, false), null, null);
  }

  /**
   * Returns the method of Tseng, <i>Relaxation method for large scale linear programming using
   * decomposition</i>, with inexact multipliers and line searches. Epsilon is scaled down until it
   * is rounding.
   */
  public static DualRelaxation decomposed() {
    return new DualRelaxation(new Rules(true, 0, DEFAULT_DELTA, false), null, null);
  }

  /** Ascends only where no pivot can help, and only to the first breakpoint, from the start. */
  public DualRelaxation withOutOfKilterRules() {
    return with(new Rules(rules.decomposes(), rules.epsilon(), rules.delta(), true));
  }

  /**
   * Lets columns move whose reduced cost is within this positive distance of 0. For {@link
   * #decomposed} it is the first scale. Otherwise it stays, and the answer is feasible, and optimal
   * to epsilon times the sum of the columns' ranges: {@link Status#CONVERGED}, unless that meets
   * the gap.
   */
  public DualRelaxation withEpsilon(double epsilon) {
    return with(
        new Rules(
            rules.decomposes(),
            Parameters.positive("epsilon", epsilon),
            rules.delta(),
            rules.isOutOfKilter()));
  }

  /**
   * Sets how inexact the kept rows' multipliers may be: they may change a reduced cost by this
   * share of {@linkplain #withEpsilon epsilon}. It is at least 0 and below 1. By default it is 0.25
   * for {@link #decomposed}, and otherwise 0.
   */
  public DualRelaxation withDelta(double delta) {
    Parameters.require(delta >= 0 && delta < 1, "delta", delta, "at least 0 and below 1");
    return with(new Rules(rules.decomposes(), rules.epsilon(), delta, rules.isOutOfKilter()));
  }

  private DualRelaxation with(Rules other) {
    return new DualRelaxation(other, kept, start);
  }

  /**
   * Sets the rows to keep. Those that share columns form one subproblem with a dense tableau. By
   * default they are rows outside the network, as far as subproblems stay small: knapsacks for
   * {@link #decomposed}, and otherwise up to 16 rows.
   */
  public DualRelaxation withKeptRows(int... rows) {
    return new DualRelaxation(rules, rows.clone(), start);
  }

  /** Starts from duals by row, such as those of a program with other limits, instead of from 0. */
  public DualRelaxation withStart(double[] duals) {
    return new DualRelaxation(rules, kept, Vectors.finiteCopy("duals", duals));
  }

  @Override
  public ProgramSolution solve(QuadraticProgram program, SolveOptions options) {
    Model model = program.statement().model();
    if (!model.costs().isLinear()) {
      throw new UnsuitableProblemException(
          "relaxation takes linear costs, but some are quadratic; use interior-point or partitioning");
    }
    double[] duals = program.startingDuals(start);
    var stated = new BitSet();
    for (int row : kept == null ? new int[0] : kept) {
      stated.set(Sizes.requireBetween("a kept row", row, 0, program.rows() - 1));
    }
    return ProgramSolution.inJava(
        program,
        rules.name(),
        options,
        program.pivotBudget(),
        session -> {
          BitSet rows =
              kept == null
                  ? KeptRows.choose(model, program::isDeclaredLinking, rules.decomposes())
                  : stated;
          return Boxes.solve(
              model,
              duals,
              session,
              options.gap(),
              (boxed, first) ->
                  new Relaxing(boxed, rows, program::isDeclaredLinking, first, rules, session)
                      .solve());
        });
  }
}
