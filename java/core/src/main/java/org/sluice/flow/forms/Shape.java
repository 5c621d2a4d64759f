package org.sluice.flow.forms;

import java.util.Arrays;
import org.sluice.flow.Network;
import org.sluice.flow.model.Graphs;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.Workers;
import org.sluice.kernel.paths.ShortestPaths;
import org.sluice.kernel.reference.paths.ReferenceShortestPaths;

/**
 * Predicts which form of a problem solves sooner. The node-arc form costs time for each variable. A
 * master over paths costs the cube of the number of full capacities, whatever the commodities. But
 * each full capacity splits a route, and a round adds only one route for each commodity.
 */
public final class Shape {
  /** Beyond this many variables, the node-arc form takes several gigabytes. */
  private static final long MOST_VARIABLES = 5_000_000;

  /** With no more full capacities than this, masters take no time to speak of. */
  private static final int FEW_FULL = 200;

  /** Over a whole solve, a variable costs about as much as this in that cube. */
  private static final double CUBES_PER_VARIABLE = 5e4;

  /**
   * With more full capacities than this to a commodity, the routes take too many rounds to find.
   */
  private static final double FULL_PER_COMMODITY = 4;

  private Shape() {}

  /** Tells whether path generation is likely to beat a node-arc form with so many variables. */
  public static boolean suitsPaths(RoutingProblem problem, long variables) {
    double bearable =
        Math.max(
            FEW_FULL,
            Math.min(
                Math.cbrt(CUBES_PER_VARIABLE * variables),
                FULL_PER_COMMODITY * problem.commodities()));
    return problem.objective() != RoutingProblem.Objective.COST
        || variables > MOST_VARIABLES
        || problem.jointCapacities() <= bearable
        || fullCapacities(problem) <= bearable;
  }

  /** Where the cheapest routes load a capacity n times over, about n capacities will end full. */
  private static double fullCapacities(RoutingProblem problem) {
    double[] load = cheapestLoads(problem);
    double full = 0;
    for (int joint = 0; joint < load.length; joint++) {
      double capacity = problem.capacity(joint);
      if (load[joint] > capacity) {
        full += capacity > 0 ? load[joint] / capacity : 1;
      }
    }
    return full;
  }

  private static double[] cheapestLoads(RoutingProblem problem) {
    double[] length = new double[problem.arcs()];
    Arrays.setAll(length, problem::cost);
    double[] cutoff = new double[problem.commodities()];
    Arrays.setAll(cutoff, problem::unservedPrice);
    double[] load = new double[problem.jointCapacities()];
    try (var workers = new Workers(1);
        var trees = new ReferenceShortestPaths(Graphs.of(problem), workers, () -> {})) {
      ShortestPaths.Found found = trees.search(length, cutoff);
      for (int i = 0; i < found.pair.length; i++) {
        for (int place = found.start[i]; place < found.start[i + 1]; place++) {
          int joint = problem.jointCapacityOf(found.arcs[place]);
          if (joint != Network.NONE) {
            load[joint] += problem.demand(found.pair[i]);
          }
        }
      }
    }
    return load;
  }
}
