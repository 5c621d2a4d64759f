package org.sluice.kernel.paths;

import java.util.function.BiConsumer;
import org.sluice.internal.IntList;
import org.sluice.internal.Sum;
import org.sluice.kernel.Sizes;

/**
 * The demands of a traffic assignment. Each pair pays one of a few <i>tariffs</i>: a fixed cost on
 * each arc, beside the length that all pay alike. An infinite one bars the arc.
 */
public final class Trips {
  public final PairGraph graph;

  /** By pair, like {@link #tariff}. */
  public final double[] demand;

  public final int[] tariff;

  /** By tariff, and then by arc. */
  public final double[][] fixedCost;

  /** Checks the arrays, and takes them over. */
  public Trips(PairGraph graph, double[] demand, int[] tariff, double[][] fixedCost) {
    this.graph = graph;
    this.demand = demand;
    this.tariff = tariff;
    this.fixedCost = fixedCost;
    Sizes.requireAmounts("demand", demand, graph.pairs());
    Sizes.requireIndices("tariff", tariff, graph.pairs(), fixedCost.length);
    for (double[] costs : fixedCost) {
      graph.checkSearch(costs, demand);
    }
  }

  /**
   * Runs a search of {@link ShortestPaths} for each tariff in turn, with the other pairs cut off.
   *
   * @param length by arc, to which the tariff is added
   * @param distance by pair; comes in as the cutoffs
   * @param search takes a tariff's lengths and cutoffs
   */
  public void searchByTariff(
      double[] length, double[] distance, BiConsumer<double[], double[]> search) {
    double[] ownLength = new double[graph.arcs()];
    double[] ownDistance = new double[graph.pairs()];
    for (int own = 0; own < fixedCost.length; own++) {
      for (int arc = 0; arc < ownLength.length; arc++) {
        ownLength[arc] = length[arc] + fixedCost[own][arc];
      }
      for (int pair = 0; pair < distance.length; pair++) {
        ownDistance[pair] = tariff[pair] == own ? distance[pair] : 0;
      }
      search.accept(ownLength, ownDistance);
      for (int pair = 0; pair < distance.length; pair++) {
        distance[pair] = tariff[pair] == own ? ownDistance[pair] : distance[pair];
      }
    }
  }

  /** Returns the sum of demand times distance. */
  public double paid(double[] distance) {
    var paid = new Sum();
    for (int pair = 0; pair < distance.length; pair++) {
      paid.addProduct(demand[pair], distance[pair]);
    }
    return paid.value();
  }

  /** Checks that there is an amount for each arc. */
  public void checkByArc(String name, double[] amounts) {
    Sizes.requireAmounts(name, amounts, graph.arcs());
  }

  /**
   * Checks paths to start from. They ascend by pair, have flow, and belong to pairs that have
   * demand. Each leads from its origin to its destination, by open arcs and with no node twice.
   */
  public void checkStart(LoadedPaths start) {
    start.checkIndices(graph);
    int[] visitor = IntList.filled(graph.nodes(), -1);
    for (int path = 0; path < start.size(); path++) {
      int pair = start.pair[path];
      int at = graph.origin[pair];
      boolean valid = path == 0 || start.pair[path - 1] <= pair;
      valid &= demand[pair] > 0 && start.flow[path] > 0 && Double.isFinite(start.flow[path]);
      for (int place = start.start[path]; place < start.start[path + 1]; place++) {
        int arc = start.arcs[place];
        visitor[at] = path;
        valid &= graph.tail[arc] == at && Double.isFinite(fixedCost[tariff[pair]][arc]);
        at = graph.head[arc];
        valid &= visitor[at] != path;
      }
      if (!valid || at != graph.destination[pair]) {
        throw new IllegalArgumentException("path " + path + " of the start is not valid");
      }
    }
  }

  /** Returns cutoffs that ask for the distance of each pair that has demand. */
  public double[] openCutoffs() {
    double[] cutoff = new double[demand.length];
    for (int pair = 0; pair < cutoff.length; pair++) {
      cutoff[pair] = demand[pair] > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    return cutoff;
  }
}
