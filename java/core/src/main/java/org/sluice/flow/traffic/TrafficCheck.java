package org.sluice.flow.traffic;

import java.util.Optional;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.assignment.check.Audit;
import org.sluice.flow.assignment.check.Proofs;
import org.sluice.flow.assignment.check.Tally;
import org.sluice.flow.model.Graphs;
import org.sluice.flow.routing.Route;
import org.sluice.internal.Tolerance;
import org.sluice.kernel.paths.LoadedPaths;

/**
 * The independent check of an answer to a {@link TrafficProblem}, and all that follows from its
 * routes. It reads the problem and the routes alone. Its work is one shortest-path tree for each
 * origin and user class, in pure Java on all processors.
 *
 * <p>Take the objective's gradient as the arcs' lengths: the travellers' costs for a user
 * equilibrium, and marginal costs for a system optimum. The <i>excess</i> is what the routes then
 * cost beyond shortest paths. By convexity, no flows have an objective that is lower by more.
 */
public final class TrafficCheck {
  private final TrafficProblem problem;
  private final Audit audit;
  private final Tally tally;

  TrafficCheck(TrafficProblem problem, Audit audit) {
    this.problem = problem;
    this.audit = audit;
    tally = audit.tally();
  }

  /**
   * Checks routes, whose flows are in vehicles.
   *
   * @throws IllegalArgumentException if one has a commodity or an arc that the problem lacks
   */
  public static TrafficCheck of(TrafficProblem problem, Iterable<Route> routes) {
    var builder = new LoadedPaths.Builder();
    routes.forEach(route -> builder.add(route.commodity(), route.flow(), route.arcs()));
    LoadedPaths paths = builder.build();
    paths.checkIndices(Graphs.of(problem));
    return new TrafficCheck(
        problem, Proofs.quick(problem, proofs -> proofs.audit(proofs.tally(paths))));
  }

  /**
   * Checks a certificate of infeasibility, and returns what it proves, which is empty if nothing.
   * Either some demand has no route at all; or with the prices as lengths, the demands must pay at
   * least what the arcs' {@linkplain LinkCost#limit limits} are worth, so that not all flows can
   * stay below them. The difference, over the highest price, is the shortfall.
   *
   * @param prices by arc
   */
  public static Optional<Bottleneck> provenBottleneck(TrafficProblem problem, double[] prices) {
    return Proofs.quick(problem, proofs -> proofs.bottleneck(prices));
  }

  /** Returns the objective, which is infinite if a flow is not below its arc's limit. */
  public double objective() {
    return problem.objective() == TrafficProblem.Objective.USER_EQUILIBRIUM
        ? tally.beckmann
        : tally.totalCost;
  }

  /** Returns the objective less the excess. */
  public double lowerBound() {
    return objective() - audit.excess();
  }

  /** Returns the relative gap: the excess over the cost on shortest paths. */
  public double gap() {
    return audit.gap();
  }

  /**
   * Returns the largest violation of a demand or a limit, each over {@code max(1, its amount)}. It
   * is infinite if a route has a negative flow, is broken, or passes where it may not.
   */
  public double infeasibility() {
    return tally.infeasibility;
  }

  /** Tells whether {@link #infeasibility} is at most {@code max(gap, 1e-9)}. */
  public boolean isFeasible(double gap) {
    return infeasibility() <= Tolerance.ofRows(gap);
  }

  /**
   * Tells whether the answer {@link #isFeasible}, and the magnitude of {@link #gap} is at most the
   * given one.
   */
  public boolean isOptimal(double gap) {
    return audit.isOptimal(gap);
  }

  /** Returns the flows, costs and skims that follow from the routes. */
  public TrafficFlows flows() {
    return new TrafficFlows(problem, tally);
  }
}
