package org.sluice.flow.nodearc;

import java.util.Arrays;
import org.sluice.block.interior.NewtonSystem;
import org.sluice.internal.Vectors;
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
  private static final double SHARE_OF_GAP = 0.1;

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
    program.sweeps.invert(curvature, scaling);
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
    program.sweeps.push(scaling, force, dx, left);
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
    boolean converged = solveFor(dy, dx);
    for (int round = 0; round < MOST_REFINEMENTS && converged && !isAccurate(tolerance); round++) {
      Arrays.fill(change, 0);
      converged = solveFor(change, dx);
      Vectors.add(dy, 1, change);
    }
    for (int link = 0; link < network.links; link++) {
      double most = ABSORBED * slacks[link];
      dx[program.slack(link)] += Math.min(Math.max(left[program.linkRow(link)], -most), most);
    }
  }

  /** Solves for what is left of the rows, from a guess at the duals, and adds the effect to dx. */
  private boolean solveFor(double[] duals, double[] dx) {
    boolean converged = solver.solve(left, duals, linkTolerance);
    program.sweeps.pull(scaling, duals, dx, left);
    for (int link = 0; link < network.links; link++) {
      moveSlacks(link, duals[program.linkRow(link)], -duals[program.linkRow(link)], dx);
    }
    return converged;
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

  /** Moves a link's own variables under these forces. */
  private void moveSlacks(int link, double onSlack, double onOverload, double[] dx) {
    double slack = slackScaling[link] * onSlack;
    double overload = overloadScaling[link] * onOverload;
    dx[program.slack(link)] += slack;
    if (program.elastic) {
      dx[program.overload(link)] += overload;
    }
    left[program.linkRow(link)] -= slack - overload;
  }
}
