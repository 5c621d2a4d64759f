package org.sluice.flow.assignment.check;

import org.sluice.internal.Tolerance;

/**
 * Some routes, set against shortest paths under the objective's gradient at those routes.
 *
 * @param shortestCost of all demand; NaN if it is not known
 */
public record Audit(Tally tally, double shortestCost) {
  public double excess() {
    return tally.gradientCost - shortestCost;
  }

  public double gap() {
    return excess() == 0 ? 0 : excess() / shortestCost;
  }

  public boolean isOptimal(double gap) {
    return tally.infeasibility <= Tolerance.ofRows(gap) && Math.abs(gap()) <= gap;
  }
}
