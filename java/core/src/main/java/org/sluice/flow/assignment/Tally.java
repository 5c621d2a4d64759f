package org.sluice.flow.assignment;

import org.sluice.flow.model.Graphs;
import org.sluice.flow.model.Tolerance;
import org.sluice.flow.traffic.LinkCost;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.internal.Sum;
import org.sluice.kernel.LoadedPaths;
import org.sluice.kernel.PairGraph;

/**
 * What some routes add up to, from the problem and the routes alone. It is part of the check, and
 * so shares no code with the methods.
 */
public final class Tally {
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
  public Tally(TrafficProblem problem, LoadedPaths routes) {
    double[] weight = Tariffs.carEquivalents(problem);
    classFlow = new double[weight.length][problem.arcs()];
    totalFlow = new double[problem.arcs()];
    time = new double[problem.arcs()];
    gradient = new double[problem.arcs()];
    double violation = addUp(problem, routes);
    boolean isSystem = problem.objective() == TrafficProblem.Objective.SYSTEM_OPTIMUM;
    var fixed = new Sum();
    var integrals = new Sum();
    var times = new Sum();
    var gradients = new Sum();
    for (int arc = 0; arc < totalFlow.length; arc++) {
      for (int userClass = 0; userClass < weight.length; userClass++) {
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

  /** Sums the flows, and returns the worst violation of a demand; infinity for an invalid route. */
  private double addUp(TrafficProblem problem, LoadedPaths routes) {
    PairGraph graph = Graphs.of(problem);
    var onArc = new Sum.Array[classFlow.length];
    for (int userClass = 0; userClass < onArc.length; userClass++) {
      onArc[userClass] = new Sum.Array(graph.arcs());
    }
    var served = new Sum.Array(graph.pairs());
    boolean valid = true;
    for (int route = 0; route < routes.size(); route++) {
      int k = routes.pair[route];
      valid &= follow(graph, routes, route, onArc[problem.userClassOf(k)]);
      served.add(k, routes.flow[route]);
    }
    for (int userClass = 0; userClass < onArc.length; userClass++) {
      for (int arc = 0; arc < graph.arcs(); arc++) {
        classFlow[userClass][arc] = onArc[userClass].value(arc);
      }
    }
    double worst = valid ? 0 : Double.POSITIVE_INFINITY;
    for (int k = 0; k < graph.pairs(); k++) {
      double demand = problem.demand(k);
      worst = Math.max(worst, Tolerance.relative(Math.abs(served.value(k) - demand), demand));
    }
    return worst;
  }

  /** Adds a route's flow to its arcs, and tells whether it leads where it should. */
  private static boolean follow(PairGraph graph, LoadedPaths routes, int route, Sum.Array onArc) {
    double flow = routes.flow[route];
    int first = routes.start[route];
    int at = graph.origin[routes.pair[route]];
    boolean valid = flow >= 0;
    for (int place = first; place < routes.start[route + 1]; place++) {
      int arc = routes.arcs[place];
      valid &= graph.tail[arc] == at && (place == first || graph.through[at]);
      at = graph.head[arc];
      onArc.add(arc, flow);
    }
    return valid && at == graph.destination[routes.pair[route]];
  }
}
