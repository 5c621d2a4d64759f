package org.sluice.flow.presolve;

import java.util.ArrayDeque;
import java.util.Deque;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.Buckets;

/**
 * One commodity's network while it is being reduced. Its arcs are the commodity's variables and its
 * nodes are its balances, both numbered from 0; its links are the joint capacities. Nothing is
 * renumbered, and a removed arc keeps the data that it had when it was removed.
 *
 * <p>An arc has two <i>halves</i>: {@code 2 arc} leads from tail to head, and {@code 2 arc + 1}
 * back.
 */
public final class Graph {
  /** The way back from one reduction, for the commodity's flows and potentials. */
  interface Undo {
    void apply(double[] flows, double[] potentials, double[] prices);
  }

  public final int[] tail;
  public final int[] head;
  public final int[] link;
  public final double[] cost;
  public final double[] quadratic;
  public final double[] lower;
  public final double[] upper;
  public final double[] weight;
  public final boolean[] removed;
  public final double[] supply;

  /** The flow of each arc that was removed by fixing it. */
  final double[] fixedFlow;

  /** The cost of all that was removed. */
  double constant;

  private final Deque<Undo> undos = new ArrayDeque<>();

  Graph(FlowProblem problem, int commodity, boolean withCosts) {
    int firstArc = problem.firstVariable(commodity);
    int firstNode = problem.firstBalance(commodity);
    int arcs = problem.firstVariable(commodity + 1) - firstArc;
    tail = new int[arcs];
    head = new int[arcs];
    link = new int[arcs];
    cost = new double[arcs];
    quadratic = new double[arcs];
    lower = new double[arcs];
    upper = new double[arcs];
    weight = new double[arcs];
    removed = new boolean[arcs];
    fixedFlow = new double[arcs];
    supply = new double[problem.firstBalance(commodity + 1) - firstNode];
    for (int arc = 0; arc < arcs; arc++) {
      copy(problem, firstArc + arc, firstNode, arc, withCosts);
    }
    for (int node = 0; node < supply.length; node++) {
      supply[node] = problem.supply(firstNode + node);
    }
  }

  private void copy(FlowProblem problem, int variable, int firstNode, int arc, boolean withCosts) {
    tail[arc] = problem.tailBalance(variable) - firstNode;
    head[arc] = problem.headBalance(variable) - firstNode;
    int joint = problem.jointCapacityOf(problem.arcOf(variable));
    link[arc] = joint >= 0 && Double.isFinite(problem.capacity(joint)) ? joint : FlowProblem.NONE;
    cost[arc] = withCosts ? problem.cost(variable) : 0;
    quadratic[arc] = withCosts ? problem.quadraticCost(variable) : 0;
    lower[arc] = problem.lower(variable);
    upper[arc] = problem.upper(variable);
    weight[arc] = problem.weight(variable);
  }

  public int arcs() {
    return tail.length;
  }

  public int nodes() {
    return supply.length;
  }

  int from(int half) {
    return (half & 1) == 0 ? tail[half >> 1] : head[half >> 1];
  }

  /** Returns 1 for the half that runs with its arc, and -1 for the one against it. */
  static int sign(int half) {
    return 1 - 2 * (half & 1);
  }

  int to(int half) {
    return from(half ^ 1);
  }

  /** Returns the halves of the remaining arcs by the node that they leave, without loops. */
  Buckets halves() {
    int[] origin = new int[2 * arcs()];
    for (int arc = 0; arc < arcs(); arc++) {
      boolean skipped = removed[arc] || tail[arc] == head[arc];
      origin[2 * arc] = skipped ? -1 : tail[arc];
      origin[2 * arc + 1] = skipped ? -1 : head[arc];
    }
    return Buckets.of(nodes(), origin);
  }

  /** Returns the derivative of an arc's cost at a flow, with its link's price. */
  double slope(int arc, double flow, double[] prices) {
    return cost[arc] + quadratic[arc] * flow + toll(arc, prices);
  }

  double toll(int arc, double[] prices) {
    return link[arc] < 0 ? 0 : weight[arc] * prices[link[arc]];
  }

  /** Removes an arc whose flow is known. */
  void fix(int arc, double flow) {
    removed[arc] = true;
    fixedFlow[arc] = flow;
    constant += flow * (cost[arc] + quadratic[arc] * flow / 2);
    if (tail[arc] != head[arc]) {
      supply[tail[arc]] -= flow;
      supply[head[arc]] += flow;
    }
  }

  double clamp(int arc, double flow) {
    return Math.min(Math.max(flow, lower[arc]), upper[arc]);
  }

  void record(Undo undo) {
    undos.push(undo);
  }

  /** Completes flows and potentials that are given on what remains. It can be done again. */
  void restore(double[] flows, double[] potentials, double[] prices) {
    for (int arc = 0; arc < arcs(); arc++) {
      flows[arc] = removed[arc] ? fixedFlow[arc] : flows[arc];
    }
    for (Undo undo : undos) {
      undo.apply(flows, potentials, prices);
    }
  }
}
