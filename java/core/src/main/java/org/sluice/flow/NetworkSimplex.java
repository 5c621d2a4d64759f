package org.sluice.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.model.Limits;
import org.sluice.block.simplex.MinCostFlow;
import org.sluice.flow.forms.FlowAnswers;
import org.sluice.flow.nodearc.Answer;
import org.sluice.flow.presolve.FlowPoint;
import org.sluice.internal.Driver;
import org.sluice.internal.Tolerance;
import org.sluice.kernel.Session;

/**
 * The primal network simplex method, for min-cost flow: a problem with one commodity, linear costs,
 * no side constraints, and no capacity that arcs share. It ends at a vertex, so integral supplies
 * and limits give integral flows. It runs in Java on one thread, and is slow on long, thin
 * networks, whose trees are deep.
 *
 * <pre>{@code
 * FlowSolution best = NetworkSimplex.create().solve(FlowFiles.read(Path.of("pipes.dmx")));
 * }</pre>
 */
public final class NetworkSimplex implements FlowSolver {
  /** A pivot takes about a microsecond, which a report would double. */
  private static final int PIVOTS_TO_A_REPORT = 1024;

  private NetworkSimplex() {}

  /** Returns the method. */
  public static NetworkSimplex create() {
    return new NetworkSimplex();
  }

  /** Tells whether the method applies. */
  static boolean suits(FlowProblem problem) {
    var used = new BitSet();
    for (int variable = 0; variable < problem.variables(); variable++) {
      int joint = limiting(problem, variable);
      if (joint != Network.NONE) {
        if (used.get(joint)) {
          return false;
        }
        used.set(joint);
      }
    }
    return problem.sideConstraints() == 0 && problem.isLinear();
  }

  private static int limiting(FlowProblem problem, int variable) {
    int joint = problem.jointCapacityOf(problem.arcOf(variable));
    return joint != Network.NONE && Double.isFinite(problem.capacity(joint)) ? joint : Network.NONE;
  }

  @Override
  public FlowSolution solve(FlowProblem problem, SolveOptions options) {
    if (!suits(problem)) {
      throw new UnsuitableProblemException(
          "the network simplex takes linear costs, no side constraints, and no capacity that several flows share; use partitioning");
    }
    return solve(problem, options, "network-simplex");
  }

  static FlowSolution solve(FlowProblem problem, SolveOptions options, String name) {
    try (var session = new Session(options, Integer.MAX_VALUE)) {
      return new FlowSolution(problem, solve(problem, session), session.run(name));
    }
  }

  private static Answer solve(FlowProblem problem, Session session) {
    int count = problem.variables();
    var point = new FlowPoint(problem);
    var bounds = new Limits(point.flows.clone(), new double[count]);
    double gap = session.options.gap();
    for (int variable = 0; variable < count; variable++) {
      bounds.upper[variable] = Math.min(problem.upper(variable), share(problem, variable));
      double least = problem.weight(variable) * bounds.lower[variable];
      bounds.upper[variable] = Math.max(bounds.upper[variable], bounds.lower[variable]);
      int joint = limiting(problem, variable);
      if (joint != Network.NONE
          && Tolerance.excess(least, problem.capacity(joint)) > Tolerance.ofRows(0)) {
        point.prices[joint] = 1;
        return FlowAnswers.of(problem, Status.INFEASIBLE, point, new double[0], gap);
      }
    }
    var network =
        new MinCostFlow(
            IntStream.range(0, count).map(problem::tailBalance).toArray(),
            IntStream.range(0, count).map(problem::headBalance).toArray(),
            bounds,
            IntStream.range(0, problem.balances()).mapToDouble(problem::supply).toArray());
    Status status;
    try {
      status =
          network.solve(
              IntStream.range(0, count).mapToDouble(problem::cost).toArray(),
              () -> beginPivot(session.driver));
    } catch (CancellationException stop) {
      status = session.driver.stopStatus(stop);
    }
    Arrays.setAll(point.flows, variable -> bounds.clamp(variable, network.flow[variable]));
    if (status != Status.UNBOUNDED) {
      System.arraycopy(network.potential, 0, point.potentials, 0, problem.balances());
      priceCapacities(problem, point, status == Status.INFEASIBLE ? 0 : 1);
    }
    return FlowAnswers.of(
        problem, status, point, status == Status.UNBOUNDED ? network.ray() : new double[0], gap);
  }

  /** The tree's flows may use artificial arcs, so the listener gets no figures. */
  private static void beginPivot(Driver driver) {
    if (driver.iterations() % PIVOTS_TO_A_REPORT == 0) {
      driver.report(Double.NaN, Double.NaN, Double.NaN);
    }
    driver.beginIteration();
  }

  /** Returns the most that a variable's joint capacity admits. */
  private static double share(FlowProblem problem, int variable) {
    int joint = limiting(problem, variable);
    return joint == Network.NONE
        ? Double.POSITIVE_INFINITY
        : problem.capacity(joint) / problem.weight(variable);
  }

  private static void priceCapacities(FlowProblem problem, FlowPoint point, double costShare) {
    for (int variable = 0; variable < problem.variables(); variable++) {
      if (share(problem, variable) < problem.upper(variable)) {
        double drop =
            point.potentials[problem.tailBalance(variable)]
                - point.potentials[problem.headBalance(variable)];
        point.prices[limiting(problem, variable)] =
            Math.max(0, drop - costShare * problem.cost(variable)) / problem.weight(variable);
      }
    }
  }
}
