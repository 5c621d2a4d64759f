package org.sluice.flow.nodearc;

import org.sluice.flow.FlowCheck;
import org.sluice.flow.FlowProblem;

/** Flows, prices and potentials in the numbering and units of the user's problem. */
public final class FlowPoint {
  public final double[] flows;
  public final double[] prices;
  public final double[] potentials;

  /** Makes the point with every flow at its lower bound, and all else zero. */
  FlowPoint(FlowProblem problem) {
    flows = new double[problem.variables()];
    prices = new double[problem.jointCapacities()];
    potentials = new double[problem.balances()];
    for (int v = 0; v < flows.length; v++) {
      flows[v] = problem.lowerBound(v);
    }
  }

  FlowCheck check(FlowProblem problem) {
    return FlowCheck.of(problem, flows, prices, potentials);
  }
}
