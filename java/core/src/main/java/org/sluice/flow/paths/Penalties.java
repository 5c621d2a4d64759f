package org.sluice.flow.paths;

import java.util.Arrays;
import org.sluice.flow.paths.pool.Goal;
import org.sluice.flow.paths.pool.Loads;

/**
 * What the masters charge for overflow, which caps each price. A cap stands some headroom above
 * twice the price that gave the best bound, as in Marsten, Hogan and Blankenship, <i>The boxstep
 * method for large-scale optimization</i>. That headroom grows where it binds, but not while new
 * paths may yet remove the overflow: prices that are far too high give useless paths.
 */
final class Penalties {
  /** The first headroom, as a multiple of the mean price. */
  private static final double FIRST_HEADROOM = 1;

  /** Under a cap of more than twice its price, a central point has more slack than overflow. */
  private static final double MULTIPLE = 2;

  /** A price that takes this share of its headroom counts as capped. */
  private static final double BINDS = 0.7;

  private static final double GROWTH = 4;

  /** The growth where pricing has just found nothing, so that only the caps are in the way. */
  private static final double FAST_GROWTH = 30;

  /** Beyond this many times its first size, a headroom leaves the costs no digit. */
  private static final double MOST_GROWTH = 1e40;

  /** Headrooms grow if they are worth this share of what the master's other errors are. */
  private static final double TELLING = 0.1;

  private final Goal goal;
  private final double firstHeadroom;
  private final double[] centre;
  private final double[] headroom;

  Penalties(Goal goal, double[] prices, double typicalCost) {
    this.goal = goal;
    centre = prices.clone();
    double sum = typicalCost;
    int count = 1;
    for (double price : prices) {
      sum += price;
      count += price > 0 ? 1 : 0;
    }
    firstHeadroom = FIRST_HEADROOM * sum / count;
    headroom = new double[prices.length];
    Arrays.fill(headroom, firstHeadroom);
  }

  double of(int joint) {
    return goal.kind == Goal.Kind.OVERFLOW ? 1 : MULTIPLE * centre[joint] + headroom[joint];
  }

  /** Returns about what it will cost to remove the overflow, if that is barred. */
  double charge(Loads loads, double[] prices) {
    double charge = 0;
    for (int joint = 0; goal.kind == Goal.Kind.COST && joint < centre.length; joint++) {
      charge += (prices[joint] + firstHeadroom) * overflow(loads, joint);
    }
    return charge;
  }

  /**
   * Learns from a master's prices and loads, and tells whether any headroom grew.
   *
   * @param valueOverBound the flows' cost less the prices' own bound
   * @param focus the share of the other errors that counts
   * @param best whether that bound is the best so far
   */
  boolean update(double[] prices, Loads loads, double valueOverBound, double focus, boolean best) {
    double otherErrors = valueOverBound;
    double withheld = 0;
    for (int joint = 0; joint < centre.length; joint++) {
      otherErrors += prices[joint] * overflow(loads, joint);
      withheld += isCapped(prices, joint) ? headroom[joint] * overflow(loads, joint) : 0;
    }
    boolean grows =
        goal.kind == Goal.Kind.COST && withheld > Math.max(0, focus * TELLING * otherErrors);
    for (int joint = 0; joint < centre.length; joint++) {
      if (grows && isCapped(prices, joint) && overflow(loads, joint) > 0) {
        headroom[joint] *= focus < 1 ? FAST_GROWTH : GROWTH;
      }
      centre[joint] = best ? prices[joint] : centre[joint];
    }
    return grows;
  }

  private boolean isCapped(double[] prices, int joint) {
    return prices[joint] > MULTIPLE * centre[joint] + BINDS * headroom[joint]
        && headroom[joint] < MOST_GROWTH * firstHeadroom;
  }

  private double overflow(Loads loads, int joint) {
    return Math.max(0, loads.load[joint] - goal.problem.capacity(joint));
  }
}
