package org.sluice.flow.routing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sluice.AbstractResult;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.Network;
import org.sluice.internal.Buckets;
import org.sluice.internal.Run;

/**
 * The answer to a {@link RoutingProblem}, with its proof. Immutable.
 *
 * <table>
 *   <caption>What the routes and prices mean</caption>
 *   <tr><th>Status<th>Routes<th>Prices
 *   <tr><td>OPTIMAL<td>feasible, and within the gap<td>prove the lower bound
 *   <tr><td>INFEASIBLE<td>as far as the method got<td>prove the {@link #bottleneck}
 *   <tr><td>any other<td>the best so far; see {@link #infeasibility}<td>prove the lower bound
 * </table>
 */
public final class RoutingSolution extends AbstractResult {
  private final RoutingProblem problem;
  private final Verdict verdict;
  private final int[] firstRoute;

  RoutingSolution(RoutingProblem problem, Verdict verdict, Run run) {
    super(run);
    this.problem = problem;
    this.verdict = verdict;
    List<Route> routes = verdict.routes;
    firstRoute =
        Buckets.of(problem.commodities(), routes.size(), i -> routes.get(i).commodity()).starts();
  }

  /** Returns the problem that was solved. */
  public RoutingProblem problem() {
    return problem;
  }

  /** Returns the routes that carry flow, commodity by commodity. */
  public List<Route> routes() {
    return verdict.routes;
  }

  /** Returns a commodity's routes, the fullest first. */
  public List<Route> routes(int commodity) {
    return routes().subList(firstRoute[commodity], firstRoute[commodity + 1]);
  }

  /** Returns a commodity's flow on an arc. Each call walks all of the commodity's routes. */
  public double flow(int commodity, int arc) {
    Objects.checkIndex(arc, problem.arcs());
    double flow = 0;
    for (Route route : routes(commodity)) {
      for (int position = 0; position < route.length(); position++) {
        flow += route.arc(position) == arc ? route.flow() : 0;
      }
    }
    return flow;
  }

  /** Returns the flow of all commodities on an arc. */
  public double totalFlow(int arc) {
    return verdict.check.totalFlow(arc);
  }

  /** Returns how much of a commodity's demand no route carries. */
  public double unserved(int commodity) {
    return verdict.check.unserved(commodity);
  }

  /**
   * Returns the price of an arc's joint capacity, or 0 if it has none. Under least cost, that is
   * what one more unit would save. Under least utilization, it is what one unit less of load would.
   * Where several sets of prices prove the bound, it may overstate that.
   */
  public double price(int arc) {
    int joint = problem.jointCapacityOf(arc);
    return joint == Network.NONE ? 0 : verdict.prices[joint];
  }

  /** Returns a copy of the prices, by joint capacity. None is negative. */
  public double[] prices() {
    return verdict.prices.clone();
  }

  /**
   * Returns the largest factor by which all these flows could grow together and still fit. Under
   * least utilization, that is the maximum concurrent flow, and {@code 1 / lowerBound()} bounds it.
   */
  public double concurrentFlow() {
    return 1 / verdict.check.utilization(problem);
  }

  /** Returns the cause of {@link Status#INFEASIBLE}, and nothing under any other status. */
  public Optional<Bottleneck> bottleneck() {
    return Optional.ofNullable(verdict.bottleneck);
  }

  @Override
  public Status status() {
    return verdict.status;
  }

  @Override
  public double objective() {
    return unlessInfeasible(verdict.check.objective());
  }

  @Override
  public double lowerBound() {
    return unlessInfeasible(verdict.check.lowerBound());
  }

  @Override
  public double infeasibility() {
    return verdict.check.infeasibility();
  }

  /** Returns 0, since shortest paths leave no reduced cost negative; NaN if there is no bound. */
  @Override
  public double dualInfeasibility() {
    return unlessInfeasible(0);
  }

  private double unlessInfeasible(double figure) {
    return status() == Status.INFEASIBLE ? Double.NaN : figure;
  }

  @Override
  public String toString() {
    return "RoutingSolution[" + status() + ", objective=" + objective() + ", gap=" + gap() + "]";
  }
}
