package org.sluice.flow.nodearc;

import java.util.Arrays;
import org.sluice.block.interior.NewtonSystem;
import org.sluice.kernel.NetworkBlocks;

/**
 * The Newton system of a {@link FlowProgram}. With {@code T = inv(Q + H)}, it has {@code dx = T
 * (force + A' dy)}, which leaves the normal equations {@code A T A' dy = rowResidual - A T force}
 * for the {@link SchurSolver}.
 *
 * <p>Near the optimum T spans thirty orders of magnitude, and dx from that formula is spoiled by
 * cancellation. So dx is accumulated, and refined on what it really leaves of the rows.
 */
final class FlowNewtonSystem implements NewtonSystem {
  /** Curvature added to every arc. It caps T, and so the rounding error that T magnifies. */
  private static final double REGULARIZATION = 1e-12;

  private static final int MOST_REFINEMENTS = 2;

  /**
   * What a solve leaves in a link's row is put into its slack, up to this share of the slack. That
   * keeps the row exact, and disturbs only one product s z, by the same share.
   */
  private static final double ABSORBED = 0.2;

  /** Nodes are solved directly, so they can be held to this share of their tolerance. */
  private static final double NODE_SHARE = 0.1;

  /**
   * A link's residual times its price is an error in the objective, and the price is the mean
   * product s z over the slack. All links together may err by this share of the gap.
   */
  private static final double SHARE_OF_GAP = 0.03;

  /** Fewer links than this get no larger a part each, since accuracy then costs few steps. */
  private static final int FEW_LINKS = 100;

  /** But no link is held to less than this share of its row's tolerance. */
  private static final double LEAST_SHARE = 1e-4;

  private final FlowProgram program;
  private final NetworkBlocks network;
  private final SchurSolver solver;

  /** T for the arcs, then for each link that of its slack and overload together. */
  private final double[] scaling;

  private final double[] slackScaling;
  private final double[] overloadScaling;
  private final double[] left;
  private final double[] change;
  private final double[] linkTolerance;

  /** By link, its slack; infinite if the link is dropped. */
  private final double[] slacks;

  FlowNewtonSystem(FlowProgram program, SchurSolver solver) {
    this.program = program;
    this.solver = solver;
    network = program.network;
    scaling = new double[network.arcs() + network.links];
    slackScaling = new double[network.links];
    overloadScaling = new double[network.links];
    linkTolerance = new double[network.links];
    left = new double[program.rows()];
    change = new double[program.rows()];
    slacks = new double[network.links];
  }

  @Override
  public void factorize(double[] x, double[] curvature) {
    program.sweep.run(
        (block, unused) -> {
          for (int arc = network.arcStart[block], end = network.arcStart[block + 1];
              arc < end;
              arc++) {
            scaling[arc] = 1 / (curvature[arc] + program.quadratic[arc] + REGULARIZATION);
          }
          return 0;
        });
    for (int link = 0; link < network.links; link++) {
      boolean dropped = curvature[program.slack(link)] == 0;
      slacks[link] = dropped ? Double.POSITIVE_INFINITY : x[program.slack(link)];
      slackScaling[link] = dropped ? 0 : 1 / curvature[program.slack(link)];
      overloadScaling[link] = program.elastic ? 1 / curvature[program.overload(link)] : 0;
      scaling[program.slack(link)] =
          dropped ? Double.POSITIVE_INFINITY : slackScaling[link] + overloadScaling[link];
    }
    solver.factorize(scaling);
  }

  @Override
  public void solve(
      double[] force, double[] rowResidual, double[] tolerance, double[] dx, double[] dy) {
    System.arraycopy(rowResidual, 0, left, 0, left.length);
    program.sweep.run((block, loads) -> applyForce(block, force, dx, loads));
    for (int link = 0; link < network.links; link++) {
      dx[program.slack(link)] = 0;
      if (program.elastic) {
        dx[program.overload(link)] = 0;
      }
      moveSlacks(
          link,
          force[program.slack(link)],
          program.elastic ? force[program.overload(link)] : 0,
          dx);
      linkTolerance[link] = linkTolerance(link, tolerance[program.linkRow(link)]);
    }
    System.arraycopy(dy, 0, change, 0, dy.length);
    Arrays.fill(dy, 0);
    for (int round = 0; round <= MOST_REFINEMENTS; round++) {
      boolean converged = solver.solve(left, change, linkTolerance);
      program.sweep.run((block, loads) -> applyChange(block, dx, loads));
      for (int link = 0; link < network.links; link++) {
        moveSlacks(link, change[program.linkRow(link)], -change[program.linkRow(link)], dx);
      }
      for (int row = 0; row < dy.length; row++) {
        dy[row] += change[row];
        change[row] = 0;
      }
      if (!converged || isAccurate(tolerance)) {
        break;
      }
    }
    for (int link = 0; link < network.links; link++) {
      double most = ABSORBED * slacks[link];
      dx[program.slack(link)] += Math.min(Math.max(left[program.linkRow(link)], -most), most);
    }
  }

  private double linkTolerance(int link, double rowTolerance) {
    if (slacks[link] == 0) { // Before the start there is no gap to go by.
      return rowTolerance;
    }
    double byGap =
        SHARE_OF_GAP * slacks[link] * program.variables() / Math.max(FEW_LINKS, network.links);
    double allowed = Math.max(LEAST_SHARE * rowTolerance, Math.min(rowTolerance, byGap));
    return Math.max(allowed, ABSORBED * slacks[link]);
  }

  private boolean isAccurate(double[] tolerance) {
    for (int node = 0; node < network.nodes(); node++) {
      if (Math.abs(left[node]) > NODE_SHARE * tolerance[node]) {
        return false;
      }
    }
    for (int link = 0; link < network.links; link++) {
      if (Math.abs(left[program.linkRow(link)]) > 2 * linkTolerance[link]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Moves a link's own variables under these forces, and takes the last sweep's load off its row.
   */
  private void moveSlacks(int link, double onSlack, double onOverload, double[] dx) {
    double slack = slackScaling[link] * onSlack;
    double overload = overloadScaling[link] * onOverload;
    dx[program.slack(link)] += slack;
    if (program.elastic) {
      dx[program.overload(link)] += overload;
    }
    left[program.linkRow(link)] -= program.sweep.total(link) + slack - overload;
  }

  private double applyForce(int block, double[] force, double[] dx, double[] loads) {
    for (int arc = network.arcStart[block], end = network.arcStart[block + 1]; arc < end; arc++) {
      dx[arc] = scaling[arc] * force[arc];
      send(arc, dx[arc], loads);
    }
    return 0;
  }

  private double applyChange(int block, double[] dx, double[] loads) {
    int nodes = network.nodes();
    for (int arc = network.arcStart[block], end = network.arcStart[block + 1]; arc < end; arc++) {
      double force = change[network.tail[arc]] - change[network.head[arc]];
      if (network.link[arc] >= 0) {
        force += network.weight[arc] * change[nodes + network.link[arc]];
      }
      double flow = scaling[arc] * force;
      dx[arc] += flow;
      send(arc, flow, loads);
    }
    return 0;
  }

  private void send(int arc, double flow, double[] loads) {
    left[network.tail[arc]] -= flow;
    left[network.head[arc]] += flow;
    if (network.link[arc] >= 0) {
      loads[network.link[arc]] += network.weight[arc] * flow;
    }
  }
}
