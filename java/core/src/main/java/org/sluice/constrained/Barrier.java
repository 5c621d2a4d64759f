package org.sluice.constrained;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.composite.engine.Standing;
import org.sluice.constrained.engine.CentralPath;
import org.sluice.constrained.engine.Term;
import org.sluice.internal.Parameters;
import org.sluice.linalg.SparseMatrix;
import org.sluice.prox.Box;

/**
 * The logarithmic barrier method, for smooth convex inequalities, second-order cones, semidefinite
 * constraints and linear equations. Its Newton steps are dense, so it suits up to some hundred
 * variables. A function that gives no Hessian has its gradients differenced. Immutable.
 *
 * <p>From a start that is not strictly feasible, a first phase finds such a point, or shows the
 * problem to be {@link Status#INFEASIBLE}. Where feasible points exist but none strictly, and where
 * the objective has no minimum, the status is {@link Status#STALLED}. An iteration finds one point
 * of the central path. The lower bound is that of the last, and holds within a ball that was
 * widened until it did not bind. The default limit is 1,000 iterations.
 */
public final class Barrier {
  private static final int ITERATION_BUDGET = 1000;

  private final double shrinking;

  private Barrier(double shrinking) {
    this.shrinking = shrinking;
  }

  /** Returns the method whose barrier's weight falls to a tenth in each iteration. */
  public static Barrier create() {
    return new Barrier(0.1);
  }

  /**
   * Sets the factor, between 0 and 1, by which the barrier's weight falls in each iteration. It is
   * 0.1 by default.
   */
  public Barrier withShrinking(double factor) {
    return new Barrier(Parameters.between("factor", factor, 0, 1));
  }

  /**
   * Solves a problem. All functions must be finite at the start, once that is projected on the
   * equations.
   *
   * @throws UnsuitableProblemException if the problem has a {@linkplain ConstrainedProblem#withTerm
   *     term}, an {@linkplain ConstrainedProblem#withEquality equality} that is not given as rows,
   *     or a domain that is not a {@link Box}
   */
  public ConstrainedMinimum minimize(
      ConstrainedProblem problem, double[] start, SolveOptions options) {
    List<double[]> multipliers = problem.noMultipliers(start);
    List<Term> terms = withBounds(problem, start.length).terms;
    if (terms.stream()
        .anyMatch(
            term ->
                term.kind == Term.Kind.OTHER || (term.kind == Term.Kind.ZERO && !term.isAffine))) {
      throw new UnsuitableProblemException(
          "a barrier method takes no terms, and equations only as rows; use the augmented Lagrangian");
    }
    return new ConstrainedMinimum(
        Standing.run(
            "barrier",
            options,
            ITERATION_BUDGET,
            start,
            loop ->
                CentralPath.solve(problem.objective, terms, start, shrinking, loop, multipliers)),
        multipliers);
  }

  /** Turns the domain into rows. */
  private static ConstrainedProblem withBounds(ConstrainedProblem problem, int dimension) {
    if (problem.domain == null) {
      return problem;
    }
    if (!(problem.domain instanceof Box box) || box.dimension() != dimension) {
      throw new UnsuitableProblemException(
          "a barrier method takes only a box of the start's length as its domain; state other sets as constraints");
    }
    int[] fixed = IntStream.range(0, dimension).filter(j -> box.lower(j) == box.upper(j)).toArray();
    int[] below =
        IntStream.range(0, dimension)
            .filter(j -> Double.isFinite(box.lower(j)) && box.lower(j) < box.upper(j))
            .toArray();
    int[] above =
        IntStream.range(0, dimension)
            .filter(j -> Double.isFinite(box.upper(j)) && box.lower(j) < box.upper(j))
            .toArray();
    return problem
        .withRowsEqualTo(
            units(fixed, 1, dimension), Arrays.stream(fixed).mapToDouble(box::lower).toArray())
        .withRowsAtMost(
            units(below, -1, dimension),
            Arrays.stream(below).mapToDouble(j -> -box.lower(j)).toArray())
        .withRowsAtMost(
            units(above, 1, dimension), Arrays.stream(above).mapToDouble(box::upper).toArray());
  }

  private static SparseMatrix units(int[] columns, double entry, int dimension) {
    SparseMatrix.Builder rows = SparseMatrix.builder(columns.length, dimension);
    IntStream.range(0, columns.length).forEach(i -> rows.add(i, columns[i], entry));
    return rows.build();
  }
}
