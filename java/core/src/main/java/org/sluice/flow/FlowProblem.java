package org.sluice.flow;

import java.util.Arrays;
import java.util.Objects;

/**
 * A multicommodity flow problem in node-arc form. Immutable.
 *
 * <pre>
 * minimize    constantCost + sum over variables of  cost x + quadraticCost x^2 / 2
 * subject to  flow out - flow in = supply       for each commodity and node   (balances)
 *             sum of weight x &lt;= capacity       for each joint capacity
 *             lowerBound &lt;= x &lt;= upperBound     for each variable
 * </pre>
 *
 * <p>A <i>variable</i> is one commodity's flow on one arc that it may use. A <i>balance</i> is one
 * commodity's conservation of flow at one node that its arcs or supplies touch. Both are numbered
 * commodity by commodity, and within a commodity by arc or node. An arc counts against at most one
 * <i>joint capacity</i>, which several arcs may share. All numbers start at 0; whatever was given
 * no name is called by its number from 1.
 */
public final class FlowProblem {
  /** Stands for a joint capacity, variable or balance that does not exist. */
  public static final int NONE = -1;

  private final Topology topology;
  private final Variables variables;
  private final Balances balances;
  private final double constantCost;

  FlowProblem(Topology topology, Variables variables, Balances balances, double constantCost) {
    this.topology = topology;
    this.variables = variables;
    this.balances = balances;
    this.constantCost = constantCost;
  }

  /** Starts a problem whose nodes and commodities go by name. */
  public static FlowBuilder builder() {
    return new FlowBuilder();
  }

  /**
   * Starts a problem whose nodes and commodities go by number, which suits large generated ones.
   */
  public static IndexedFlowBuilder indexedBuilder(int nodes, int commodities) {
    return new IndexedFlowBuilder(nodes, commodities);
  }

  /** Returns the number of nodes. */
  public int nodes() {
    return topology.nodeNames.size();
  }

  /** Returns the number of arcs. */
  public int arcs() {
    return topology.tail.length;
  }

  /** Returns the number of commodities. */
  public int commodities() {
    return topology.commodityNames.size();
  }

  /** Returns the number of joint capacities. */
  public int jointCapacities() {
    return topology.capacity.length;
  }

  /** Returns the number of variables. */
  public int variables() {
    return variables.arc.length;
  }

  /** Returns the number of balances. */
  public int balances() {
    return balances.node.length;
  }

  /** Returns the node that an arc leaves. */
  public int tail(int arc) {
    return topology.tail[arc];
  }

  /** Returns the node that an arc enters. */
  public int head(int arc) {
    return topology.head[arc];
  }

  /** Returns the joint capacity that an arc counts against, or {@link #NONE}. */
  public int jointCapacityOf(int arc) {
    return topology.jointCapacity[arc];
  }

  /** Returns the limit of a joint capacity, which may be infinite. */
  public double capacity(int jointCapacity) {
    return topology.capacity[jointCapacity];
  }

  /** Returns a commodity's first variable; at {@link #commodities}, the end of the last one's. */
  public int firstVariable(int commodity) {
    return variables.start[commodity];
  }

  /** Returns the variable of a commodity on an arc, or {@link #NONE} if it may not use the arc. */
  public int variable(int commodity, int arc) {
    return find(variables.start, variables.arc, commodity, Objects.checkIndex(arc, arcs()));
  }

  /** Returns the arc of a variable. */
  public int arcOf(int variable) {
    return variables.arc[variable];
  }

  /** Returns a variable's cost per unit. */
  public double cost(int variable) {
    return variables.cost.get(variable);
  }

  /** Returns the second derivative of a variable's cost, which is never negative. */
  public double quadraticCost(int variable) {
    return variables.quadraticCost.get(variable);
  }

  /** Returns a variable's lower bound, which is finite. */
  public double lowerBound(int variable) {
    return variables.lowerBound.get(variable);
  }

  /** Returns a variable's upper bound, which may be infinite. */
  public double upperBound(int variable) {
    return variables.upperBound.get(variable);
  }

  /** Returns how much of its arc's joint capacity one unit of a variable takes; it is positive. */
  public double weight(int variable) {
    return variables.weight.get(variable);
  }

  /** Returns a commodity's first balance; at {@link #commodities}, the end of the last one's. */
  public int firstBalance(int commodity) {
    return balances.start[commodity];
  }

  /** Returns the balance of a commodity at a node, or {@link #NONE} if it has nothing there. */
  public int balance(int commodity, int node) {
    return find(balances.start, balances.node, commodity, Objects.checkIndex(node, nodes()));
  }

  /** Returns the node of a balance. */
  public int nodeOf(int balance) {
    return balances.node[balance];
  }

  /** Returns the flow that enters the network at a balance; a demand is negative. */
  public double supply(int balance) {
    return balances.supply[balance];
  }

  /** Returns the balance that a variable's flow leaves. */
  public int tailBalance(int variable) {
    return balances.atTail[variable];
  }

  /** Returns the balance that a variable's flow enters. */
  public int headBalance(int variable) {
    return balances.atHead[variable];
  }

  /** Returns the part of the objective that no flow changes. */
  public double constantCost() {
    return constantCost;
  }

  /** Returns the name of a node. */
  public String nodeName(int node) {
    return topology.nodeNames.get(node);
  }

  /** Returns the name of an arc. */
  public String arcName(int arc) {
    return topology.arcNames.get(arc);
  }

  /** Returns the name of a commodity. */
  public String commodityName(int commodity) {
    return topology.commodityNames.get(commodity);
  }

  /** Returns the name of a joint capacity. */
  public String jointCapacityName(int jointCapacity) {
    return topology.jointCapacityNames.get(jointCapacity);
  }

  /** Returns the node of this name, or throws {@link IllegalArgumentException}. */
  public int node(String name) {
    return topology.nodeNames.find(name);
  }

  /** Returns the commodity of this name, or throws {@link IllegalArgumentException}. */
  public int commodity(String name) {
    return topology.commodityNames.find(name);
  }

  private static int find(int[] start, int[] keys, int commodity, int key) {
    return Math.max(NONE, Arrays.binarySearch(keys, start[commodity], start[commodity + 1], key));
  }

  @Override
  public String toString() {
    return "FlowProblem[commodities="
        + commodities()
        + ", nodes="
        + nodes()
        + ", arcs="
        + arcs()
        + "]";
  }
}
