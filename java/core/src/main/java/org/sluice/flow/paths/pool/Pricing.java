package org.sluice.flow.paths.pool;

import java.util.Arrays;
import org.sluice.flow.model.Graphs;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.Sum;
import org.sluice.internal.Vectors;
import org.sluice.internal.Workers;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.paths.ShortestPaths;

/** The subproblem: shortest paths under some prices, and the Lagrangian bound that they give. */
public final class Pricing implements AutoCloseable {
  /** The share of the allowance that may be lost from the bound, by not searching at all. */
  private static final double SKIPPED = 0.1;

  private static final int COMMODITIES_PER_TASK = 1024;

  private final Goal goal;
  private final RoutingProblem problem;
  private final Pool pool;
  private final Workers workers;
  private final ShortestPaths kernel;

  // By commodity.
  /** The cost of its cheapest route. No prices make a route shorter than that. */
  private final double[] cheapest;

  /** The length of its shortest path in the pool. */
  private final double[] known;

  private final double[] distance;
  private int added;

  public Pricing(Goal goal, Pool pool, Kernels kernels, Workers workers) {
    this.goal = goal;
    this.pool = pool;
    this.workers = workers;
    problem = goal.problem;
    kernel = kernels.shortestPaths(Graphs.of(problem));
    cheapest = new double[problem.commodities()];
    known = new double[cheapest.length];
    distance = new double[cheapest.length];
  }

  /** Gives each demand that has no path its cheapest one, and tells whether all have one. */
  public boolean begin() {
    double[] length = goal.lengths(1, new double[problem.jointCapacities()]);
    for (int k = 0; k < cheapest.length; k++) {
      cheapest[k] = problem.demand(k) > 0 && pool.of(k).length == 0 ? Double.POSITIVE_INFINITY : 0;
    }
    ShortestPaths.Found found = kernel.search(length, cheapest);
    for (int i = 0; i < found.pair.length; i++) {
      int k = found.pair[i];
      if (goal.isSteered() || cheapest[k] <= goal.unservedCost(k)) {
        pool.add(k, path(found, i));
      }
    }
    boolean reachable = true;
    for (int k = 0; k < cheapest.length; k++) {
      if (problem.demand(k) > 0 && pool.of(k).length == 0) {
        reachable &= Double.isFinite(goal.unservedCost(k)) && pool.add(k, Path.unserved());
      }
    }
    return reachable;
  }

  /**
   * Adds the paths that are shorter under these prices, and returns the prices' bound. Small gains
   * are passed over, up to {@code allowance} in all.
   */
  public double improve(double[] prices, double allowance) {
    double[] length = goal.lengths(goal.costWeight, prices);
    double least = allowance / cheapest.length;
    setCutoffs(length, goal.costWeight, SKIPPED * least);
    ShortestPaths.Found found = kernel.search(length, distance);
    for (int k = 0; k < cheapest.length; k++) {
      completeDistance(k, goal.costWeight);
      for (Path path : pool.of(k)) {
        path.excess -= distance[k];
      }
    }
    added = 0;
    for (int i = 0; i < found.pair.length; i++) {
      int k = found.pair[i];
      if (problem.demand(k) * (known[k] - distance[k]) > least && pool.add(k, path(found, i))) {
        known[k] = distance[k];
        added++;
      }
    }
    for (int k = 0; k < cheapest.length; k++) {
      if (problem.demand(k) * (known[k] - goal.unservedCost(k)) > least) {
        added += pool.add(k, Path.unserved()) ? 1 : 0;
      }
    }
    return boundOfDistances(prices);
  }

  /** Returns how many paths the last {@link #improve} added. */
  public int added() {
    return added;
  }

  /** Returns the bound of some prices, where the routes' cost has this weight. */
  public double bound(double[] prices, double costWeight) {
    double[] length = goal.lengths(costWeight, prices);
    setCutoffs(length, costWeight, 0);
    kernel.measure(length, distance);
    for (int k = 0; k < cheapest.length; k++) {
      completeDistance(k, costWeight);
    }
    return boundOfDistances(prices);
  }

  /** Returns each commodity's distance under some prices and the full costs. */
  public double[] distances(double[] prices) {
    bound(prices, 1);
    return distance.clone();
  }

  /** Returns a bound on the overflow that must be, times the highest of the prices. */
  public double shortfall(double[] prices) {
    for (int k = 0; k < distance.length; k++) {
      boolean required = problem.demand(k) > 0 && !Double.isFinite(goal.unservedCost(k));
      distance[k] = required ? Double.POSITIVE_INFINITY : 0;
    }
    kernel.measure(goal.lengths(0, prices), distance);
    return boundOfDistances(prices);
  }

  /**
   * A commodity needs no search if even its cheapest route would gain no more than {@code least}.
   */
  private void setCutoffs(double[] length, double costWeight, double least) {
    workers.run(
        (cheapest.length + COMMODITIES_PER_TASK - 1) / COMMODITIES_PER_TASK,
        task -> {
          int first = task * COMMODITIES_PER_TASK;
          for (int k = first; k < Math.min(first + COMMODITIES_PER_TASK, cheapest.length); k++) {
            measureKnown(k, length);
            double cutoff = Math.min(known[k], goal.unservedCost(k));
            double mostGain = problem.demand(k) * (cutoff - floor(k, costWeight));
            distance[k] = mostGain > least ? cutoff : 0;
          }
        });
  }

  private void measureKnown(int k, double[] length) {
    known[k] = Double.POSITIVE_INFINITY;
    for (Path path : pool.of(k)) {
      path.excess = path.served ? Vectors.sumAt(length, path.arcs) : goal.unservedCost(k);
      known[k] = path.excess < known[k] ? path.excess : known[k];
    }
  }

  private double floor(int k, double costWeight) {
    return Double.isFinite(cheapest[k]) ? costWeight * cheapest[k] : cheapest[k];
  }

  private void completeDistance(int k, double costWeight) {
    distance[k] = Math.min(Math.max(distance[k], floor(k, costWeight)), goal.unservedCost(k));
  }

  private Path path(ShortestPaths.Found found, int i) {
    return Path.along(
        Arrays.copyOfRange(found.arcs, found.start[i], found.start[i + 1]), goal.arcCost);
  }

  /**
   * Under least utilization, the capacities' worth is 1 and cancels against that variable's cost.
   */
  private double boundOfDistances(double[] prices) {
    var bound = new Sum();
    for (int k = 0; k < distance.length; k++) {
      if (problem.demand(k) > 0) {
        bound.addProduct(problem.demand(k), distance[k]);
      }
    }
    for (int joint = 0; goal.kind != Goal.Kind.UTILIZATION && joint < prices.length; joint++) {
      if (prices[joint] > 0) {
        bound.addProduct(-problem.capacity(joint), prices[joint]);
      }
    }
    return bound.value();
  }

  @Override
  public void close() {
    kernel.close();
  }
}
