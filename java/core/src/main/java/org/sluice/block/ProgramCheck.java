package org.sluice.block;

import org.sluice.SolveOptions;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.general.Convexity;
import org.sluice.block.model.Checked;
import org.sluice.block.model.Model;
import org.sluice.block.model.Refutation;
import org.sluice.block.model.Statement;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;

/**
 * The independent check of an answer to a {@link QuadraticProgram}. It reads the program and the
 * answer alone, optimizes nothing, and takes time linear in their size.
 *
 * <p>With duals y, weak duality bounds the minimum by
 *
 * <pre>
 * constant + sum over rows of the least y a, with a within the row's limits
 *          + sum over columns of the least (cost - A'y) x + Q x^2 / 2, with x within its bounds.
 * </pre>
 *
 * Quadratic terms of columns that share a cost are replaced by their tangent at the values. Where a
 * least value does not exist, the term is taken at the other limit and its slope counts as dual
 * infeasibility. A program that maximizes is checked as the minimum of its negative. The bound
 * holds only if the program {@linkplain #requireConvex is convex}.
 */
public final class ProgramCheck {
  private final double sense;
  private final Checked checked;

  private ProgramCheck(double sense, Checked checked) {
    this.sense = sense;
    this.checked = checked;
  }

  /**
   * Checks values by column and duals by row, with the signs of a {@link ProgramSolution}.
   *
   * @throws IllegalArgumentException if an array has the wrong length
   */
  public static ProgramCheck of(QuadraticProgram program, double[] values, double[] duals) {
    Vectors.requireLength("values", values, program.columns());
    Statement statement = program.statement();
    return new ProgramCheck(
        statement.sense(), Checked.of(statement.model(), values, minimizing(program, duals)));
  }

  /**
   * Tells whether no point is feasible: because two limits cross, or because the bound that these
   * duals give is positive with all costs zero (Farkas's lemma). A column's slope toward a missing
   * bound is forgiven only if it is 1e-10 of the terms that make it up, and a millionth of what the
   * bound is of its own.
   */
  public static boolean provesInfeasible(QuadraticProgram program, double[] duals) {
    Model model = program.statement().model();
    return Refutation.of(model, minimizing(program, duals)).holds() || model.hasCrossedLimits();
  }

  /**
   * Tells whether the objective improves without end along a direction, by column, that no bound or
   * row stops. A row is forgiven the share of its terms that {@link #provesInfeasible} names. With
   * a feasible point, that proves the program unbounded.
   */
  public static boolean isImprovingRay(QuadraticProgram program, double[] ray) {
    Vectors.requireLength("ray", ray, program.columns());
    return Checked.isImprovingRay(program.statement().model(), ray);
  }

  /**
   * Tests the objective's convexity by factorizing Q, as every solver does first.
   *
   * @throws UnsuitableProblemException if it is not convex, or for a maximum not concave
   * @throws java.util.concurrent.CancellationException at the time limit, or an interrupt
   */
  public static void requireConvex(QuadraticProgram program, SolveOptions options) {
    try (var session = new Session(options, 0)) {
      Convexity.require(program.statement(), session::kernels);
    }
  }

  private static double[] minimizing(QuadraticProgram program, double[] duals) {
    Vectors.requireLength("duals", duals, program.rows());
    return Vectors.times(program.statement().sense(), duals);
  }

  /** Returns the objective at the values. */
  public double objective() {
    return sense * checked.objective() + 0.0;
  }

  /** Returns the bound that the duals give. For a maximum it is an upper one. */
  public double lowerBound() {
    return sense * checked.bound() + 0.0;
  }

  /**
   * Returns by how much the bound is better than the objective, over {@code max(1, |objective|)}.
   */
  public double gap() {
    return checked.gap();
  }

  /** Returns the largest violation of a row or bound, each over {@code max(1, |its limit|)}. */
  public double infeasibility() {
    return checked.infeasibility();
  }

  /**
   * Returns the largest slope that no limit meets, each over {@code max(1, |its column's cost|)}.
   */
  public double dualInfeasibility() {
    return checked.dualInfeasibility();
  }

  /** Tells whether {@link #infeasibility} is at most {@code max(gap, 1e-9)}. */
  public boolean isFeasible(double gap) {
    return infeasibility() <= Tolerance.ofRows(gap);
  }

  /**
   * Tells whether {@link #infeasibility} and {@link #dualInfeasibility} are at most {@code max(gap,
   * 1e-9)}, and the magnitude of {@link #gap} is at most the given one.
   */
  public boolean isOptimal(double gap) {
    return checked.distance(gap) <= 1;
  }
}
