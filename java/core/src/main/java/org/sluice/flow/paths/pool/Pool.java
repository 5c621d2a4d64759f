package org.sluice.flow.paths.pool;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.Network;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Sum;

/**
 * The paths of each commodity, whose flows add up to its demand. The fullest comes first, and is
 * the <i>main</i> one.
 */
public final class Pool {
  /** A test of a path, given its commodity's demand. */
  public interface Test {
    boolean holds(Path path, double demand);
  }

  private static final Path[] NONE = {};

  private final Goal goal;
  private final RoutingProblem problem;
  private final Path[][] paths;

  public Pool(Goal goal) {
    this.goal = goal;
    problem = goal.problem;
    paths = new Path[problem.commodities()][];
    Arrays.fill(paths, NONE);
  }

  public Path[] of(int commodity) {
    return paths[commodity];
  }

  /** Adds a path if it is new, and tells whether it was. The first one takes all the demand. */
  public boolean add(int commodity, Path path) {
    if (find(commodity, path) != null) {
      return false;
    }
    Path[] grown = Arrays.copyOf(paths[commodity], paths[commodity].length + 1);
    grown[grown.length - 1] = path;
    path.flow = grown.length == 1 ? problem.demand(commodity) : 0;
    paths[commodity] = grown;
    return true;
  }

  private @Nullable Path find(int commodity, Path like) {
    for (Path path : paths[commodity]) {
      if (path.cost == like.cost
          && path.served == like.served
          && Arrays.equals(path.arcs, like.arcs)) {
        return path;
      }
    }
    return null;
  }

  /**
   * Takes in routes. What they don't carry goes unserved if it may, or else is spread over them.
   */
  public void adopt(List<Route> routes) {
    for (Route route : routes) {
      if (route.flow() > 0) {
        addFlow(route.commodity(), Path.along(route.arcs(), goal.arcCost), route.flow());
      }
    }
    for (int k = 0; k < paths.length; k++) {
      double missing = problem.demand(k) - total(paths[k]);
      if (paths[k].length > 0 && missing > 0 && Double.isFinite(goal.unservedCost(k))) {
        addFlow(k, Path.unserved(), missing);
      }
      settle(k);
    }
  }

  private void addFlow(int commodity, Path path, double flow) {
    Path known = find(commodity, path);
    if (known == null) {
      add(commodity, path);
      path.flow = flow;
    } else {
      known.flow += flow;
    }
  }

  /** Scales a commodity's flows to its demand, and puts the fullest path first. */
  public void settle(int commodity) {
    Path[] own = paths[commodity];
    double total = total(own);
    for (int i = 0; i < own.length; i++) {
      Path path = own[i];
      path.flow = problem.demand(commodity) * (total > 0 ? path.flow / total : 1.0 / own.length);
      if (path.flow > own[0].flow) {
        own[i] = own[0];
        own[0] = path;
      }
    }
  }

  private static double total(Path[] own) {
    double total = 0;
    for (Path path : own) {
      total += path.flow;
    }
    return total;
  }

  /**
   * Counts another round for each path that is idle, and drops those that have been so for {@code
   * rounds} in a row. A main path always stays. Tells whether any flow had to move.
   */
  public boolean age(Test isIdle, int rounds) {
    boolean moved = false;
    for (int k = 0; k < paths.length; k++) {
      Path[] own = paths[k];
      if (own.length > 1) {
        own[0].idle = 0;
        int kept = 1;
        for (int i = 1; i < own.length; i++) {
          Path path = own[i];
          path.idle = isIdle.holds(path, problem.demand(k)) ? path.idle + 1 : 0;
          if (path.idle < rounds) {
            own[kept++] = path;
          } else {
            moved |= path.flow > 0;
          }
        }
        if (kept < own.length) {
          paths[k] = Arrays.copyOf(own, kept);
          settle(k);
        }
      }
    }
    return moved;
  }

  /** Returns the excess that just so many of the paths beside the main ones stay within. */
  public double excessAtRank(int rank) {
    var list = new DoubleList();
    for (Path[] own : paths) {
      for (int i = 1; i < own.length; i++) {
        list.add(own[i].excess);
      }
    }
    if (rank >= list.size()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] excesses = list.toArray();
    Arrays.sort(excesses);
    return excesses[rank];
  }

  /** Adds up the flows. */
  public Loads loads() {
    double[] onArc = new double[problem.arcs()];
    var cost = new Sum();
    var unserved = new Sum();
    for (int k = 0; k < paths.length; k++) {
      for (Path path : paths[k]) {
        if (!path.served) {
          unserved.add(path.flow * goal.unservedCost(k));
        } else if (path.flow > 0) {
          cost.add(path.flow * path.cost);
          path.addFlowTo(onArc);
        }
      }
    }
    double[] load = new double[problem.jointCapacities()];
    double volume = 0;
    for (int arc = 0; arc < onArc.length; arc++) {
      volume += onArc[arc];
      if (goal.limitOf[arc] != Network.NONE) {
        load[goal.limitOf[arc]] += onArc[arc];
      }
    }
    return new Loads(goal, load, volume, cost.value(), unserved.value());
  }
}
