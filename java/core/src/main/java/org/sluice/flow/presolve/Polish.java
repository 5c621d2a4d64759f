package org.sluice.flow.presolve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.DisjointSets;
import org.sluice.internal.Vectors;
import org.sluice.internal.Workers;

/**
 * Removes the rounding error that alone can keep an answer from passing the check. Flows near 1e12
 * can't balance to 1e-6 by chance, and a reduced cost of -1e-14 times a bound of 1e15 ruins the
 * lower bound. Both are mended exactly, on the original problem and in place.
 */
public final class Polish {
  /** A bound this many times the largest flow away is as good as none. */
  private static final double FAR = 100;

  /** A flow within this many times the rounding error or imbalance of a bound is put on it. */
  private static final double NEAR = 64;

  private final FlowProblem problem;
  private final Workers workers;
  private final Runnable poll;

  public Polish(FlowProblem problem, Workers workers, Runnable poll) {
    this.problem = problem;
    this.workers = workers;
    this.poll = poll;
  }

  /** Lowers potentials until no variable is drawn toward an upper bound that is far or missing. */
  public void potentials(FlowPoint point) {
    workers.run(problem.commodities(), k -> lowerPotentials(point, k, true));
  }

  /** The same for a certificate of infeasibility, in which all costs are zero. */
  public void ray(FlowPoint ray) {
    workers.run(problem.commodities(), k -> lowerPotentials(ray, k, false));
  }

  private void lowerPotentials(FlowPoint point, int commodity, boolean withCosts) {
    var graph = new Graph(problem, commodity, withCosts);
    double[] flows = point.flowsOf(problem, commodity);
    double[] potentials = point.potentialsOf(problem, commodity);
    double far = FAR * Vectors.largestMagnitude(flows);
    double[] length = new double[flows.length];
    for (int arc = 0; arc < length.length; arc++) {
      double toll = graph.toll(arc, point.prices);
      double terms =
          Math.abs(potentials[graph.tail[arc]])
              + Math.abs(potentials[graph.head[arc]])
              + Math.abs(graph.cost[arc])
              + toll;
      // The margin makes the sign hold in whichever order the terms are added.
      double margin = graph.cost[arc] == 0 && toll == 0 ? 0 : 2 * Math.ulp(terms);
      boolean open = graph.quadratic[arc] == 0 && graph.upper[arc] - flows[arc] > far;
      double shortened = graph.cost[arc] + toll - margin;
      length[arc] =
          !open ? Double.POSITIVE_INFINITY : withCosts ? shortened : Math.max(0, shortened);
    }
    if (Distances.lower(graph, length, potentials, 0, poll).length == 0) {
      System.arraycopy(
          potentials, 0, point.potentials, problem.firstBalance(commodity), potentials.length);
    }
  }

  /**
   * Rounds each commodity's flows to a grid on which their sums are exact, and passes what each
   * node is then off by along the roomiest arcs, to the node with the largest supply.
   */
  public void flows(FlowPoint point) {
    workers.run(
        problem.commodities(),
        k -> {
          poll.run();
          double[] flows = point.flowsOf(problem, k);
          balance(new Graph(problem, k, false), flows);
          System.arraycopy(flows, 0, point.flows, problem.firstVariable(k), flows.length);
        });
  }

  private static void balance(Graph graph, double[] flows) {
    double grid = 8 * Math.ulp(Vectors.largestMagnitude(flows));
    double near = NEAR * Math.max(grid, Vectors.largestMagnitude(surplus(graph, flows)));
    double[] room = new double[flows.length];
    for (int arc = 0; arc < flows.length; arc++) {
      double above = flows[arc] - graph.lower[arc];
      double below = graph.upper[arc] - flows[arc];
      room[arc] = Math.min(above, below) > near ? Math.min(above, below) : 0;
      flows[arc] =
          room[arc] > 0
              ? grid * Math.rint(flows[arc] / grid)
              : above < below ? graph.lower[arc] : graph.upper[arc];
    }
    double[] surplus = surplus(graph, flows);
    var forest = new Components(graph, graph.halves(), roomiestForest(graph, room));
    int[] roots = new int[forest.count()];
    Arrays.fill(roots, -1);
    for (int node = 0; node < graph.nodes(); node++) {
      int root = roots[forest.of[node]];
      if (root < 0 || Math.abs(graph.supply[node]) > Math.abs(graph.supply[root])) {
        roots[forest.of[node]] = node;
      }
    }
    int[] outward = forest.tree(roots, true, true);
    for (int i = outward.length - 1; i >= 0; i--) {
      int arc = outward[i] >> 1;
      double amount = surplus[graph.to(outward[i])];
      flows[arc] = graph.clamp(arc, flows[arc] - Graph.sign(outward[i]) * amount);
      surplus[graph.from(outward[i])] += amount;
    }
  }

  private static double[] surplus(Graph graph, double[] flows) {
    double[] surplus = graph.supply.clone();
    for (int arc = 0; arc < flows.length; arc++) {
      surplus[graph.tail[arc]] -= flows[arc];
      surplus[graph.head[arc]] += flows[arc];
    }
    return surplus;
  }

  /** Marks both halves of the arcs in a spanning forest of greatest room, by Kruskal's method. */
  private static boolean[] roomiestForest(Graph graph, double[] room) {
    boolean[] chosen = new boolean[2 * room.length];
    var components = new DisjointSets(graph.nodes());
    IntStream.range(0, room.length)
        .filter(arc -> room[arc] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(arc -> -room[arc]))
        .forEachOrdered(
            arc -> {
              chosen[2 * arc] =
                  chosen[2 * arc + 1] = components.unite(graph.tail[arc], graph.head[arc]);
            });
    return chosen;
  }
}
