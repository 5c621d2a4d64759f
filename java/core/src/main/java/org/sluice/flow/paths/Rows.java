package org.sluice.flow.paths;

import org.sluice.flow.paths.pool.Goal;
import org.sluice.flow.paths.pool.Loads;
import org.sluice.internal.IntList;

/** Chooses the joint capacities that a master gets as links. Each costs a row of a dense matrix. */
final class Rows {
  /**
   * A master is expected to raise a load by this share of the most it could, and by some demands.
   */
  private static final double LIKELY_SHARE = 0.4;

  private static final double LIKELY_DEMANDS = 4;

  /** A link stays for this many masters after it was last likely to fill. */
  private static final int LIFE = 2;

  private final Goal goal;
  private final int[] life;

  Rows(Goal goal) {
    this.goal = goal;
    life = new int[goal.problem.jointCapacities()];
  }

  /** Returns those that have a price, or that the paths could fill beyond {@code level}. */
  static int[] possible(
      Goal goal, Loads loads, Differences differences, double level, double[] prices) {
    var joints = new IntList();
    for (int joint = 0; joint < prices.length; joint++) {
      if (prices[joint] > 0
          || loads.load[joint] + differences.mostRise[joint]
              > level * goal.problem.capacity(joint)) {
        joints.add(joint);
      }
    }
    return joints.toArray();
  }

  /** Returns those that the paths could fill beyond {@code level}, and are or were likely to. */
  int[] likely(Loads loads, Differences differences, double level, boolean mayDrop) {
    var joints = new IntList();
    for (int joint = 0; joint < life.length; joint++) {
      double room = level * goal.problem.capacity(joint) - loads.load[joint];
      double rise = differences.mostRise[joint];
      if (room < LIKELY_SHARE * rise + LIKELY_DEMANDS * goal.typicalDemand) {
        life[joint] = LIFE;
      } else if (life[joint] > (mayDrop ? 0 : 1)) {
        life[joint]--;
      }
      if (life[joint] > 0 && room < rise) {
        joints.add(joint);
      }
    }
    return joints.toArray();
  }
}
