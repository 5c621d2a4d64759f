package org.sluice.block.relax;

import java.util.Arrays;
import org.sluice.block.basis.NetworkForm;
import org.sluice.block.model.Costs;
import org.sluice.internal.SparseSum;

/**
 * Values and prices in complementary slackness, to within epsilon. All rows are equations, and a
 * logical's distance from its row's side is the deficit. A logical's reduced cost is its row's
 * price.
 */
final class Pair {
  /** Smaller entries of a tableau are taken for rounding. */
  static final double LEAST_PIVOT = 1e-9;

  final NetworkForm form;
  final double[] x;
  final double[] reduced;
  private final Costs costs;
  double epsilon;

  /** Values this near to a bound or a side are at it. */
  double tolerance;

  Pair(NetworkForm form, Costs costs, double[] y) {
    this.form = form;
    this.costs = costs;
    x = Arrays.copyOf(form.bounds.lower, form.variables);
    reduced = new double[form.variables];
    for (int logical = form.columns; logical < form.variables; logical++) {
      reduced[logical] = y[form.dualOf(logical)];
    }
    refresh();
  }

  /** Finds the activities and the columns' reduced costs anew. */
  void refresh() {
    double[] values = Arrays.copyOf(x, form.columns);
    double[] y = asDuals(reduced);
    Arrays.fill(x, 0);
    for (int j = 0; j < values.length; j++) {
      form.raise(j, form.bounds.clamp(j, values[j]), x);
      reduced[j] = costs.linear[j] - form.dot(j, y);
    }
  }

  /** Returns the logicals' entries as the form's duals. */
  double[] asDuals(double[] byVariable) {
    double[] y = new double[form.duals()];
    for (int logical = form.columns; logical < form.variables; logical++) {
      y[form.dualOf(logical)] = byVariable[logical];
    }
    return y;
  }

  /** Returns by how much a logical is below its row's side. */
  double shortfall(int logical) {
    return form.bounds.lower[logical] - x[logical];
  }

  /**
   * Returns how far a variable may move in the direction of a sign: a deficit toward 0, and a
   * balanced column within its bounds. This is the papers' painting. A black index has room to
   * rise, a white one to fall, a green one both, and a red one none.
   */
  double room(int variable, double sign) {
    if (variable < form.columns && Math.abs(reduced[variable]) > epsilon) {
      return 0;
    }
    double room =
        sign > 0
            ? form.bounds.upper[variable] - x[variable]
            : x[variable] - form.bounds.lower[variable];
    return room > tolerance ? room : 0;
  }

  /** Tells whether a column is where its reduced cost, if that reaches epsilon, wants it. */
  boolean isInKilter(int column) {
    return Math.abs(reduced[column]) < epsilon
        || Math.abs(
                x[column] - (reduced[column] > 0 ? form.bounds.lower : form.bounds.upper)[column])
            <= tolerance;
  }

  /**
   * Returns the papers' C: the least slope of the dual function, as the reduced costs change by a
   * multiple of a row of the tableau.
   */
  double leastSlope(SparseSum row, double way) {
    double slope = 0;
    for (int i = 0; i < row.size(); i++) {
      int variable = row.index(i);
      double rate = way * row.get(variable);
      if (Math.abs(rate) > LEAST_PIVOT) {
        slope +=
            variable < form.columns
                ? -Math.abs(rate) * room(variable, -rate)
                : rate * shortfall(variable);
      }
    }
    return slope;
  }

  double cost() {
    return costs.value(Arrays.copyOf(x, form.columns));
  }

  /** Returns the Lagrangian bound at the prices of all rows. */
  double bound() {
    double bound = costs.constant;
    for (int variable = 0; variable < x.length; variable++) {
      bound +=
          reduced[variable]
              * (reduced[variable] > 0 ? form.bounds.lower : form.bounds.upper)[variable];
    }
    return bound;
  }
}
