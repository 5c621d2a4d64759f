package org.sluice.flow.paths.pool;

import java.util.Optional;
import org.sluice.flow.routing.RoutingProblem;

/** Tries a master's prices as a certificate of infeasibility. */
public final class Certificates {
  /**
   * A shortfall must exceed this share of the capacities' worth, well clear of what the check asks.
   */
  private static final double CERTAIN = 1e-11;

  private Certificates() {}

  /**
   * Returns a positive bound on the total overflow, with the prices scaled so that the highest is
   * 1.
   *
   * @param doubt the search is made only if the loads' own overflow is worth more than this
   */
  public static Optional<Bound> find(
      RoutingProblem problem, Pricing pricing, double[] prices, Loads loads, double doubt) {
    double worth = 0;
    double overflowWorth = 0;
    for (int joint = 0; joint < prices.length; joint++) {
      if (prices[joint] > 0) {
        worth += prices[joint] * problem.capacity(joint);
        overflowWorth += prices[joint] * (loads.load[joint] - problem.capacity(joint));
      }
    }
    double shortfall = overflowWorth > doubt ? pricing.shortfall(prices) : 0;
    if (!(shortfall > CERTAIN * worth)) {
      return Optional.empty();
    }
    double highest = highest(prices);
    double[] scaled = prices.clone();
    for (int joint = 0; joint < prices.length; joint++) {
      scaled[joint] /= highest;
    }
    return Optional.of(new Bound(shortfall / highest, scaled));
  }

  /** Returns the highest of some prices, or 0. */
  public static double highest(double[] prices) {
    double highest = 0;
    for (double price : prices) {
      highest = Math.max(highest, price);
    }
    return highest;
  }
}
