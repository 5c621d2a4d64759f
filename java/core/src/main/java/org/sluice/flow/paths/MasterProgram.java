package org.sluice.flow.paths;

import java.util.Arrays;
import org.sluice.block.interior.NewtonSystem;
import org.sluice.block.interior.Program;
import org.sluice.block.interior.WarmStart;
import org.sluice.flow.paths.pool.Goal;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.paths.PathColumns;
import org.sluice.kernel.paths.PathSchur;

/**
 * A {@link Master} in standard form, in the user's units. A link's row is {@code load + slack -
 * overflow = capacity}, or {@code load + slack - utilization x capacity = 0}.
 */
final class MasterProgram implements Program, NewtonSystem, AutoCloseable {
  /** A path's flow is expected to move by this share of its demand. */
  private static final double PATH_MOVE = 0.2;

  private final Master master;
  private final PathColumns matrix;
  private final PathSchur kernel;
  private final int blocks;
  private final double[] cost;
  private final double[] size;
  private final double[] start;
  private final double[] rightHandSide;
  private final double[] rowUnit;

  MasterProgram(Master master, Penalties penalties, Kernels kernels) {
    this.master = master;
    matrix = master.matrix;
    blocks = matrix.blocks();
    cost = Arrays.copyOf(master.cost, matrix.columns());
    start = Arrays.copyOf(master.flow, matrix.columns());
    size = new double[matrix.columns()];
    rightHandSide = Arrays.copyOf(master.demand, matrix.rows());
    rowUnit = rightHandSide.clone();
    for (int block = 0; block < blocks; block++) {
      Arrays.fill(
          size,
          matrix.blockStart[block],
          matrix.blockStart[block + 1],
          PATH_MOVE * master.demand[block]);
    }
    if (master.goal.kind == Goal.Kind.UTILIZATION) {
      describeUtilization();
    } else {
      describeOverflows(penalties);
    }
    kernel = kernels.pathSchur(matrix);
  }

  private void describeOverflows(Penalties penalties) {
    for (int link = 0; link < matrix.links; link++) {
      int slack = master.paths + link;
      double capacity = master.capacity(link);
      rightHandSide[blocks + link] = capacity - master.mainLoad[link];
      rowUnit[blocks + link] = master.goal.unitOf(capacity);
      start[slack] = Math.max(0, capacity - master.load(link));
      start[slack + matrix.links] = Math.max(0, master.load(link) - capacity);
      size[slack] = linkMove(link, rowUnit[blocks + link]);
      size[slack + matrix.links] = size[slack];
      cost[slack + matrix.links] = penalties.of(master.jointOfLink[link]);
    }
  }

  private void describeUtilization() {
    double utilization = master.loads.utilization;
    double move = master.goal.leastSize();
    for (int link = 0; link < matrix.links; link++) {
      rightHandSide[blocks + link] = -master.mainLoad[link];
      rowUnit[blocks + link] =
          Math.max(utilization, master.goal.leastSize()) * master.capacity(link);
      size[master.paths + link] = linkMove(link, rowUnit[blocks + link]);
      start[master.paths + link] = utilization * master.capacity(link) - master.load(link);
      move += size[master.paths + link] / master.capacity(link) / matrix.links;
    }
    int last = cost.length - 1;
    cost[last] = 1;
    start[last] = utilization;
    size[last] = move;
  }

  /**
   * A link's load is expected to move by a typical demand, unless the link is smaller than that.
   */
  private double linkMove(int link, double unit) {
    return Math.min(master.goal.typicalDemand, Math.max(unit, master.load(link)));
  }

  /** Returns a start from the master's flows and these prices, with this much complementarity. */
  WarmStart start(double[] prices, double complementarity) {
    double[] y = new double[rows()];
    for (int link = 0; link < matrix.links; link++) {
      y[blocks + link] = -prices[master.jointOfLink[link]];
    }
    double[] reducedCost = new double[variables()];
    evaluate(start, y, new double[rows()], reducedCost);
    for (int block = 0; block < blocks; block++) {
      y[block] = Double.POSITIVE_INFINITY;
      for (int j = matrix.blockStart[block]; j < matrix.blockStart[block + 1]; j++) {
        y[block] = Math.min(y[block], reducedCost[j]);
      }
    }
    // An overflow far below its cap is a large product. Others far smaller would make S singular.
    double total = complementarity;
    for (int j = master.paths + matrix.links; j < start.length; j++) {
      total += start[j] * Math.max(0, reducedCost[j]);
    }
    return new WarmStart(start, y, total / variables());
  }

  /** Returns the prices that some duals stand for. */
  double[] prices(double[] y) {
    double[] byLink = new double[matrix.links];
    Arrays.setAll(byLink, link -> -y[blocks + link]);
    return master.prices(byLink);
  }

  @Override
  public int variables() {
    return matrix.columns();
  }

  @Override
  public int rows() {
    return matrix.rows();
  }

  @Override
  public double lower(int variable) {
    return 0;
  }

  @Override
  public double upper(int variable) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double typicalSize(int variable) {
    return size[variable];
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public double objectiveUnit() {
    return master.goal.leastSize();
  }

  @Override
  public double rowUnit(int row) {
    return rowUnit[row];
  }

  @Override
  public double evaluate(double[] x, double[] y, double[] rowResidual, double[] reducedCost) {
    System.arraycopy(rightHandSide, 0, rowResidual, 0, rowResidual.length);
    System.arraycopy(cost, 0, reducedCost, 0, cost.length);
    kernel.subtractProducts(x, y, rowResidual, reducedCost);
    return master.mainCost + Vectors.dot(x, cost);
  }

  @Override
  public void factorize(double[] x, double[] curvature) {
    kernel.factorize(curvature);
  }

  @Override
  public void solve(
      double[] force, double[] rowResidual, double[] tolerance, double[] dx, double[] dy) {
    kernel.solve(force, rowResidual, tolerance, dx, dy);
  }

  @Override
  public void close() {
    kernel.close();
  }
}
