package org.sluice.flow.assignment.check;

import java.util.Arrays;
import org.sluice.flow.model.Graphs;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.internal.Workers;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.PairGraph;

/**
 * The flows that routes put on the arcs, and whether each leads where it should.
 *
 * <p>A city has a hundred million terms, and a gap of 1e-13 needs their sums to the last digit. So
 * each flow is split in two: a multiple of a coarse unit, whose sums are exact, and a remainder,
 * whose errors are too small to matter.
 */
final class RouteSums {
  /** A fixed number, so that the threads change no bit. */
  private static final int PARTS = 8;

  private final TrafficProblem problem;
  private final PairGraph graph;
  private final LoadedPaths routes;

  /** Adding and subtracting this rounds a flow to the coarse unit. */
  private final double rounder;

  /** By part and user class; then the coarse sum and the remainder of each arc, side by side. */
  private final double[][][] sums = new double[PARTS][][];

  private final boolean[] broken = new boolean[PARTS];

  RouteSums(TrafficProblem problem, LoadedPaths routes, Workers workers) {
    this.problem = problem;
    this.routes = routes;
    graph = Graphs.of(problem);
    double total = 0;
    for (double flow : routes.flow) {
      total += Math.abs(flow);
    }
    rounder = 2 * total;
    workers.run(PARTS, this::addPart);
  }

  private void addPart(int part) {
    sums[part] = new double[problem.userClasses().size()][2 * graph.arcs()];
    int end = (int) ((part + 1L) * routes.size() / PARTS);
    for (int route = (int) ((long) part * routes.size() / PARTS); route < end; route++) {
      if (!follow(route, sums[part][problem.userClassOf(routes.pair[route])])) {
        broken[part] = true;
      }
    }
  }

  private boolean follow(int route, double[] onArc) {
    double flow = routes.flow[route];
    double coarse = (flow + rounder) - rounder;
    double remainder = flow - coarse;
    int[] arcs = routes.arcs;
    int first = routes.start[route];
    int end = routes.start[route + 1];
    int at = graph.origin[routes.pair[route]];
    for (int place = first; place < end; place++) {
      int arc = arcs[place];
      if (graph.tail[arc] != at || !(graph.through[at] || place == first)) {
        return false;
      }
      at = graph.head[arc];
      onArc[2 * arc] += coarse;
      onArc[2 * arc + 1] += remainder;
    }
    return flow >= 0 && at == graph.destination[routes.pair[route]];
  }

  boolean areValid() {
    return Arrays.equals(broken, new boolean[PARTS]);
  }

  double flow(int userClass, int arc) {
    double coarse = 0;
    double remainder = 0;
    for (double[][] part : sums) {
      coarse += part[userClass][2 * arc];
      remainder += part[userClass][2 * arc + 1];
    }
    return coarse + remainder;
  }
}
