package org.sluice.flow.routing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.sluice.flow.model.Require;

/**
 * The routes and prices of an earlier solution, from which {@link PathGeneration} solves a changed
 * problem sooner. Immutable.
 *
 * <p>Anything may have changed. Arcs are found again by the names of their ends, and among parallel
 * ones by their own names; routes go to the commodities with their origin and destination. What no
 * longer fits is left out. A start changes the time that a solve takes, never what it proves.
 */
public final class RoutingStart {
  /** An arc of the earlier network. */
  record Arc(String name, String tail, String head, double price) {}

  final List<Arc> arcs;

  /** Their commodities have no meaning. */
  final List<Route> routes;

  private RoutingStart(List<Arc> arcs, List<Route> routes) {
    this.arcs = List.copyOf(arcs);
    this.routes = List.copyOf(routes);
  }

  /** Returns the start that a solution of any status gives. */
  public static RoutingStart of(RoutingSolution earlier) {
    RoutingProblem problem = earlier.problem();
    List<Arc> arcs = new ArrayList<>();
    for (int arc = 0; arc < problem.arcs(); arc++) {
      String tail = problem.nodeName(problem.tail(arc));
      String head = problem.nodeName(problem.head(arc));
      arcs.add(new Arc(problem.arcName(arc), tail, head, earlier.price(arc)));
    }
    return new RoutingStart(arcs, earlier.routes());
  }

  /** Begins a start from routes and prices that were kept elsewhere. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects a start. A value out of range is refused at once. Not thread-safe. */
  public static final class Builder {
    private final List<Arc> arcs = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();

    private Builder() {}

    /**
     * Adds an arc of the earlier network, with the price of its capacity, and returns its number.
     */
    public int addArc(String name, String tail, String head, double price) {
      Require.amount("price", price);
      arcs.add(new Arc(requireNonNull(name), requireNonNull(tail), requireNonNull(head), price));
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
      return new RoutingStart(arcs, routes);
    }
  }
}
