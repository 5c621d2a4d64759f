package org.sluice.io.traffic;

import org.sluice.flow.traffic.LinkCost;
import org.sluice.io.LinkFormula;

/** The columns of a link from which its time follows. None is negative. */
public record Delay(double freeFlowTime, double capacity, double b, double power) {
  /** The cost of a link that takes no time at any flow. */
  public static final LinkCost NONE = LinkCost.bpr(0, Double.POSITIVE_INFINITY, 0, 0);

  /** Whether the formula divides by the capacity, which must then be above 0. */
  public boolean needsCapacity(LinkFormula formula) {
    return formula == LinkFormula.KLEINROCK || (freeFlowTime > 0 && b > 0 && powerIn(formula) > 0);
  }

  public LinkCost cost(LinkFormula formula) {
    if (formula != LinkFormula.KLEINROCK) {
      return LinkCost.bpr(freeFlowTime, capacity, b, powerIn(formula));
    }
    return Double.isFinite(capacity) ? LinkCost.kleinrock(capacity, 0) : NONE;
  }

  private double powerIn(LinkFormula formula) {
    return formula == LinkFormula.QUADRATIC ? 1 : power;
  }
}
