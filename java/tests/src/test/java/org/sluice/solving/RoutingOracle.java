package org.sluice.solving;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import org.sluice.flow.Network;
import org.sluice.flow.routing.RoutingProblem;

/** A routing problem as a plain LP with a flow for each pair and arc, solved by OR-Tools' GLOP. */
final class RoutingOracle {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static {
    Loader.loadNativeLibraries();
  }

  private final MPSolver solver = MPSolver.createSolver("GLOP");
  private final MPConstraint[] capacities;

  private RoutingOracle(RoutingProblem problem, double costWeight) {
    capacities = new MPConstraint[problem.jointCapacities()];
    for (int joint = 0; joint < capacities.length; joint++) {
      capacities[joint] = solver.makeConstraint(-INFINITY, problem.capacity(joint));
    }
    for (int k = 0; k < problem.commodities(); k++) {
      if (problem.origin(k) != problem.destination(k)) {
        addCommodity(problem, k, costWeight);
      }
    }
  }

  /** Returns the problem's optimum, or NaN if it is infeasible. */
  static double optimum(RoutingProblem problem) {
    if (problem.objective() == RoutingProblem.Objective.COST) {
      return new RoutingOracle(problem, 1).solve();
    }
    var oracle = new RoutingOracle(problem.withUnservedPrices(k -> INFINITY), 0);
    MPVariable utilization = oracle.variable(1);
    for (int joint = 0; joint < oracle.capacities.length; joint++) {
      if (Double.isFinite(problem.capacity(joint))) {
        oracle.capacities[joint].setUb(0);
        oracle.capacities[joint].setCoefficient(utilization, -problem.capacity(joint));
      }
    }
    return oracle.solve();
  }

  /** Returns the least total excess over the capacities; NaN if a demand has no route. */
  static double leastOverflow(RoutingProblem problem) {
    var oracle = new RoutingOracle(problem, 0);
    for (MPConstraint capacity : oracle.capacities) {
      capacity.setCoefficient(oracle.variable(1), -1);
    }
    return oracle.solve();
  }

  private void addCommodity(RoutingProblem problem, int k, double costWeight) {
    MPConstraint[] balances = new MPConstraint[problem.nodes()];
    for (int node = 0; node < balances.length; node++) {
      int sign = node == problem.origin(k) ? 1 : node == problem.destination(k) ? -1 : 0;
      balances[node] = solver.makeConstraint(sign * problem.demand(k), sign * problem.demand(k));
    }
    for (int arc = 0; arc < problem.arcs(); arc++) {
      int tail = problem.tail(arc);
      if (tail != problem.head(arc) && (tail == problem.origin(k) || problem.allowsThrough(tail))) {
        MPVariable flow = variable(costWeight * problem.cost(arc));
        balances[tail].setCoefficient(flow, 1);
        balances[problem.head(arc)].setCoefficient(flow, -1);
        if (problem.jointCapacityOf(arc) != Network.NONE) {
          capacities[problem.jointCapacityOf(arc)].setCoefficient(flow, 1);
        }
      }
    }
    if (Double.isFinite(problem.unservedPrice(k))) {
      MPVariable unserved = variable(costWeight * problem.unservedPrice(k));
      balances[problem.origin(k)].setCoefficient(unserved, 1);
      balances[problem.destination(k)].setCoefficient(unserved, -1);
    }
  }

  private MPVariable variable(double cost) {
    MPVariable variable = solver.makeNumVar(0, INFINITY, "");
    solver.objective().setCoefficient(variable, cost);
    return variable;
  }

  private double solve() {
    return Oracle.solve(solver);
  }
}
