package org.sluice.flow.traffic;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluice.AbstractResult;
import org.sluice.Progress;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.assignment.check.Certificate;
import org.sluice.flow.routing.Route;
import org.sluice.internal.Run;

/**
 * The answer to a {@link TrafficProblem}. Its routes are its proof: see {@link TrafficCheck}.
 * Immutable.
 *
 * <table>
 *   <caption>What the flows mean</caption>
 *   <tr><th>Status<th>Flows
 *   <tr><td>OPTIMAL<td>feasible, and within the gap
 *   <tr><td>INFEASIBLE<td>as far as the method got; see {@link #bottleneck}
 *   <tr><td>any other<td>the last whose gap was measured, and none if the stop came before that
 * </table>
 */
public final class TrafficSolution extends AbstractResult {
  private final TrafficProblem problem;
  private final Status status;
  private final TrafficCheck check;
  private final TrafficFlows flows;
  private final @Nullable Certificate certificate;
  private final List<Progress> history;
  private final double startShare;

  TrafficSolution(
      TrafficProblem problem,
      Status status,
      TrafficCheck check,
      @Nullable Certificate certificate,
      List<Progress> history,
      double startShare,
      Run run) {
    super(run);
    this.problem = problem;
    this.startShare = startShare;
    this.status = status;
    this.check = check;
    this.flows = check.flows();
    this.certificate = certificate;
    this.history = List.copyOf(history);
  }

  /** Returns the problem that was solved. */
  public TrafficProblem problem() {
    return problem;
  }

  /** Returns the routes, with the link flows, costs and skims that follow from them. */
  public TrafficFlows flows() {
    return flows;
  }

  /** Returns all routes, with flows in vehicles, as {@link TrafficFlows#routes()} does. */
  public List<Route> routes() {
    return flows.routes();
  }

  /** Returns a commodity's routes, as {@link TrafficFlows#routes(int)} does. */
  public List<Route> routes(int commodity) {
    return flows.routes(commodity);
  }

  /** Returns the flow on an arc in car equivalents, as {@link TrafficFlows#totalFlow} does. */
  public double totalFlow(int arc) {
    return flows.totalFlow(arc);
  }

  /** Returns what the method reported of its start, and then of each iteration. */
  public List<Progress> history() {
    return history;
  }

  /** Returns the share of the demand that began on the routes of a start; NaN if there was none. */
  public double startShare() {
    return startShare;
  }

  /**
   * Returns the cause of {@link Status#INFEASIBLE}, and nothing under any other status. If it names
   * a commodity, {@link TrafficProblem#unconnected} lists all that have no route.
   */
  public Optional<Bottleneck> bottleneck() {
    return Optional.ofNullable(certificate).map(Certificate::bottleneck);
  }

  /**
   * Returns the prices, by arc, from which {@link TrafficCheck#provenBottleneck} proves the {@link
   * #bottleneck}; zeros if there is none.
   */
  public double[] bottleneckPrices() {
    return certificate == null ? new double[problem.arcs()] : certificate.prices().clone();
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public double objective() {
    return unlessInfeasible(check.objective());
  }

  @Override
  public double lowerBound() {
    return unlessInfeasible(check.lowerBound());
  }

  /**
   * Returns the relative gap of traffic assignment: the routes' cost over that of shortest paths,
   * minus 1, both measured in the objective's gradient.
   */
  @Override
  public double gap() {
    return unlessInfeasible(check.gap());
  }

  @Override
  public double infeasibility() {
    return check.infeasibility();
  }

  /** Returns 0, since shortest paths leave no reduced cost negative; NaN if infeasible. */
  @Override
  public double dualInfeasibility() {
    return unlessInfeasible(0);
  }

  private double unlessInfeasible(double figure) {
    return status == Status.INFEASIBLE ? Double.NaN : figure;
  }

  @Override
  public String toString() {
    return "TrafficSolution[" + status + ", objective=" + objective() + ", gap=" + gap() + "]";
  }
}
