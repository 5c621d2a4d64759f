package org.sluice.flow.paths.pool;

import java.util.Arrays;
import org.sluice.flow.Network;
import org.sluice.flow.routing.RoutingProblem;

/**
 * What the masters minimize: the cost, the overflow or the utilization.
 *
 * <p>Where the routes' cost is no part of the true objective, it still gets a small weight, which
 * falls to nothing as the gap does. Without that <i>steering</i>, all paths that avoid the priced
 * arcs would tie, and each round would overload other arcs with wild detours.
 */
public final class Goal {
  public enum Kind {
    /** The user's cost, with the price of the unserved. Overflow is barred. */
    COST,
    /** The total overflow, once it is known that there must be some. */
    OVERFLOW,
    UTILIZATION
  }

  public final RoutingProblem problem;

  /** The user's costs; if all are 0, each arc has 1 to steer by. */
  public final double[] arcCost;

  public final boolean hasCosts;

  /** By arc: its joint capacity if that is finite, or none. */
  public final int[] limitOf;

  /** The mean of the demands that are not 0. */
  public final double typicalDemand;

  /** The mean of the arcs' costs, which is positive. */
  public final double meanArcCost;

  /** What a typical demand would add to the user's cost. */
  private final double typicalCost;

  public Kind kind;
  public double costWeight = 1;

  public Goal(RoutingProblem problem) {
    this.problem = problem;
    kind = problem.objective() == RoutingProblem.Objective.COST ? Kind.COST : Kind.UTILIZATION;
    arcCost = new double[problem.arcs()];
    limitOf = new int[problem.arcs()];
    double costs = 0;
    for (int arc = 0; arc < arcCost.length; arc++) {
      int joint = problem.jointCapacityOf(arc);
      limitOf[arc] =
          joint != Network.NONE && Double.isFinite(problem.capacity(joint)) ? joint : Network.NONE;
      arcCost[arc] = problem.cost(arc);
      costs += arcCost[arc];
    }
    hasCosts = costs > 0;
    meanArcCost = hasCosts ? costs / arcCost.length : 1;
    if (!hasCosts) {
      Arrays.fill(arcCost, 1);
    }
    double demand = 0;
    double atStake = 0;
    int count = 0;
    for (int k = 0; k < problem.commodities(); k++) {
      demand += problem.demand(k);
      atStake +=
          Double.isFinite(problem.unservedPrice(k))
              ? problem.demand(k) * problem.unservedPrice(k)
              : 0;
      count += problem.demand(k) > 0 ? 1 : 0;
    }
    typicalDemand = count == 0 ? 1 : demand / count;
    typicalCost = hasCosts || atStake == 0 ? typicalDemand * meanArcCost : atStake / count;
  }

  /** Tells whether the routes' cost is there only to steer. */
  public boolean isSteered() {
    return kind != Kind.COST || !hasCosts;
  }

  /** Returns the true objective, with no steering. */
  public double objective(Loads loads) {
    return switch (kind) {
      case COST -> (hasCosts ? loads.cost : 0) + loads.unservedCost;
      case OVERFLOW -> loads.overflow;
      case UTILIZATION -> loads.utilization;
    };
  }

  /** Returns a scale for an objective that happens to be 0. */
  public double typicalObjective() {
    return kind == Kind.COST ? typicalCost : leastSize();
  }

  /**
   * Returns what gaps are measured against where the objective is smaller. It is at most the user's
   * 1, so data far below 1 is solved on its own scale.
   */
  public double leastSize() {
    return switch (kind) {
      case COST -> Math.min(1, typicalCost);
      case OVERFLOW -> 1e-6 * typicalDemand;
      case UTILIZATION -> 1e-6;
    };
  }

  /** Returns what a capacity's overflow is measured against: never more than the check allows. */
  public double unitOf(double capacity) {
    return Math.max(capacity, Math.min(1, typicalDemand));
  }

  /** Returns the utilization at which a capacity counts as full. */
  public double level(Loads loads) {
    return kind == Kind.UTILIZATION ? loads.utilization : 1;
  }

  public double highestPrice() {
    return kind == Kind.OVERFLOW ? 1 : Double.POSITIVE_INFINITY;
  }

  /** Returns what a unit of a commodity costs if it is left unserved. */
  public double unservedCost(int commodity) {
    double price = problem.unservedPrice(commodity);
    return switch (kind) {
      case COST -> price;
      case OVERFLOW -> Double.isFinite(price) ? 0 : price;
      case UTILIZATION -> Double.POSITIVE_INFINITY;
    };
  }

  public double costOf(Path path, int commodity) {
    return path.served ? costWeight * path.cost : unservedCost(commodity);
  }

  /** Moves prices, in place, into the range where they give a bound on this goal. */
  public double[] admissible(double[] prices) {
    double worth = 0;
    for (int joint = 0; joint < prices.length; joint++) {
      if (prices[joint] > 0) {
        prices[joint] = Math.min(prices[joint], highestPrice());
        worth += prices[joint] * problem.capacity(joint);
      } else {
        prices[joint] = 0;
      }
    }
    for (int joint = 0; kind == Kind.UTILIZATION && worth > 0 && joint < prices.length; joint++) {
      prices[joint] /= worth;
    }
    return prices;
  }

  /** Returns each arc's length under some prices, with this weight on its cost. */
  public double[] lengths(double weight, double[] prices) {
    double[] length = new double[arcCost.length];
    for (int arc = 0; arc < length.length; arc++) {
      int joint = limitOf[arc];
      length[arc] = weight * arcCost[arc];
      if (joint != Network.NONE) {
        boolean closed = kind == Kind.UTILIZATION && problem.capacity(joint) == 0;
        length[arc] += closed ? Double.POSITIVE_INFINITY : prices[joint];
      }
    }
    return length;
  }
}
