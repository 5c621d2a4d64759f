package org.sluice.flow.relaxed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sluice.flow.model.Graphs;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.IntList;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.paths.ShortestPaths;

/**
 * Each commodity's shortest path under the latest lengths. Paths are numbered as they are first
 * met.
 */
final class PricedPaths implements AutoCloseable {
  static final int NONE = -1;

  private final RoutingProblem problem;
  private final ShortestPaths kernel;
  private final List<Route> paths = new ArrayList<>();
  private final Map<Route, Integer> numbers = new HashMap<>();

  /** By commodity. */
  private final int[] current;

  private final double[] distance;

  PricedPaths(RoutingProblem problem, Kernels kernels) {
    this.problem = problem;
    kernel = kernels.shortestPaths(Graphs.of(problem));
    current = IntList.filled(problem.commodities(), NONE);
    distance = new double[current.length];
  }

  /** The last paths are the cutoffs, so only those that change come back from the kernel. */
  void update(double[] length) {
    for (int k = 0; k < current.length; k++) {
      distance[k] =
          current[k] != NONE
              ? lengthOf(path(current[k]), length)
              : problem.demand(k) > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    ShortestPaths.Found found = kernel.search(length, distance);
    for (int i = 0; i < found.pair.length; i++) {
      int k = found.pair[i];
      Route path =
          Route.of(k, 1, Arrays.copyOfRange(found.arcs, found.start[i], found.start[i + 1]));
      current[k] = numbers.computeIfAbsent(path, fresh -> paths.size());
      if (current[k] == paths.size()) {
        paths.add(path);
      }
    }
  }

  static double lengthOf(Route path, double[] length) {
    double sum = 0;
    for (int position = 0; position < path.length(); position++) {
      sum += length[path.arc(position)];
    }
    return sum;
  }

  /** Returns the number of a commodity's path, or {@link #NONE} if it has no path or no demand. */
  int of(int commodity) {
    return current[commodity];
  }

  double distance(int commodity) {
    return distance[commodity];
  }

  Route path(int number) {
    return paths.get(number);
  }

  @Override
  public void close() {
    kernel.close();
  }
}
