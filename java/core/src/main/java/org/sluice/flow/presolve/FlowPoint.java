package org.sluice.flow.presolve;

import java.util.Arrays;
import org.sluice.flow.FlowCheck;
import org.sluice.flow.FlowProblem;

/** Flows, prices and potentials in the numbering and units of the user's problem. */
public final class FlowPoint {
  public final double[] flows;
  public final double[] prices;
  public final double[] potentials;

  /** Makes the point with every flow at its lower bound, and all else zero. */
  public FlowPoint(FlowProblem problem) {
    flows = new double[problem.variables()];
    prices = new double[problem.jointCapacities() + problem.sideConstraints()];
    potentials = new double[problem.balances()];
    for (int v = 0; v < flows.length; v++) {
      flows[v] = problem.lower(v);
    }
  }

  private FlowPoint(double[] flows, double[] prices, double[] potentials) {
    this.flows = flows;
    this.prices = prices;
    this.potentials = potentials;
  }

  public FlowPoint copy() {
    return new FlowPoint(flows.clone(), prices.clone(), potentials.clone());
  }

  double[] flowsOf(FlowProblem problem, int commodity) {
    return Arrays.copyOfRange(
        flows, problem.firstVariable(commodity), problem.firstVariable(commodity + 1));
  }

  double[] potentialsOf(FlowProblem problem, int commodity) {
    return Arrays.copyOfRange(
        potentials, problem.firstBalance(commodity), problem.firstBalance(commodity + 1));
  }

  /** Returns a point with the same array of flows, and all else zero. */
  public FlowPoint withoutDuals() {
    return new FlowPoint(flows, new double[prices.length], new double[potentials.length]);
  }

  public boolean pricesSides(FlowProblem problem) {
    return Arrays.stream(prices).skip(problem.jointCapacities()).anyMatch(price -> price != 0);
  }

  public FlowCheck check(FlowProblem problem) {
    return FlowCheck.of(problem, flows, prices, potentials);
  }
}
