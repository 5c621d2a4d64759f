package org.sluice.flow.paths;

import org.sluice.flow.paths.pool.Goal;
import org.sluice.flow.paths.pool.Loads;
import org.sluice.flow.paths.pool.Path;
import org.sluice.flow.paths.pool.Pool;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.kernel.paths.PathColumns;

/**
 * One restricted master problem: how to split each commodity over its paths, so that some of the
 * joint capacities, the <i>links</i>, hold. Costs and loads are relative to the main paths.
 */
final class Master {
  final Goal goal;
  final Loads loads;
  final PathColumns matrix;
  final int[] jointOfLink;

  /** The number of columns that are paths. */
  final int paths;

  /** By block. */
  final double[] demand;

  /** By path. */
  final double[] cost;

  final double[] flow;

  /** The cost, and each link's load, if every commodity took its main path alone. */
  final double mainCost;

  final double[] mainLoad;

  private final Pool pool;
  private final int[] commodityOfBlock;

  Master(Goal goal, Pool pool, Loads loads, Differences differences, int[] jointOfLink) {
    this.goal = goal;
    this.pool = pool;
    this.loads = loads;
    this.jointOfLink = jointOfLink;
    RoutingProblem problem = goal.problem;
    commodityOfBlock = differences.commodityOfBlock;
    matrix = differences.matrix(jointOfLink, goal);
    paths = matrix.blockStart[matrix.blocks()];
    demand = new double[matrix.blocks()];
    cost = new double[paths];
    flow = new double[paths];
    double shiftedCost = 0;
    for (int block = 0, j = 0; block < demand.length; block++) {
      int k = commodityOfBlock[block];
      demand[block] = problem.demand(k);
      double main = goal.costOf(pool.of(k)[0], k);
      for (Path path : pool.of(k)) {
        cost[j] = goal.costOf(path, k) - main;
        flow[j] = path.flow;
        shiftedCost += cost[j++] * path.flow;
      }
    }
    mainCost = goal.costWeight * loads.cost + loads.unservedCost - shiftedCost;
    mainLoad = new double[jointOfLink.length];
    for (int link = 0; link < mainLoad.length; link++) {
      mainLoad[link] = load(link) - differences.shifted[jointOfLink[link]];
    }
  }

  double capacity(int link) {
    return goal.problem.capacity(jointOfLink[link]);
  }

  double load(int link) {
    return loads.load[jointOfLink[link]];
  }

  /** Puts the paths' flows into the pool. */
  void storeFlows(double[] flows) {
    for (int block = 0, j = 0; block < demand.length; block++) {
      for (Path path : pool.of(commodityOfBlock[block])) {
        path.flow = Math.max(0, flows[j++]);
      }
      pool.settle(commodityOfBlock[block]);
    }
  }

  /** Spreads the links' prices over all joint capacities, in the range where they give a bound. */
  double[] prices(double[] byLink) {
    double[] prices = new double[goal.problem.jointCapacities()];
    for (int link = 0; link < byLink.length; link++) {
      prices[jointOfLink[link]] = byLink[link];
    }
    return goal.admissible(prices);
  }
}
