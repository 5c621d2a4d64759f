package org.sluice.flow.routing;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sluice.flow.PairNetwork;
import org.sluice.flow.model.Pairs;
import org.sluice.flow.model.Require;
import org.sluice.flow.model.Topology;

/**
 * A multicommodity flow problem in origin-destination form: each commodity has a demand to be sent
 * from one node to another, split over any routes, and all pay the same cost on an arc. Its size is
 * arcs plus commodities, not their product. Immutable: each {@code with} makes a copy.
 */
public final class RoutingProblem extends PairNetwork {
  /** What is minimized. */
  public enum Objective {
    /**
     * The cost of the flows, plus the price of any demand that is left unserved, with the load of
     * each joint capacity at most its limit.
     */
    COST,
    /**
     * The worst utilization: the largest load of a joint capacity over its limit, which may exceed
     * 1. Its reciprocal is the maximum concurrent flow. All demand is served, whatever its price,
     * and an arc with a capacity of 0 is closed. Costs only steer the choice among good routes.
     */
    UTILIZATION
  }

  private final Topology topology;
  private final double[] cost;
  private final Pairs pairs;
  private final double[] unservedPrice;
  private final Objective objective;

  RoutingProblem(
      Topology topology, Pairs pairs, double[] cost, double[] unservedPrice, Objective objective) {
    super(topology, pairs);
    this.topology = topology;
    this.unservedPrice = unservedPrice;
    this.cost = cost;
    this.pairs = pairs;
    this.objective = objective;
  }

  /** Starts a problem whose nodes go by name. */
  public static RoutingBuilder builder() {
    return new RoutingBuilder();
  }

  /** Starts a problem whose nodes go by number, which suits large generated ones. */
  public static IndexedRoutingBuilder indexedBuilder(int nodes) {
    return new IndexedRoutingBuilder(new Topology.Draft(nodes));
  }

  /** Returns what is minimized; a builder's problem has {@link Objective#COST}. */
  public Objective objective() {
    return objective;
  }

  /** Returns an arc's cost per unit, which is never negative. */
  public double cost(int arc) {
    return cost[arc];
  }

  /** Returns the price of leaving one unit of a commodity unserved; infinite if that is barred. */
  public double unservedPrice(int commodity) {
    return unservedPrice[commodity];
  }

  /** Tells whether a commodity's demand must be served in full under the objective. */
  boolean mustServe(int commodity) {
    return objective == Objective.UTILIZATION
        || unservedPrice(commodity) == Double.POSITIVE_INFINITY;
  }

  /** Tells whether the objective bars an arc outright. */
  boolean isClosed(int arc) {
    int joint = jointCapacityOf(arc);
    return objective == Objective.UTILIZATION && joint != NONE && capacity(joint) == 0;
  }

  /** Sets what is minimized. */
  public RoutingProblem withObjective(Objective objective) {
    return new RoutingProblem(
        topology, pairs, cost, unservedPrice, requireNonNull(objective, "objective"));
  }

  /** Sets the demand of each commodity, as in {@code withDemands(k -> 1.1 * old.demand(k))}. */
  public RoutingProblem withDemands(IntToDoubleFunction ofCommodity) {
    return new RoutingProblem(
        topology, new Pairs(pairs, ofCommodity), cost, unservedPrice, objective);
  }

  /** Sets the {@link #unservedPrice} of each commodity. */
  public RoutingProblem withUnservedPrices(IntToDoubleFunction ofCommodity) {
    double[] price = new double[commodities()];
    Arrays.setAll(price, k -> Require.notNegative("unservedPrice", ofCommodity.applyAsDouble(k)));
    return new RoutingProblem(topology, pairs, cost, price, objective);
  }

  /** Sets the cost of each arc, which is finite and at least 0. */
  public RoutingProblem withCosts(IntToDoubleFunction ofArc) {
    double[] changed = new double[arcs()];
    Arrays.setAll(changed, arc -> Require.amount("cost", ofArc.applyAsDouble(arc)));
    return new RoutingProblem(topology, pairs, changed, unservedPrice, objective);
  }

  /**
   * Sets the limit of an arc's joint capacity, and so of any arcs that share it. An arc that has
   * none gets its own. A limit of 0 stands for an arc that has failed.
   */
  public RoutingProblem withCapacity(int arc, double limit) {
    Require.index("arc", arc, arcs());
    return new RoutingProblem(
        new Topology(topology, arc, limit), pairs, cost, unservedPrice, objective);
  }
}
