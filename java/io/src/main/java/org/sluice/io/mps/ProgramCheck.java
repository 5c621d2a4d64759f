package org.sluice.io.mps;

import java.util.DoubleSummaryStatistics;

/**
 * Checks an answer on the rows and columns of a program as its file states them. It shares nothing
 * with the search for structure or with a solver, so a slip in either cannot pass.
 *
 * <p>With multipliers y and reduced costs d = cost - A'y, weak duality bounds the minimum by
 *
 * <pre>
 * constant + sum over rows of the least y a, with a within the row's limits
 *          + sum over columns of the least d x + quadratic x^2 / 2, with x within its bounds.
 * </pre>
 *
 * Where a least value does not exist, the term is taken at the other limit and its slope counts as
 * dual infeasibility. A program that maximizes is checked as the minimum of its negative.
 */
public final class ProgramCheck {
  /** The share of a certificate's largest terms that rounding may account for. */
  private static final double ROUNDING = 1e-13;

  private final LinearProgram program;

  public ProgramCheck(LinearProgram program) {
    this.program = program;
  }

  /** The bound that multipliers give, in the program's sense, and the dual infeasibility. */
  public record Bound(double value, double violation) {}

  /** The largest violation, over {@code max(1, |its limit|)}, and the row or column that has it. */
  public record Violation(double size, String place) {}

  /** The objective, in the program's sense. */
  public double objective(double[] values) {
    LinearProgram.Columns columns = program.columns();
    var sum = new DoubleSummaryStatistics();
    sum.accept(program.constant());
    for (int column = 0; column < values.length; column++) {
      double value = values[column];
      sum.accept(value * (columns.cost()[column] + columns.quadratic()[column] * value / 2));
    }
    return sum.getSum();
  }

  public Violation violation(double[] values) {
    Worst row = worst(program.activities(values), program.rows().lower(), program.rows().upper());
    Worst column = worst(values, program.columns().lower(), program.columns().upper());
    if (row.size == 0 && column.size == 0) {
      return new Violation(0, "nothing");
    }
    return row.size >= column.size
        ? new Violation(row.size, "row '" + program.rowName(row.index) + "'")
        : new Violation(
            column.size, "a bound of column '" + program.columnName(column.index) + "'");
  }

  private record Worst(double size, int index) {}

  private static Worst worst(double[] values, double[] lower, double[] upper) {
    Worst worst = new Worst(0, -1);
    for (int index = 0; index < values.length; index++) {
      double value = values[index];
      if (!Double.isFinite(value)) {
        return new Worst(Double.POSITIVE_INFINITY, index);
      }
      double limit = Math.min(Math.max(value, lower[index]), upper[index]);
      double size = Math.abs(value - limit) / Math.max(1, Math.abs(limit));
      if (size > worst.size) {
        worst = new Worst(size, index);
      }
    }
    return worst;
  }

  public Bound bound(double[] duals) {
    LinearProgram.Columns columns = program.columns();
    double sense = program.sense();
    Terms terms = rowTerms(duals, 1);
    for (int column = 0; column < program.columnCount(); column++) {
      double cost = columns.cost()[column];
      terms.addLeast(
          sense * (cost - program.columnTimes(column, duals)),
          sense * columns.quadratic()[column],
          columns.lower()[column],
          columns.upper()[column],
          Math.max(1, Math.abs(cost)));
    }
    return new Bound(program.constant() + sense * terms.sum.getSum(), terms.violation);
  }

  /** Whether the bound is positive even with no costs, so that no point is feasible (Farkas). */
  public boolean provesInfeasible(double[] duals) {
    double largest = Double.MIN_NORMAL;
    for (double dual : duals) {
      largest = Math.max(largest, Math.abs(dual));
    }
    Terms terms = rowTerms(duals, largest);
    for (int column = 0; column < program.columnCount(); column++) {
      terms.addLeast(
          -program.sense() * program.columnTimes(column, duals),
          0,
          program.columns().lower()[column],
          program.columns().upper()[column],
          largest * largestEntry(column));
    }
    return terms.violation <= ROUNDING && terms.sum.getSum() > ROUNDING / 10 * terms.magnitude;
  }

  private double largestEntry(int column) {
    double largest = 0;
    int end = program.columnStart()[column + 1];
    for (int entry = program.columnStart()[column]; entry < end; entry++) {
      largest = Math.max(largest, Math.abs(program.entryValue()[entry]));
    }
    return largest;
  }

  private Terms rowTerms(double[] duals, double scale) {
    Terms terms = new Terms();
    LinearProgram.Rows rows = program.rows();
    for (int row = 0; row < duals.length; row++) {
      terms.addLeast(program.sense() * duals[row], 0, rows.lower()[row], rows.upper()[row], scale);
    }
    return terms;
  }

  /** Whether the objective improves without end along a ray that no row or bound stops. */
  public boolean isImprovingRay(double[] ray) {
    LinearProgram.Columns columns = program.columns();
    var slope = new DoubleSummaryStatistics();
    for (int column = 0; column < ray.length; column++) {
      if (isStopped(ray[column], columns.lower()[column], columns.upper()[column])
          || (ray[column] != 0 && columns.quadratic()[column] != 0)) {
        return false;
      }
      slope.accept(program.sense() * columns.cost()[column] * ray[column]);
    }
    double[] drift = program.activities(ray);
    for (int row = 0; row < drift.length; row++) {
      if (isStopped(drift[row], program.rows().lower()[row], program.rows().upper()[row])) {
        return false;
      }
    }
    return slope.getSum() < 0;
  }

  private static boolean isStopped(double move, double lower, double upper) {
    return move != 0 && Double.isFinite(move > 0 ? upper : lower);
  }

  private static final class Terms {
    final DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
    double magnitude;
    double violation;

    void addLeast(double slope, double curvature, double lower, double upper, double scale) {
      if (slope == 0 && curvature == 0) {
        return;
      }
      double at = slope < 0 ? upper : lower;
      if (curvature > 0) {
        at = Math.min(Math.max(-slope / curvature, lower), upper);
      } else if (Double.isInfinite(at)) {
        violation = Math.max(violation, Math.abs(slope) / scale);
        double other = slope < 0 ? lower : upper;
        at = Double.isFinite(other) ? other : 0;
      }
      double term = at * (slope + curvature * at / 2);
      sum.accept(term);
      magnitude += Math.abs(term);
    }
  }
}
