package org.sluice.flow.traffic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sluice.flow.assignment.Tariffs;
import org.sluice.flow.model.ArcIdentity;
import org.sluice.flow.model.NamedNetwork;
import org.sluice.flow.model.Require;
import org.sluice.flow.model.RouteMatch;
import org.sluice.internal.Buckets;
import org.sluice.kernel.LoadedPaths;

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

  /** Returns valid paths for a problem. A pair that has any has its demand in car equivalents. */
  LoadedPaths pathsFor(TrafficProblem problem, Runnable poll) {
    var match = new RouteMatch(problem, ArcIdentity.find(arcs, problem));
    var matched = new LoadedPaths.Builder();
    Buckets byClass = Buckets.of(classNames.size(), routes.pair);
    for (int number = 0; number < problem.userClasses().size(); number++) {
      int userClass = number;
      int earlier = classNames.indexOf(problem.userClasses().get(userClass).name());
      for (int i = 0; earlier >= 0 && i < byClass.size(earlier); i++) {
        poll.run();
        int route = byClass.item(byClass.start(earlier) + i);
        int[] path = routes.arcsOf(route);
        if (routes.flow[route] > 0 && match.translate(path, a -> problem.allows(userClass, a))) {
          match.forEachCommodity(
              path,
              k -> {
                if (problem.userClassOf(k) == userClass && problem.demand(k) > 0) {
                  matched.add(k, routes.flow[route], path);
                }
              });
        }
      }
    }
    LoadedPaths paths = matched.build();
    scaleToDemands(problem, paths);
    return paths;
  }

  private static void scaleToDemands(TrafficProblem problem, LoadedPaths paths) {
    double[] weight = Tariffs.carEquivalents(problem);
    double[] carried = new double[problem.commodities()];
    for (int path = 0; path < paths.size(); path++) {
      carried[paths.pair[path]] += paths.flow[path];
    }
    for (int path = 0; path < paths.size(); path++) {
      int k = paths.pair[path];
      double share = paths.flow[path] / carried[k];
      paths.flow[path] = share * (problem.demand(k) * weight[problem.userClassOf(k)]);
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
