package org.sluice.kernel;

import java.util.Arrays;
import java.util.Random;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.PairGraph;
import org.sluice.kernel.paths.PathFlows;
import org.sluice.kernel.paths.Trips;

/** Trips for the tests of {@link PathFlows}, and dense computations on them. */
final class TestTrips {
  private TestTrips() {}

  /** One pair, with a path on each of some parallel arcs. */
  static Trips parallel(double demand, double... fixedCost) {
    int[] head = new int[fixedCost.length];
    Arrays.fill(head, 1);
    var graph =
        new PairGraph(new int[head.length], head, new boolean[2], new int[] {0}, new int[] {1});
    return new Trips(graph, new double[] {demand}, new int[1], new double[][] {fixedCost});
  }

  static LoadedPaths onEachArc(double... flow) {
    var paths = new LoadedPaths.Builder();
    for (int arc = 0; arc < flow.length; arc++) {
      paths.add(0, flow[arc], new int[] {arc});
    }
    return paths.build();
  }

  /** A ring both ways, with chords, and two tariffs, the second of which bars some chords. */
  static Trips random(Random random, int nodes, int pairs) {
    int[] tail = new int[4 * nodes];
    int[] head = new int[tail.length];
    double[][] fixedCost = new double[2][tail.length];
    for (int arc = 0; arc < tail.length; arc++) {
      int lap = arc / nodes;
      tail[arc] = arc % nodes;
      head[arc] = Math.floorMod(tail[arc] + (lap < 2 ? 2 * lap - 1 : random.nextInt(-3, 4)), nodes);
      fixedCost[0][arc] = random.nextInt(3);
      fixedCost[1][arc] = lap > 1 && random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : 1;
    }
    boolean[] through = new boolean[nodes];
    Arrays.fill(through, 1, nodes, true);
    var graph =
        new PairGraph(
            tail,
            head,
            through,
            random.ints(pairs, 0, nodes).toArray(),
            random.ints(pairs, 0, nodes).toArray());
    double[] demand = random.ints(pairs, 0, 6).mapToDouble(amount -> amount / 3.0).toArray();
    return new Trips(graph, demand, random.ints(pairs, 0, 2).toArray(), fixedCost);
  }

  /** Returns the cost of all demand on shortest paths, by Bellman and Ford. */
  static double shortestCost(Trips trips, double[] length) {
    PairGraph graph = trips.graph;
    double cost = 0;
    for (int pair = 0; pair < graph.pairs(); pair++) {
      double[] distance = new double[graph.nodes()];
      Arrays.fill(distance, Double.POSITIVE_INFINITY);
      distance[graph.origin[pair]] = 0;
      for (int pass = 0; pass < graph.nodes(); pass++) {
        for (int arc = 0; arc < graph.arcs(); arc++) {
          int tail = graph.tail[arc];
          if (graph.through[tail] || tail == graph.origin[pair]) {
            double there = distance[tail] + length[arc] + trips.fixedCost[trips.tariff[pair]][arc];
            distance[graph.head[arc]] = Math.min(distance[graph.head[arc]], there);
          }
        }
      }
      cost += trips.demand[pair] * distance[graph.destination[pair]];
    }
    return cost;
  }

  static double cost(Trips trips, LoadedPaths paths, double[] length) {
    double cost = 0;
    for (int path = 0; path < paths.size(); path++) {
      double[] fixedCost = trips.fixedCost[trips.tariff[paths.pair[path]]];
      for (int arc : paths.arcsOf(path)) {
        cost += paths.flow[path] * (length[arc] + fixedCost[arc]);
      }
    }
    return cost;
  }

  static double[] arcFlows(Trips trips, LoadedPaths paths) {
    double[] flow = new double[trips.graph.arcs()];
    for (int path = 0; path < paths.size(); path++) {
      for (int arc : paths.arcsOf(path)) {
        flow[arc] += paths.flow[path];
      }
    }
    return flow;
  }

  static double[] served(Trips trips, LoadedPaths paths) {
    double[] served = new double[trips.graph.pairs()];
    for (int path = 0; path < paths.size(); path++) {
      served[paths.pair[path]] += paths.flow[path];
    }
    return served;
  }
}
