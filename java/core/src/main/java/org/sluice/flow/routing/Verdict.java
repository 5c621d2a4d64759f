package org.sluice.flow.routing;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;

/** What a method found, under the status that the check allows it. */
final class Verdict {
  final Status status;

  /** In the order of their commodities. */
  final List<Route> routes;

  final double[] prices;
  final RoutingCheck check;
  final @Nullable Bottleneck bottleneck;

  private Verdict(
      Status status,
      List<Route> routes,
      double[] prices,
      RoutingCheck check,
      @Nullable Bottleneck bottleneck) {
    this.status = status;
    this.routes = List.copyOf(routes);
    this.prices = prices;
    this.check = check;
    this.bottleneck = bottleneck;
  }

  /** Judges a claim to be optimal or infeasible. One that fails has stalled. */
  static Verdict on(
      Status claim, List<Route> routes, double[] prices, Duality duality, double gap) {
    RoutingProblem problem = duality.problem();
    Optional<Bottleneck> bottleneck =
        claim == Status.INFEASIBLE ? duality.bottleneck(prices) : Optional.empty();
    if (bottleneck.isPresent()) {
      var check = new RoutingCheck(problem, routes, Double.NaN);
      return new Verdict(claim, routes, prices, check, bottleneck.get());
    }
    var check = new RoutingCheck(problem, routes, duality.bound(prices));
    return new Verdict(
        check.isOptimal(gap) ? Status.OPTIMAL : Status.STALLED, routes, prices, check, null);
  }

  /** A stopped run has no time for more shortest paths, so it gives a bound that it knows. */
  static Verdict stopped(
      Status status, List<Route> routes, double[] prices, RoutingProblem problem, double bound) {
    return new Verdict(status, routes, prices, new RoutingCheck(problem, routes, bound), null);
  }
}
