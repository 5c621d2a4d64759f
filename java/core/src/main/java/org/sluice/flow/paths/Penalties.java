package org.sluice.flow.paths;

import java.util.Arrays;

/**
 * What the masters charge for overflow, which caps each price. A cap stands a little above the
 * price that gave the best bound, as in Marsten, Hogan and Blankenship, <i>The boxstep method for
 * large-scale optimization</i>, and that headroom grows whenever it binds.
 */
final class Penalties {
  /** The first headroom, as a share of a typical price. */
  private static final double BOX = 0.1;

  /** A price that takes this share of its headroom counts as capped. */
  private static final double BINDS = 0.7;

  private static final double GROWTH = 8;
  private static final double ALL_GROWTH = 1.5;

  private final Goal goal;
  private final double[] centre;
  private final double[] headroom;

  Penalties(Goal goal, double[] prices, double typicalCost) {
    this.goal = goal;
    centre = prices.clone();
    headroom = new double[prices.length];
    double sum = typicalCost * 0.01;
    int count = 0;
    for (double price : prices) {
      sum += price;
      count += price > 0 ? 1 : 0;
    }
    Arrays.fill(headroom, count == 0 ? typicalCost : BOX * sum / count);
  }

  double of(int joint) {
    return goal.kind == Goal.Kind.OVERFLOW ? 1 : centre[joint] + headroom[joint];
  }

  /** Returns the charge for the overflow of some loads. */
  double charge(Loads loads) {
    double charge = 0;
    for (int joint = 0; goal.kind == Goal.Kind.COST && joint < centre.length; joint++) {
      charge += of(joint) * Math.max(0, loads.load[joint] - goal.problem.capacity(joint));
    }
    return charge;
  }

  /** Learns from a master's prices and loads, and tells whether a cap left some overflow. */
  boolean update(double[] prices, Loads loads, boolean best) {
    boolean capped = false;
    for (int joint = 0; goal.kind == Goal.Kind.COST && joint < centre.length; joint++) {
      if (prices[joint] > centre[joint] + BINDS * headroom[joint]
          && loads.load[joint] > goal.problem.capacity(joint)) {
        headroom[joint] *= GROWTH;
        capped = true;
      }
      centre[joint] = best ? prices[joint] : centre[joint];
    }
    for (int joint = 0; capped && joint < centre.length; joint++) {
      headroom[joint] *= ALL_GROWTH;
    }
    return capped;
  }
}
