package org.sluice.block;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Verdict;
import org.sluice.block.simplex.Partitioning;
import org.sluice.block.simplex.SmoothCost;
import org.sluice.composite.Smooth;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;

/**
 * The primal partitioning method of Castro and Nabona, <i>Computational tests of a nonlinear
 * multicommodity network flow code with linear side constraints through primal partitioning</i>.
 * Immutable: each {@code with} makes a copy.
 *
 * <p>Rows that form a network are kept as spanning trees, and only the other rows that bind are
 * factorized. So it suits flows with few full capacities, though it takes any program. For linear
 * costs it is a simplex method, and ends at a vertex. For others it also moves <i>superbasic</i>
 * variables, between their bounds. An iteration is a pivot or a line search, and the network
 * simplex that finds the first trees counts none. The default limit is 1,000 for each row and
 * column, plus 100,000.
 */
public final class PrimalPartitioning implements ProgramSolver {
  private static final int DEFAULT_MOST_DENSE = 500;

  private final int mostDense;
  private final double @Nullable [] values;
  private final double[] duals;

  private PrimalPartitioning(int mostDense, double @Nullable [] values, double[] duals) {
    this.mostDense = mostDense;
    this.values = values;
    this.duals = duals;
  }

  /** Returns the method, starting from each network's own optimum. */
  public static PrimalPartitioning create() {
    return new PrimalPartitioning(DEFAULT_MOST_DENSE, null, new double[0]);
  }

  /**
   * Starts from values by column and duals by row, which need not be feasible: an interior point's,
   * say, or those of a program with other costs or limits.
   */
  public PrimalPartitioning withStart(double[] startValues, double[] startDuals) {
    return new PrimalPartitioning(
        mostDense,
        Vectors.finiteCopy("values", startValues),
        Vectors.finiteCopy("duals", startDuals));
  }

  /**
   * Takes quasi-Newton directions with up to so many superbasic variables, by default 500, and
   * truncated Newton ones with more. The second kind takes gradients up to about 1e-8 of the values
   * outside the bounds.
   */
  public PrimalPartitioning withQuasiNewtonUpTo(int superbasics) {
    return new PrimalPartitioning(
        Sizes.requireBetween("superbasics", superbasics, 0, Integer.MAX_VALUE), values, duals);
  }

  @Override
  public ProgramSolution solve(QuadraticProgram program, SolveOptions options) {
    Costs costs = program.statement().model().costs();
    Verdict start = start(program);
    return run(
        program,
        options,
        method ->
            costs.isLinear()
                ? method.solve(start)
                : method.minimize(SmoothCost.of(costs), start, mostDense));
  }

  /**
   * Minimizes the program's objective plus a function of its columns. The best status is {@link
   * Status#STATIONARY}: the answer has passed the check with the function's tangent, so the bound
   * holds if the function is convex. Reduced costs include its gradient.
   *
   * @throws UnsuitableProblemException if the program maximizes, or the function is not finite at
   *     the first feasible point
   */
  public ProgramSolution minimize(QuadraticProgram program, Smooth function, SolveOptions options) {
    SmoothCost objective =
        SmoothCost.of(program.minimizing().costs(), requireNonNull(function, "function"));
    Verdict start = start(program);
    return run(
        program,
        options,
        method -> {
          Verdict found = method.minimize(objective, start, mostDense);
          return found.status == Status.OPTIMAL ? found.as(Status.STATIONARY) : found;
        });
  }

  private @Nullable Verdict start(QuadraticProgram program) {
    if (values == null) {
      return null;
    }
    Vectors.requireLength("the start's values", values, program.columns());
    return Verdict.of(
        Status.STALLED, program.statement().model(), values, program.startingDuals(duals));
  }

  private static ProgramSolution run(
      QuadraticProgram program, SolveOptions options, Function<Partitioning, Verdict> work) {
    return ProgramSolution.inJava(
        program,
        "partitioning",
        options,
        program.pivotBudget(),
        session ->
            work.apply(
                new Partitioning(
                    program.statement().model(), program::isDeclaredLinking, session)));
  }
}
