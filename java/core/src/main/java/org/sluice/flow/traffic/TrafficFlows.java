package org.sluice.flow.traffic;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sluice.flow.assignment.check.Tally;
import org.sluice.flow.model.Graphs;
import org.sluice.flow.model.Require;
import org.sluice.flow.routing.Route;
import org.sluice.internal.Buckets;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.reference.paths.Dijkstra;

/**
 * Routes through a congested network, and all that follows from them, so that link flows, skims and
 * select-link flows always agree. Immutable.
 *
 * <p>At an equilibrium, each pair's least cost is unique, and so is the flow of an arc whose time
 * rises strictly. Routes, the flows of single classes and select-link flows are in general not.
 */
public final class TrafficFlows {
  private final TrafficProblem problem;
  private final LoadedPaths routes;
  private final Tally tally;
  private final Buckets byCommodity;

  TrafficFlows(TrafficProblem problem, Tally tally) {
    this.problem = problem;
    this.routes = tally.routes;
    this.tally = tally;
    byCommodity = Buckets.of(problem.commodities(), routes.pair);
  }

  /** Returns the routes, commodity by commodity, with flows in vehicles. */
  public List<Route> routes() {
    return view(routes.size(), byCommodity::item);
  }

  /** Returns a commodity's routes. */
  public List<Route> routes(int commodity) {
    return routes().subList(byCommodity.start(commodity), byCommodity.end(commodity));
  }

  /** Routes are made when asked for, since a large network has millions. */
  private List<Route> view(int size, IntUnaryOperator routeAt) {
    return new AbstractList<>() {
      @Override
      public Route get(int index) {
        int route = routeAt.applyAsInt(Objects.checkIndex(index, size));
        return Route.of(routes.pair[route], routes.flow[route], routes.arcsOf(route));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** Returns the flow on an arc, in car equivalents. */
  public double totalFlow(int arc) {
    return tally.totalFlow[arc];
  }

  /** Returns the vehicles of one user class on an arc. */
  public double classFlow(int userClass, int arc) {
    return tally.classFlow[userClass][arc];
  }

  /** Returns an arc's time at its flow. */
  public double time(int arc) {
    return tally.time[arc];
  }

  /** Returns what an arc costs a traveller: its time, plus the class's fixed cost. */
  public double cost(int userClass, int arc) {
    return time(arc) + problem.fixedCost(userClass, arc);
  }

  /** Returns what a route costs a traveller. */
  public double cost(Route route) {
    int userClass = problem.userClassOf(route.commodity());
    double cost = 0;
    for (int position = 0; position < route.length(); position++) {
      cost += cost(userClass, route.arc(position));
    }
    return cost;
  }

  /** Returns the mean cost to a commodity's travellers; NaN if it has none. */
  public double meanCost(int commodity) {
    double paid = 0;
    double travellers = 0;
    for (Route route : routes(commodity)) {
      paid += route.flow() * cost(route);
      travellers += route.flow();
    }
    return paid / travellers;
  }

  /**
   * Returns the least costs between any nodes for a user class, whether or not they have demand.
   */
  public Skims skims(int userClass) {
    double[] cost = new double[problem.arcs()];
    Arrays.setAll(cost, arc -> cost(userClass, arc));
    var network = new Dijkstra.Star(Graphs.of(problem));
    network.setLengths(cost);
    return new Skims(network, problem.nodes());
  }

  /** Returns the part of the traffic whose routes take at least one of these arcs. */
  public SelectedFlows selectLinks(int... arcs) {
    boolean[] selected = new boolean[problem.arcs()];
    for (int arc : arcs) {
      Require.index("arc", arc, problem.arcs());
      selected[arc] = true;
    }
    int[] chosen = IntStream.of(byCommodity.items()).filter(r -> takesAny(r, selected)).toArray();
    return new SelectedFlows(problem, view(chosen.length, index -> chosen[index]));
  }

  private boolean takesAny(int route, boolean[] selected) {
    for (int place = routes.start[route]; place < routes.start[route + 1]; place++) {
      if (selected[routes.arcs[place]]) {
        return true;
      }
    }
    return false;
  }

  /** Returns Beckmann's function, the objective of a user equilibrium. */
  public double beckmann() {
    return tally.beckmann;
  }

  /** Returns all travellers' costs by their car equivalents, the objective of a system optimum. */
  public double totalCost() {
    return tally.totalCost;
  }

  LoadedPaths paths() {
    return routes;
  }

  /** The least costs of one user class at fixed flows. Threads may share it. */
  public static final class Skims {
    private final Dijkstra.Star network;
    private final int nodes;

    private Skims(Dijkstra.Star network, int nodes) {
      this.network = network;
      this.nodes = nodes;
    }

    /**
     * Searches from one node, and returns the least cost to each; infinity if there is no route.
     */
    public double[] from(int origin) {
      Require.index("origin", origin, nodes);
      var tree = new Dijkstra(network);
      tree.start(origin);
      while (tree.radius() < Double.POSITIVE_INFINITY) {
        tree.settleNext();
      }
      double[] cost = new double[nodes];
      Arrays.setAll(cost, tree::distance);
      return cost;
    }
  }
}
