package org.sluice.flow.routing;

import static java.util.Objects.requireNonNull;

import java.util.function.IntFunction;
import org.sluice.flow.Network;
import org.sluice.flow.model.Pairs;
import org.sluice.flow.model.Require;
import org.sluice.flow.model.Topology;
import org.sluice.internal.DoubleList;

/**
 * Builds a {@link RoutingProblem} by number, with no object per arc. A value out of range is
 * refused at once with an {@link IllegalArgumentException} that names it. Not thread-safe.
 */
public final class IndexedRoutingBuilder {
  final DoubleList cost = new DoubleList();
  private final Topology.Draft network;
  private final Pairs.Draft pairs;
  private final DoubleList unservedPrice = new DoubleList();

  IndexedRoutingBuilder(Topology.Draft network) {
    this.network = network;
    pairs = new Pairs.Draft(network.nodes);
  }

  /** Adds a joint capacity, which may be infinite but not negative, and returns its number. */
  public int addJointCapacity(double limit) {
    return network.addJointCapacity(limit);
  }

  /**
   * Adds an arc, and returns its number. Parallel arcs and loops are allowed.
   *
   * @param cost per unit, at least 0
   * @param jointCapacity one that was added earlier, or {@link Network#NONE}
   */
  public int addArc(int tail, int head, double cost, int jointCapacity) {
    Require.amount("cost", cost);
    int arc = network.addArc(tail, head, jointCapacity);
    this.cost.add(cost);
    return arc;
  }

  /** Adds a commodity that must be served in full, and returns its number. */
  public int addCommodity(int origin, int destination, double demand) {
    return addCommodity(origin, destination, demand, Double.POSITIVE_INFINITY);
  }

  /** Adds a commodity that may be left unserved at a price per unit, and returns its number. */
  public int addCommodity(int origin, int destination, double demand, double unservedPrice) {
    Require.notNegative("unservedPrice", unservedPrice);
    int commodity = pairs.add(origin, destination, demand);
    this.unservedPrice.add(unservedPrice);
    return commodity;
  }

  /** Lets routes start or end at a node, but not pass through it. */
  public IndexedRoutingBuilder noThrough(int node) {
    pairs.noThrough(node);
    return this;
  }

  /** Names the nodes. The problem keeps the function, which must always give the same answers. */
  public IndexedRoutingBuilder nodeNames(IntFunction<String> names) {
    network.nodeNames = requireNonNull(names);
    return this;
  }

  /** Names the arcs, as {@link #nodeNames} does the nodes. */
  public IndexedRoutingBuilder arcNames(IntFunction<String> names) {
    network.arcNames = requireNonNull(names);
    return this;
  }

  /** Names the commodities, as {@link #nodeNames} does the nodes. */
  public IndexedRoutingBuilder commodityNames(IntFunction<String> names) {
    network.commodityNames = requireNonNull(names);
    return this;
  }

  /** Names the joint capacities, as {@link #nodeNames} does the nodes. */
  public IndexedRoutingBuilder jointCapacityNames(IntFunction<String> names) {
    network.jointCapacityNames = requireNonNull(names);
    return this;
  }

  /** Returns the problem so far, which later calls don't change. */
  public RoutingProblem build() {
    return new RoutingProblem(
        new Topology(network, pairs.size()),
        new Pairs(pairs),
        cost.toArray(),
        unservedPrice.toArray(),
        RoutingProblem.Objective.COST);
  }
}
