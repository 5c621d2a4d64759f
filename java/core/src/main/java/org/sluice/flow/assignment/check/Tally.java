package org.sluice.flow.assignment.check;

import org.sluice.flow.assignment.Tariffs;
import org.sluice.flow.traffic.LinkCost;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.internal.Sum;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Workers;
import org.sluice.kernel.paths.LoadedPaths;

/**
 * What some routes add up to, from the problem and the routes alone. It is part of the check, and
 * so shares no code with the methods.
 */
public final class Tally {
  public final LoadedPaths routes;

  /** In vehicles, by user class and then by arc. */
  public final double[][] classFlow;

  /** In car equivalents, by arc, like {@link #time} and {@link #gradient}. */
  public final double[] totalFlow;

  /** Infinite where the flow is not below the arc's limit. */
  public final double[] time;

  /** The derivative of the objective, without fixed costs. */
  public final double[] gradient;

  public final double beckmann;
  public final double totalCost;

  /** The routes' cost with the gradient in place of the time. */
  public final double gradientCost;

  public final double infeasibility;

  /** Takes flows in vehicles, on paths whose indices are in range. */
  Tally(TrafficProblem problem, LoadedPaths routes, Workers workers) {
    this.routes = routes;
    double[] weight = Tariffs.carEquivalents(problem);
    classFlow = new double[weight.length][problem.arcs()];
    totalFlow = new double[problem.arcs()];
    time = new double[problem.arcs()];
    gradient = new double[problem.arcs()];
    var sums = new RouteSums(problem, routes, workers);
    double violation =
        sums.areValid() ? demandViolation(problem, routes) : Double.POSITIVE_INFINITY;
    boolean isSystem = problem.objective() == TrafficProblem.Objective.SYSTEM_OPTIMUM;
    var fixed = new Sum();
    var integrals = new Sum();
    var times = new Sum();
    var gradients = new Sum();
    for (int arc = 0; arc < totalFlow.length; arc++) {
      for (int userClass = 0; userClass < weight.length; userClass++) {
        classFlow[userClass][arc] = sums.flow(userClass, arc);
        double cars = weight[userClass] * classFlow[userClass][arc];
        totalFlow[arc] += cars;
        if (cars != 0) {
          fixed.addProduct(cars, problem.fixedCost(userClass, arc));
          violation = problem.allows(userClass, arc) ? violation : Double.POSITIVE_INFINITY;
        }
      }
      LinkCost cost = problem.linkCost(arc);
      double flow = totalFlow[arc];
      boolean fits = flow >= 0 && flow < cost.limit();
      time[arc] = fits ? cost.time(flow) : Double.POSITIVE_INFINITY;
      gradient[arc] = time[arc] + (isSystem && fits && flow > 0 ? flow * cost.slope(flow) : 0);
      integrals.add(fits ? cost.integral(flow) : Double.POSITIVE_INFINITY);
      times.addProduct(flow, time[arc]);
      gradients.addProduct(flow, gradient[arc]);
      violation = Math.max(violation, Tolerance.excess(flow, cost.limit()));
    }
    beckmann = integrals.value() + fixed.value();
    totalCost = times.value() + fixed.value();
    gradientCost = gradients.value() + fixed.value();
    infeasibility = violation;
  }

  /** Math.max keeps a NaN, so a flow that is not a number fails every test. */
  private static double demandViolation(TrafficProblem problem, LoadedPaths routes) {
    var served = new Sum.Array(problem.commodities());
    for (int route = 0; route < routes.size(); route++) {
      served.add(routes.pair[route], routes.flow[route]);
    }
    double worst = 0;
    for (int k = 0; k < problem.commodities(); k++) {
      double demand = problem.demand(k);
      worst = Math.max(worst, Tolerance.relative(Math.abs(served.value(k) - demand), demand));
    }
    return worst;
  }
}
