package org.sluice.flow.paths.pool;

/**
 * What the flows of a {@link Pool} come to, on all capacities, whether a master had them or not.
 */
public final class Loads {
  /** By joint capacity; 0 on an infinite one. */
  public final double[] load;

  /** The flows of all arcs together. */
  public final double volume;

  /** Of the routes, with no weight. */
  public final double cost;

  public final double unservedCost;
  public final double overflow;
  public final double utilization;

  /** The largest overflow, over its unit; 0 if the goal allows overflow. */
  public final double infeasibility;

  public Loads(Goal goal, double[] load, double volume, double cost, double unservedCost) {
    this.load = load;
    this.volume = volume;
    this.cost = cost;
    this.unservedCost = unservedCost;
    double total = 0;
    double fullest = 0;
    double worst = 0;
    for (int joint = 0; joint < load.length; joint++) {
      if (load[joint] > 0) {
        double capacity = goal.problem.capacity(joint);
        total += Math.max(0, load[joint] - capacity);
        fullest = Math.max(fullest, load[joint] / capacity);
        worst = Math.max(worst, (load[joint] - capacity) / goal.unitOf(capacity));
      }
    }
    overflow = total;
    utilization = fullest;
    infeasibility = goal.kind == Goal.Kind.COST ? worst : 0;
  }
}
