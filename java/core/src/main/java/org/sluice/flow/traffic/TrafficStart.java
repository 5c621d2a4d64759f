package org.sluice.flow.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sluice.flow.assignment.Tariffs;
import org.sluice.flow.model.ArcIdentity;
import org.sluice.flow.model.NamedNetwork;
import org.sluice.flow.model.Require;
import org.sluice.flow.model.RouteMatch;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;
import org.sluice.kernel.paths.LoadedPaths;

/**
 * The routes of an earlier solution, from which a {@link TrafficSolver} solves a changed problem
 * sooner. Immutable.
 *
 * <p>Anything may have changed. Arcs are found again by the names of their ends, and among parallel
 * ones by their own names. A commodity gets the routes that have its origin, its destination and
 * the name of its user class, in their earlier proportions; one that is left with none starts on
 * its shortest path. A start changes the time that a solve takes, never what it proves.
 */
public final class TrafficStart {
  private final List<ArcIdentity> arcs;
  private final List<String> classNames;

  /** In place of its pair, each has the number of its class's name. */
  private final LoadedPaths routes;

  private TrafficStart(List<ArcIdentity> arcs, List<String> classNames, LoadedPaths routes) {
    this.arcs = arcs;
    this.classNames = classNames;
    this.routes = routes;
  }

  /** Returns the start that a solution of any status gives. */
  public static TrafficStart of(TrafficSolution earlier) {
    TrafficProblem problem = earlier.problem();
    LoadedPaths paths = earlier.flows().paths();
    int[] userClass = new int[paths.size()];
    for (int route = 0; route < userClass.length; route++) {
      userClass[route] = problem.userClassOf(paths.pair[route]);
    }
    return new TrafficStart(
        ArcIdentity.allOf(problem),
        problem.userClasses().stream().map(UserClass::name).toList(),
        new LoadedPaths(userClass, paths.flow, paths.start, paths.arcs));
  }

  /** Begins a start from routes that were kept elsewhere. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the paths that a method starts from, in car equivalents. */
  LoadedPaths pathsFor(TrafficProblem problem, Runnable poll) {
    int[] arcOf = ArcIdentity.find(arcs, problem);
    var commodity = new IntList();
    var route = new IntList();
    findTakers(problem, new RouteMatch(problem, arcOf), commodity, route, poll);
    Buckets takes = Buckets.of(problem.commodities(), commodity.toArray());
    double[] weight = Tariffs.carEquivalents(problem);
    var paths = new LoadedPaths.Builder();
    for (int k = 0; k < problem.commodities(); k++) {
      poll.run();
      double carried = 0;
      for (int place = takes.start(k); place < takes.end(k); place++) {
        carried += routes.flow[route.get(takes.item(place))];
      }
      double cars = problem.demand(k) * weight[problem.userClassOf(k)];
      for (int place = takes.start(k); place < takes.end(k); place++) {
        int earlier = route.get(takes.item(place));
        double flow = routes.flow[earlier] / carried * cars;
        if (flow > 0) {
          int[] path = routes.arcsOf(earlier);
          Arrays.setAll(path, position -> arcOf[path[position]]);
          paths.add(k, flow, path);
        }
      }
    }
    return paths.build();
  }

  /** Lists each commodity beside each earlier route that it can take. */
  private void findTakers(
      TrafficProblem problem, RouteMatch match, IntList commodity, IntList route, Runnable poll) {
    List<String> names = problem.userClasses().stream().map(UserClass::name).toList();
    int[] classOfName = classNames.stream().mapToInt(names::indexOf).toArray();
    for (int number = 0; number < routes.size(); number++) {
      poll.run();
      int earlier = number;
      int userClass = classOfName[routes.pair[earlier]];
      int[] path = routes.arcsOf(earlier);
      if (userClass >= 0 && match.translate(path, arc -> problem.allows(userClass, arc))) {
        match.forEachCommodity(
            path,
            k -> {
              if (problem.userClassOf(k) == userClass) {
                commodity.add(k);
                route.add(earlier);
              }
            });
      }
    }
  }

  /** Collects a start. A value out of range is refused at once. Not thread-safe. */
  public static final class Builder {
    private final List<ArcIdentity> arcs = new ArrayList<>();
    private final Map<String, Integer> classes = new LinkedHashMap<>();
    private final LoadedPaths.Builder routes = new LoadedPaths.Builder();

    private Builder() {}

    /** Adds an arc of the earlier network, and returns its number. */
    public int addArc(String name, String tail, String head) {
      arcs.add(new ArcIdentity(name, tail, head));
      return arcs.size() - 1;
    }

    /** Adds a flow of the user class of this name, along arcs that were added earlier. */
    public Builder addRoute(String userClass, double flow, int... arcs) {
      Require.amount("flow", flow);
      for (int arc : arcs) {
        Require.index("arc", arc, this.arcs.size());
      }
      routes.add(NamedNetwork.number(classes, userClass), flow, arcs);
      return this;
    }

    /** Returns the start so far, which later calls don't change. */
    public TrafficStart build() {
      return new TrafficStart(List.copyOf(arcs), List.copyOf(classes.keySet()), routes.build());
    }
  }
}
