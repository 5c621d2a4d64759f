package org.sluice.flow.nodearc;

import java.util.Arrays;
import org.sluice.block.interior.Program;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.presolve.FlowPoint;
import org.sluice.flow.presolve.Graph;
import org.sluice.flow.presolve.Presolve;
import org.sluice.internal.Vectors;
import org.sluice.kernel.NetworkBlocks;
import org.sluice.kernel.interior.ArcSweeps;
import org.sluice.kernel.interior.CostedArcs;

/**
 * A reduced flow problem in standard form, scaled.
 *
 * <p>The rows are the nodes and then the links. The variables are the arcs, then a slack for each
 * link and, if the goal is the least overload, an overload for each: a link's row reads {@code load
 * + slack - overload = capacity}.
 */
final class FlowProgram implements Program {
  /** The least size that the start takes a variable to have, where a typical one is 1. */
  private static final double SMALLEST = 1e-4;

  final NetworkBlocks network;
  final ArcSweeps sweeps;
  final boolean elastic;

  private final FlowProblem problem;
  private final Presolve reduced;
  private final Scaling scaling;
  private final Numbering numbering;
  private final double[] cost;
  private final double[] quadratic;
  private final double[] lower;
  private final double[] upper;
  private final double[] rightHandSide;
  private final double[] rowUnit;
  private final double constantCost;
  private final boolean linear;

  FlowProgram(FlowProblem problem, Presolve reduced, Resources resources) {
    this.problem = problem;
    this.reduced = reduced;
    elastic = reduced.goal() == Presolve.Goal.LEAST_OVERLOAD;
    scaling = new Scaling(reduced, problem.jointCapacities());
    numbering = new Numbering(problem, reduced, scaling);
    network = numbering.network;
    int variables = network.arcs() + (elastic ? 2 : 1) * network.links;
    cost = new double[variables];
    quadratic = new double[network.arcs()];
    lower = new double[variables];
    upper = new double[variables];
    rightHandSide = new double[network.nodes() + network.links];
    rowUnit = new double[rightHandSide.length];
    constantCost = reduced.constantCost() / scaling.objective;
    resources.workers().run(network.blocks(), this::scaleBlock);
    Arrays.fill(upper, network.arcs(), variables, Double.POSITIVE_INFINITY);
    for (int link = 0; link < network.links; link++) {
      int joint = numbering.jointCapacity[link];
      setRow(linkRow(link), reduced.capacity(joint), problem.capacity(joint), scaling.load[joint]);
      if (elastic) {
        cost[overload(link)] = scaling.load[joint] / scaling.objective;
      }
    }
    linear = Vectors.largestMagnitude(quadratic) == 0;
    sweeps =
        resources
            .kernels()
            .arcSweeps(new CostedArcs(network, cost, linear ? new double[0] : quadratic));
  }

  private void scaleBlock(int block) {
    int k = numbering.commodity[block];
    Graph graph = reduced.graphs().get(k);
    double unit = scaling.flow[k];
    for (int j = network.arcStart[block]; j < network.arcStart[block + 1]; j++) {
      int arc = numbering.variable[j] - problem.firstVariable(k);
      cost[j] = graph.cost[arc] * (unit / scaling.objective);
      quadratic[j] = graph.quadratic[arc] * unit * (unit / scaling.objective);
      lower[j] = graph.lower[arc] / unit;
      upper[j] = graph.upper[arc] / unit;
    }
    for (int node = network.nodeStart[block]; node < network.nodeStart[block + 1]; node++) {
      int balance = numbering.balance[node];
      setRow(node, graph.supply[balance - problem.firstBalance(k)], problem.supply(balance), unit);
    }
  }

  private void setRow(int row, double value, double given, double unit) {
    rightHandSide[row] = value / unit;
    // Data far below 1 would pass the check unsolved, so the unit is never above a typical flow.
    rowUnit[row] = Math.max(Math.min(1, unit), Math.abs(given)) / unit;
  }

  int linkRow(int link) {
    return network.nodes() + link;
  }

  int slack(int link) {
    return network.arcs() + link;
  }

  int overload(int link) {
    return network.arcs() + network.links + link;
  }

  double capacity(int link) {
    return rightHandSide[linkRow(link)];
  }

  @Override
  public int variables() {
    return cost.length;
  }

  @Override
  public int rows() {
    return rightHandSide.length;
  }

  @Override
  public double lower(int variable) {
    return lower[variable];
  }

  @Override
  public double upper(int variable) {
    return upper[variable];
  }

  /** A slack may be all of its capacity, and an arc no more than fills that. */
  @Override
  public double typicalSize(int variable) {
    if (variable >= network.arcs()) {
      return room((variable - network.arcs()) % network.links);
    }
    int link = network.link[variable];
    return link < 0 ? 1 : Math.min(1, room(link) / network.weight[variable]);
  }

  private double room(int link) {
    return Math.max(SMALLEST, Math.abs(capacity(link)));
  }

  @Override
  public boolean isLinear() {
    return linear;
  }

  @Override
  public double objectiveUnit() {
    return 1 / scaling.objective;
  }

  @Override
  public double rowUnit(int row) {
    return rowUnit[row];
  }

  @Override
  public double evaluate(double[] x, double[] y, double[] rowResidual, double[] reducedCost) {
    System.arraycopy(rightHandSide, 0, rowResidual, 0, rows());
    double objective = constantCost + sweeps.evaluate(x, y, rowResidual, reducedCost);
    for (int link = 0; link < network.links; link++) {
      int row = linkRow(link);
      rowResidual[row] -= x[slack(link)];
      reducedCost[slack(link)] = -y[row];
      if (elastic) {
        rowResidual[row] += x[overload(link)];
        reducedCost[overload(link)] = cost[overload(link)] + y[row];
        objective += cost[overload(link)] * x[overload(link)];
      }
    }
    return objective;
  }

  /** Returns the largest excess of a load over its capacity, in that row's unit. */
  double worstOverload(double[] x) {
    double worst = 0;
    for (int link = 0; link < network.links; link++) {
      worst = Math.max(worst, (x[overload(link)] - x[slack(link)]) / rowUnit[linkRow(link)]);
    }
    return worst;
  }

  /** Returns a point of this program as one of the user's problem. */
  FlowPoint restore(double[] x, double[] y) {
    var point = new FlowPoint(problem);
    for (int block = 0; block < network.blocks(); block++) {
      double unit = scaling.flow[numbering.commodity[block]];
      for (int arc = network.arcStart[block]; arc < network.arcStart[block + 1]; arc++) {
        point.flows[numbering.variable[arc]] = x[arc] * unit;
      }
      for (int node = network.nodeStart[block]; node < network.nodeStart[block + 1]; node++) {
        point.potentials[numbering.balance[node]] = y[node] * (scaling.objective / unit);
      }
    }
    for (int link = 0; link < network.links; link++) {
      int joint = numbering.jointCapacity[link];
      point.prices[joint] =
          Math.max(0, -y[linkRow(link)] * (scaling.objective / scaling.load[joint]));
    }
    reduced.restore(point);
    return point;
  }
}
