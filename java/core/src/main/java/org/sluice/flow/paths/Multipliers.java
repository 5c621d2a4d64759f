package org.sluice.flow.paths;

import java.util.Arrays;
import org.sluice.flow.paths.pool.Goal;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.paths.PathShifts;

/**
 * A rough solver for masters, at a small part of the cost of the interior point: the method of
 * multipliers, with one Gauss-Seidel sweep over the commodities for each update.
 *
 * <p>A link's pressure is {@code multiplier + stiffness (load - capacity)}. After each sweep its
 * positive part becomes the multiplier. A stiffness grows while its price keeps moving one way, and
 * shrinks when the price turns, so each finds its own scale.
 */
final class Multipliers {
  /**
   * With no prices to start from, the first master gets one sweep, and each later one another, up
   * to this many.
   */
  private static final int MOST_SWEEPS = 10;

  /** At first, twice its capacity raises a link's price by this share of a typical arc's cost. */
  private static final double FIRST_STIFFNESS = 0.25;

  private static final double STIFFEN = 1.2;
  private static final double SOFTEN = 0.8;

  /**
   * A price is settling, and needs no more stiffness, if it moves less than this share of its last
   * move.
   */
  private static final double SETTLING = 0.7;

  /** The utilization is found to this share of its own cost. Newton's method takes a few steps. */
  private static final double LEVEL_TOLERANCE = 1e-9;

  private static final int MOST_LEVEL_STEPS = 50;

  private final Goal goal;
  private final Kernels kernels;

  // By joint capacity.
  private final double[] stiffnessOf;
  private final double[] lastMoveOf;

  private int sweeps;

  Multipliers(Goal goal, double typicalCost, boolean hasPrices, Kernels kernels) {
    sweeps = hasPrices ? MOST_SWEEPS : 0;
    this.goal = goal;
    this.kernels = kernels;
    stiffnessOf = new double[goal.problem.jointCapacities()];
    lastMoveOf = new double[stiffnessOf.length];
    Arrays.setAll(
        stiffnessOf,
        joint ->
            FIRST_STIFFNESS
                * typicalCost
                / Math.max(goal.problem.capacity(joint), goal.typicalDemand));
  }

  /** Improves the master's flows from these prices, and returns the prices that go with them. */
  double[] improve(Master master, double[] prices) {
    sweeps = Math.min(sweeps + 1, MOST_SWEEPS);
    var links = new Links(master, prices);
    double[] flow = master.flow.clone();
    try (PathShifts kernel = kernels.pathShifts(master.matrix)) {
      for (int sweep = 0; sweep < sweeps; sweep++) {
        links.chooseLevel();
        kernel.sweep(master.cost, links.stiffness, goal.highestPrice(), flow, links.pressure);
        links.chooseLevel();
        links.updateMultipliers();
      }
    }
    master.storeFlows(flow);
    return master.prices(links.multiplier);
  }

  /** The links of one master. */
  private final class Links {
    private final Master master;
    final double[] multiplier;
    final double[] stiffness;
    final double[] pressure;

    Links(Master master, double[] prices) {
      this.master = master;
      multiplier = new double[master.jointOfLink.length];
      stiffness = new double[multiplier.length];
      pressure = new double[multiplier.length];
      double level = goal.level(master.loads);
      for (int link = 0; link < multiplier.length; link++) {
        multiplier[link] = prices[master.jointOfLink[link]];
        stiffness[link] = stiffnessOf[master.jointOfLink[link]];
        pressure[link] =
            multiplier[link]
                + stiffness[link] * (master.load(link) - level * master.capacity(link));
      }
    }

    void updateMultipliers() {
      for (int link = 0; link < multiplier.length; link++) {
        int joint = master.jointOfLink[link];
        double excess = (pressure[link] - multiplier[link]) / stiffness[link];
        double price = Math.min(Math.max(0, pressure[link]), goal.highestPrice());
        double move = price - multiplier[link];
        double turn = move * lastMoveOf[joint];
        if (turn < 0) {
          stiffnessOf[joint] *= SOFTEN;
        } else if (turn > 0 && Math.abs(move) > SETTLING * Math.abs(lastMoveOf[joint])) {
          stiffnessOf[joint] *= STIFFEN;
        }
        lastMoveOf[joint] = move;
        multiplier[link] = price;
        stiffness[link] = stiffnessOf[joint];
        pressure[link] = price + stiffness[link] * excess;
      }
    }

    /**
     * Gives the utilization its best value: that at which the capacities are worth 1. Their worth
     * is convex in it, so Newton's method converges from wherever some link has a price.
     */
    void chooseLevel() {
      for (int step = 0; goal.kind == Goal.Kind.UTILIZATION && step < MOST_LEVEL_STEPS; step++) {
        double worth = 0;
        double slope = 0;
        double riseForOne = Double.NEGATIVE_INFINITY;
        for (int link = 0; link < pressure.length; link++) {
          double capacity = master.capacity(link);
          double rate = stiffness[link] * capacity * capacity;
          worth += capacity * Math.max(0, pressure[link]);
          slope += pressure[link] > 0 ? rate : 0;
          riseForOne = Math.max(riseForOne, (capacity * pressure[link] - 1) / rate);
        }
        if (Math.abs(worth - 1) <= LEVEL_TOLERANCE) {
          return;
        }
        double rise = slope > 0 ? (worth - 1) / slope : riseForOne;
        for (int link = 0; link < pressure.length; link++) {
          pressure[link] -= rise * master.capacity(link) * stiffness[link];
        }
      }
    }
  }
}
