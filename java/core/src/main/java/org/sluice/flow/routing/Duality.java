package org.sluice.flow.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.Network;
import org.sluice.flow.model.Graphs;
import org.sluice.internal.Sum;
import org.sluice.internal.Vectors;
import org.sluice.internal.Workers;
import org.sluice.kernel.reference.paths.ReferenceShortestPaths;

/** What prices prove, by the formulas of {@link RoutingCheck}. */
final class Duality {
  /** The share of a sum's terms that rounding may account for. A certificate must exceed it. */
  private static final double ROUNDING = 1e-13;

  private final RoutingProblem problem;
  private final boolean byCost;
  private final Workers workers;
  private final Runnable poll;

  /** Calls {@code poll} often, which may throw to end the work. */
  Duality(RoutingProblem problem, Workers workers, Runnable poll) {
    this.problem = problem;
    this.workers = workers;
    this.poll = poll;
    byCost = problem.objective() == RoutingProblem.Objective.COST;
  }

  RoutingProblem problem() {
    return problem;
  }

  double bound(double[] prices) {
    double worth = worth(prices);
    if (!Double.isFinite(worth)) {
      return Double.NEGATIVE_INFINITY;
    }
    double paid = paid(distances(prices, byCost));
    if (byCost) {
      return paid - worth;
    }
    return worth > 0 ? paid / worth : 0;
  }

  Optional<Bottleneck> bottleneck(double[] prices) {
    double worth = worth(prices);
    if (!Double.isFinite(worth)) {
      return Optional.empty();
    }
    double[] distance = distances(prices, false);
    for (int k = 0; k < distance.length; k++) {
      if (distance[k] == Double.POSITIVE_INFINITY) {
        return Optional.of(new Bottleneck(OptionalInt.of(k), List.of(), problem.demand(k)));
      }
    }
    double paid = paid(distance);
    if (!byCost || !(paid - worth > ROUNDING * (paid + worth))) {
      return Optional.empty();
    }
    List<Integer> priced = new ArrayList<>();
    double highest = 0;
    for (int arc = 0; arc < problem.arcs(); arc++) {
      if (price(prices, arc) > 0) {
        priced.add(arc);
        highest = Math.max(highest, price(prices, arc));
      }
    }
    return Optional.of(new Bottleneck(OptionalInt.empty(), priced, (paid - worth) / highest));
  }

  /** Returns what the capacities are worth. A negative price or an infinite sum proves nothing. */
  private double worth(double[] prices) {
    Vectors.requireLength("prices", prices, problem.jointCapacities());
    var worth = new Sum();
    for (int joint = 0; joint < prices.length; joint++) {
      if (prices[joint] != 0) {
        worth.addProduct(prices[joint] > 0 ? problem.capacity(joint) : Double.NaN, prices[joint]);
      }
    }
    return worth.value();
  }

  private double paid(double[] distance) {
    var paid = new Sum();
    for (int k = 0; k < distance.length; k++) {
      paid.addProduct(problem.demand(k), distance[k]);
    }
    return paid.value();
  }

  /** Without the costs, leaving a demand unserved is free wherever it is allowed. */
  private double[] distances(double[] prices, boolean withCosts) {
    double[] length = new double[problem.arcs()];
    Arrays.setAll(length, arc -> length(prices, arc, withCosts));
    double[] distance = new double[problem.commodities()];
    for (int k = 0; k < distance.length; k++) {
      if (problem.demand(k) > 0 && (withCosts || problem.mustServe(k))) {
        distance[k] = problem.mustServe(k) ? Double.POSITIVE_INFINITY : problem.unservedPrice(k);
      }
    }
    try (var trees = new ReferenceShortestPaths(Graphs.of(problem), workers, poll)) {
      trees.measure(length, distance);
    }
    return distance;
  }

  private double length(double[] prices, int arc, boolean withCosts) {
    if (problem.isClosed(arc)) {
      return Double.POSITIVE_INFINITY;
    }
    return price(prices, arc) + (withCosts ? problem.cost(arc) : 0);
  }

  private double price(double[] prices, int arc) {
    int joint = problem.jointCapacityOf(arc);
    return joint == Network.NONE ? 0 : prices[joint];
  }
}
