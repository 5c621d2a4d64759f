package org.sluice.flow;

import static java.util.Objects.requireNonNull;

import java.util.function.IntFunction;
import org.sluice.flow.model.Require;
import org.sluice.flow.model.Topology;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;

/**
 * Builds a {@link FlowProblem} by number, with no object per arc. A value out of range is refused
 * at once with an {@link IllegalArgumentException} that names it. Not thread-safe.
 */
public final class IndexedFlowBuilder {
  /** Stands for every commodity in {@link #addSideTerm}. */
  public static final int ALL = -1;

  final Topology.Draft network;
  final int commodities;

  final IntList commodity = new IntList();
  final IntList arc = new IntList();
  final DoubleList cost = new DoubleList();
  final DoubleList quadraticCost = new DoubleList();
  final DoubleList lower = new DoubleList();
  final DoubleList upper = new DoubleList();
  final DoubleList weight = new DoubleList();

  final IntList supplyCommodity = new IntList();
  final IntList supplyNode = new IntList();
  final DoubleList supply = new DoubleList();

  private final SideConstraints.Draft sides = new SideConstraints.Draft();
  private double constantCost;

  IndexedFlowBuilder(Topology.Draft network, int commodities) {
    Require.notNegative("commodities", commodities);
    this.network = network;
    this.commodities = commodities;
  }

  /** Adds a joint capacity, which may be infinite but not negative, and returns its number. */
  public int addJointCapacity(double limit) {
    return network.addJointCapacity(limit);
  }

  /**
   * Adds an arc, which no commodity may use yet, and returns its number. Parallel arcs and loops
   * are allowed.
   *
   * @param jointCapacity one that was added earlier, or {@link FlowProblem#NONE}
   */
  public int addArc(int tail, int head, int jointCapacity) {
    return network.addArc(tail, head, jointCapacity);
  }

  /** Lets a commodity send from 0 to {@code upper} along an arc, at a linear cost. */
  public IndexedFlowBuilder addVariable(int commodity, int arc, double cost, double upper) {
    return addVariable(commodity, arc, cost, 0, 0, upper, 1);
  }

  /**
   * Lets a commodity use an arc, on the terms that {@link FlowProblem} defines. Variables may come
   * in any order, but each only once.
   */
  public IndexedFlowBuilder addVariable(
      int commodity,
      int arc,
      double cost,
      double quadraticCost,
      double lower,
      double upper,
      double weight) {
    Require.index("commodity", commodity, commodities);
    Require.index("arc", arc, network.arcs());
    Require.finite("cost", cost);
    Require.amount("quadraticCost", quadraticCost);
    Require.bounds(lower, upper);
    Require.weight(weight);
    this.commodity.add(commodity);
    this.arc.add(arc);
    this.cost.add(cost);
    this.quadraticCost.add(quadraticCost);
    this.lower.add(lower);
    this.upper.add(upper);
    this.weight.add(weight);
    return this;
  }

  /** Adds to a commodity's supply at a node; a demand is negative. */
  public IndexedFlowBuilder addSupply(int commodity, int node, double amount) {
    Require.index("commodity", commodity, commodities);
    Require.index("node", node, network.nodes);
    supply.add(Require.finite("supply", amount));
    supplyCommodity.add(commodity);
    supplyNode.add(node);
    return this;
  }

  /**
   * Adds a side constraint with no terms yet, and returns its number. Either limit may be infinite.
   */
  public int addSideConstraint(double lower, double upper) {
    Require.limits(lower, upper);
    sides.lower.add(lower);
    sides.upper.add(upper);
    return sides.lower.size() - 1;
  }

  /**
   * Adds a multiple of a commodity's flow on an arc to a side constraint's sum. If the commodity
   * may not use the arc, that is 0.
   *
   * @param commodity a number, or {@link #ALL}
   */
  public IndexedFlowBuilder addSideTerm(int side, int commodity, int arc, double factor) {
    Require.index("side", side, sides.lower.size());
    Require.index("arc", arc, network.arcs());
    if (commodity != ALL) {
      Require.index("commodity", commodity, commodities);
    }
    sides.byArc.add(side, arc, Require.finite("factor", factor));
    sides.commodity.add(commodity);
    return this;
  }

  /** Sets the part of the objective that no flow changes. */
  public IndexedFlowBuilder constantCost(double constantCost) {
    this.constantCost = Require.finite("constantCost", constantCost);
    return this;
  }

  /** Names the nodes. The problem keeps the function, which must always give the same answers. */
  public IndexedFlowBuilder nodeNames(IntFunction<String> names) {
    network.nodeNames = requireNonNull(names);
    return this;
  }

  /** Names the arcs, as {@link #nodeNames} does the nodes. */
  public IndexedFlowBuilder arcNames(IntFunction<String> names) {
    network.arcNames = requireNonNull(names);
    return this;
  }

  /** Names the commodities, as {@link #nodeNames} does the nodes. */
  public IndexedFlowBuilder commodityNames(IntFunction<String> names) {
    network.commodityNames = requireNonNull(names);
    return this;
  }

  /** Names the joint capacities, as {@link #nodeNames} does the nodes. */
  public IndexedFlowBuilder jointCapacityNames(IntFunction<String> names) {
    network.jointCapacityNames = requireNonNull(names);
    return this;
  }

  /** Names the side constraints, as {@link #nodeNames} does the nodes. */
  public IndexedFlowBuilder sideNames(IntFunction<String> names) {
    sides.names = requireNonNull(names);
    return this;
  }

  /**
   * Returns the problem so far, which later calls don't change. Supplies that don't balance are no
   * error here: they make the problem infeasible.
   *
   * @throws IllegalArgumentException if a commodity was put on one arc twice
   */
  public FlowProblem build() {
    var topology = new Topology(network, commodities);
    var variables = new Variables(this, topology);
    var balances = new Balances(this, topology, variables);
    return new FlowProblem(
        topology, variables, balances, new SideConstraints(sides, variables), constantCost);
  }
}
