package org.sluice.block.interior;

import java.util.Arrays;

/**
 * How far a step can go, before some positive quantity reaches zero, along each of a few blends
 * {@code (1 - weight) current + weight trial} of two directions.
 */
final class Reach {
  /** The blends have the weights 0, 1/PARTS, ..., 1. */
  static final int PARTS = 8;

  /** Steps are never longer than 1, so a quantity that loses less than this share limits none. */
  private static final double HARMLESS = 0.9;

  /** By blend, the largest share of any quantity that a step of 1 takes away. */
  private final double[] loss = new double[PARTS + 1];

  private double least;

  void reset() {
    least = HARMLESS;
    Arrays.fill(loss, HARMLESS);
  }

  /** A quick test, which may err toward true, of a quantity that loses these amounts. */
  boolean isLimitedBy(double current, double trial, double quantity) {
    return current > least * quantity || trial > least * quantity;
  }

  /** Takes in a quantity of which the two directions take these shares. */
  void add(double current, double trial) {
    least = Double.POSITIVE_INFINITY;
    for (int blend = 0; blend <= PARTS; blend++) {
      double share = current * (1 - weight(blend)) + trial * weight(blend);
      if (share > loss[blend]) {
        loss[blend] = share;
      }
      least = loss[blend] < least ? loss[blend] : least;
    }
  }

  void add(Reach other) {
    for (int blend = 0; blend <= PARTS; blend++) {
      loss[blend] = Math.max(loss[blend], other.loss[blend]);
    }
  }

  static double weight(int blend) {
    return (double) blend / PARTS;
  }

  double limit(int blend) {
    return 1 / loss[blend];
  }

  /** Returns the blend from {@code first} on that reaches furthest, and the last among equals. */
  int best(int first) {
    int best = PARTS;
    for (int blend = PARTS - 1; blend >= first; blend--) {
      best = Math.max(1, loss[blend]) < Math.max(1, loss[best]) ? blend : best;
    }
    return best;
  }
}
