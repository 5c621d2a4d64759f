package org.sluice.flow.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sluice.flow.model.ArcIdentity;
import org.sluice.flow.model.Require;
import org.sluice.internal.DoubleList;

/**
 * The routes and prices of an earlier solution, from which {@link PathGeneration} or {@link
 * LagrangianRouting} solves a changed problem sooner. Immutable.
 *
 * <p>Anything may have changed. Arcs are found again by the names of their ends, and among parallel
 * ones by their own names; routes go to the commodities with their origin and destination. What no
 * longer fits is left out. A start changes the time that a solve takes, never what it proves.
 */
public final class RoutingStart {
  final List<ArcIdentity> arcs;

  /** By earlier arc. */
  final double[] prices;

  /** Their commodities have no meaning. */
  final List<Route> routes;

  private RoutingStart(List<ArcIdentity> arcs, double[] prices, List<Route> routes) {
    this.prices = prices;
    this.arcs = List.copyOf(arcs);
    this.routes = List.copyOf(routes);
  }

  /** Returns the start that a solution of any status gives. */
  public static RoutingStart of(RoutingSolution earlier) {
    double[] prices = new double[earlier.problem().arcs()];
    Arrays.setAll(prices, earlier::price);
    return new RoutingStart(ArcIdentity.allOf(earlier.problem()), prices, earlier.routes());
  }

  /** Begins a start from routes and prices that were kept elsewhere. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects a start. A value out of range is refused at once. Not thread-safe. */
  public static final class Builder {
    private final List<ArcIdentity> arcs = new ArrayList<>();
    private final DoubleList prices = new DoubleList();
    private final List<Route> routes = new ArrayList<>();

    private Builder() {}

    /**
     * Adds an arc of the earlier network, with the price of its capacity, and returns its number.
     */
    public int addArc(String name, String tail, String head, double price) {
      Require.amount("price", price);
      arcs.add(new ArcIdentity(name, tail, head));
      prices.add(price);
      return arcs.size() - 1;
    }

    /** Adds a flow along arcs that were added earlier. */
    public Builder addRoute(double flow, int... arcs) {
      for (int arc : arcs) {
        Require.index("arc", arc, this.arcs.size());
      }
      routes.add(Route.of(0, Require.amount("flow", flow), arcs));
      return this;
    }

    /** Returns the start so far, which later calls don't change. */
    public RoutingStart build() {
      return new RoutingStart(arcs, prices.toArray(), routes);
    }
  }
}
