package org.sluice.io.bound;

import org.sluice.internal.Sum;
import org.sluice.internal.Tolerance;

/** What a fractional solution costs, and how far it is from feasible. */
public final class Activity {
  private final Sum cost = new Sum();
  private final double[] limits;
  private final Sum.Array use;
  private double blockViolation;

  Activity(double[] limits) {
    this.limits = limits;
    use = new Sum.Array(limits.length);
  }

  /** Adds a variable's cost, and holds it between 0 and 1. */
  void take(double value, double unitCost) {
    cost.addProduct(value, unitCost);
    violate(Math.max(-value, value - 1));
  }

  void use(int row, double amount) {
    use.add(row, amount);
  }

  void violate(double amount) {
    blockViolation = Math.max(blockViolation, amount);
  }

  public double cost() {
    return cost.value();
  }

  /** Returns a row's limit less its use. */
  public double slack(int row) {
    return limits[row] - use.value(row);
  }

  public double infeasibility() {
    double worst = blockViolation;
    for (int row = 0; row < limits.length; row++) {
      worst = Math.max(worst, Tolerance.excess(use.value(row), limits[row]));
    }
    return worst;
  }
}
