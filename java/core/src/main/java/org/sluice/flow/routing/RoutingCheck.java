package org.sluice.flow.routing;

import java.util.List;
import java.util.Optional;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.Network;
import org.sluice.flow.model.Require;
import org.sluice.internal.Sum;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Workers;

/**
 * The independent check of an answer to a {@link RoutingProblem}. It reads the problem and the
 * answer alone. Its work is one shortest-path tree for each origin, in pure Java on all processors.
 *
 * <p>An answer is some routes, and a price for each joint capacity. By weak duality, any prices
 * that are not negative bound the least cost from below by
 *
 * <pre>sum of demand min(distance, unservedPrice) - sum of capacity price</pre>
 *
 * where an arc's length is its cost plus its price. With the prices alone as lengths, they bound
 * the least utilization by
 *
 * <pre>sum of demand distance / sum of capacity price.</pre>
 */
public final class RoutingCheck {
  /** What is left of a demand is rounding error, and has no price, up to this share of it. */
  private static final double ROUNDING = 1e-14;

  private final double[] totalFlow;
  private final double[] load;
  private final double[] unserved;
  private final double objective;
  private final double lowerBound;
  private final double infeasibility;

  /** Checks the routes, and takes the bound as given. */
  RoutingCheck(RoutingProblem problem, List<Route> routes, double lowerBound) {
    this.lowerBound = lowerBound;
    totalFlow = new double[problem.arcs()];
    load = new double[problem.jointCapacities()];
    unserved = new double[problem.commodities()];
    boolean valid = addUp(problem, routes);
    boolean byCost = problem.objective() == RoutingProblem.Objective.COST;
    objective = byCost ? cost(problem) : utilization(problem);
    infeasibility = valid ? violation(problem, byCost) : Double.POSITIVE_INFINITY;
  }

  /**
   * Checks an answer.
   *
   * @param prices by joint capacity
   * @throws IllegalArgumentException if there are too few or too many prices, or a route has a
   *     commodity or an arc that the problem lacks
   */
  public static RoutingCheck of(RoutingProblem problem, List<Route> routes, double[] prices) {
    try (var workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      return new RoutingCheck(
          problem, routes, new Duality(problem, workers, () -> {}).bound(prices));
    }
  }

  /**
   * Checks a certificate of infeasibility, and returns what it proves, which is empty if nothing.
   * Either a demand that must be served has no route at all; or with the prices alone as lengths,
   * such demands must pay more than all capacities are worth (Farkas's lemma). The excess, over the
   * highest price, is the shortfall.
   */
  public static Optional<Bottleneck> provenBottleneck(RoutingProblem problem, double[] prices) {
    try (var workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      return new Duality(problem, workers, () -> {}).bottleneck(prices);
    }
  }

  /** Returns the objective of the routes. */
  public double objective() {
    return objective;
  }

  /** Returns the bound that the prices give. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns {@code (objective - lowerBound) / max(1, |objective|)}. */
  public double gap() {
    return Tolerance.relative(objective - lowerBound, objective);
  }

  /**
   * Returns the largest violation of a demand or a capacity, each over {@code max(1, its amount)}.
   * It is infinite if a route has a negative flow, is broken, or passes where it may not.
   */
  public double infeasibility() {
    return infeasibility;
  }

  /** Tells whether {@link #infeasibility} is at most {@code max(gap, 1e-9)}. */
  public boolean isFeasible(double gap) {
    return infeasibility <= Tolerance.ofRows(gap);
  }

  /**
   * Tells whether the answer {@link #isFeasible}, and the magnitude of {@link #gap} is at most the
   * given one.
   */
  public boolean isOptimal(double gap) {
    return isFeasible(gap) && Math.abs(gap()) <= gap;
  }

  /** Returns the flow of all routes on an arc. */
  public double totalFlow(int arc) {
    return totalFlow[arc];
  }

  /** Returns the flow on all arcs that count against a joint capacity. */
  public double load(int jointCapacity) {
    return load[jointCapacity];
  }

  /** Returns how much of a commodity's demand no route carries. */
  public double unserved(int commodity) {
    return Math.max(0, unserved[commodity]);
  }

  /** Sums the flows, and tells whether each route is one that its commodity may take. */
  private boolean addUp(RoutingProblem problem, List<Route> routes) {
    var onArc = new Sum.Array(problem.arcs());
    var served = new Sum.Array(problem.commodities());
    boolean valid = true;
    for (Route route : routes) {
      Require.index("commodity", route.commodity(), problem.commodities());
      int at = problem.origin(route.commodity());
      for (int position = 0; position < route.length(); position++) {
        int arc = route.arc(position);
        Require.index("arc", arc, problem.arcs());
        valid &= problem.tail(arc) == at && (position == 0 || problem.allowsThrough(at));
        at = problem.head(arc);
        onArc.add(arc, route.flow());
      }
      valid &= at == problem.destination(route.commodity()) && route.flow() >= 0;
      served.add(route.commodity(), route.flow());
    }
    for (int arc = 0; arc < totalFlow.length; arc++) {
      totalFlow[arc] = onArc.value(arc);
      if (problem.jointCapacityOf(arc) != Network.NONE) {
        load[problem.jointCapacityOf(arc)] += totalFlow[arc];
      }
    }
    for (int k = 0; k < unserved.length; k++) {
      double left = problem.demand(k) - served.value(k);
      unserved[k] = Math.abs(left) <= ROUNDING * problem.demand(k) ? 0 : left;
    }
    return valid;
  }

  private double cost(RoutingProblem problem) {
    var cost = new Sum();
    for (int arc = 0; arc < totalFlow.length; arc++) {
      cost.addProduct(problem.cost(arc), totalFlow[arc]);
    }
    for (int k = 0; k < unserved.length; k++) {
      if (!problem.mustServe(k)) {
        cost.addProduct(problem.unservedPrice(k), unserved(k));
      }
    }
    return cost.value();
  }

  double utilization(RoutingProblem problem) {
    double worst = 0;
    for (int joint = 0; joint < load.length; joint++) {
      worst = load[joint] == 0 ? worst : Math.max(worst, load[joint] / problem.capacity(joint));
    }
    return worst;
  }

  /** Math.max keeps a NaN, so a flow that is not a number fails every test. */
  private double violation(RoutingProblem problem, boolean capacitiesHold) {
    double worst = 0;
    for (int k = 0; k < unserved.length; k++) {
      double off = problem.mustServe(k) ? Math.abs(unserved[k]) : -unserved[k];
      worst = Math.max(worst, Tolerance.relative(off, problem.demand(k)));
    }
    for (int joint = 0; capacitiesHold && joint < load.length; joint++) {
      worst = Math.max(worst, Tolerance.excess(load[joint], problem.capacity(joint)));
    }
    return worst;
  }
}
