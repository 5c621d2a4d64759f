package org.sluice.flow;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sluice.block.QuadraticProgram;
import org.sluice.flow.forms.ProgramForm;
import org.sluice.flow.model.Topology;
import org.sluice.linalg.SparseMatrix;

/**
 * A multicommodity flow problem in node-arc form. Immutable.
 *
 * <pre>
 * minimize    constantCost + sum over variables of  cost x + quadraticCost x^2 / 2
 * subject to  flow out - flow in = supply       for each commodity and node   (balances)
 *             sum of weight x &lt;= capacity       for each joint capacity
 *             sideLower &lt;= sum of factor x &lt;= sideUpper   for each side constraint
 *             lower &lt;= x &lt;= upper               for each variable
 * </pre>
 *
 * <p>A <i>variable</i> is one commodity's flow on one arc that it may use. A <i>balance</i> is one
 * commodity's conservation of flow at one node that its arcs or supplies touch. Both are numbered
 * commodity by commodity, and within a commodity by arc or node.
 */
public final class FlowProblem extends Network {
  private final Variables variables;
  private final Balances balances;
  private final SideConstraints sides;
  private final double constantCost;

  FlowProblem(
      Topology topology,
      Variables variables,
      Balances balances,
      SideConstraints sides,
      double constantCost) {
    super(topology);
    this.variables = variables;
    this.balances = balances;
    this.sides = sides;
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
    return new IndexedFlowBuilder(new Topology.Draft(nodes), commodities);
  }

  /** Returns the number of variables. */
  public int variables() {
    return variables.arc.length;
  }

  /** Returns the number of balances. */
  public int balances() {
    return balances.node.length;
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
  public double lower(int variable) {
    return variables.lower.get(variable);
  }

  /** Returns a variable's upper bound, which may be infinite. */
  public double upper(int variable) {
    return variables.upper.get(variable);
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

  /** Returns the number of side constraints. */
  public int sideConstraints() {
    return sides.limits.count();
  }

  /** Returns the name of a side constraint. */
  public String sideName(int side) {
    return sides.names.get(side);
  }

  /** Returns the least that a side constraint's sum may be, which may be infinite. */
  public double sideLower(int side) {
    return sides.limits.lower[side];
  }

  /** Returns the most that a side constraint's sum may be, which may be infinite. */
  public double sideUpper(int side) {
    return sides.limits.upper[side];
  }

  /** Returns the factors, with a row for each side constraint and a column for each variable. */
  public SparseMatrix sideFactors() {
    return sides.matrix;
  }

  /**
   * Returns the problem as a general program, with each commodity as a block. Its columns are the
   * variables. Its rows are the balances, the joint capacities, and then the side constraints.
   */
  public QuadraticProgram toProgram() {
    return ProgramForm.of(this).withBlocks(ProgramForm.blocksOf(this));
  }

  /** Returns the part of the objective that no flow changes. */
  public double constantCost() {
    return constantCost;
  }

  boolean isLinear() {
    return IntStream.range(0, variables()).allMatch(variable -> quadraticCost(variable) == 0);
  }

  private static int find(int[] start, int[] keys, int commodity, int key) {
    return Math.max(NONE, Arrays.binarySearch(keys, start[commodity], start[commodity + 1], key));
  }
}
