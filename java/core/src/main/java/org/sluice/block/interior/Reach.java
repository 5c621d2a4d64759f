package org.sluice.block.interior;

import java.util.Arrays;
import org.sluice.kernel.interior.Bounds;

/**
 * How far a step can go, before some positive quantity reaches zero, along each of the blends of
 * two directions that {@link Bounds#probe} tries.
 */
final class Reach {
  /** Steps are never longer than 1, so a quantity that loses less than this share limits none. */
  private static final double HARMLESS = 0.9;

  /** By blend, the largest share of any quantity that a step of 1 takes away. */
  final double[] loss = new double[Bounds.PARTS + 1];

  /** Makes this reach no further than another. */
  void shortenTo(Reach other) {
    Arrays.setAll(loss, blend -> Math.max(loss[blend], other.loss[blend]));
  }

  static double weight(int blend) {
    return (double) blend / Bounds.PARTS;
  }

  double limit(int blend) {
    return 1 / Math.max(HARMLESS, loss[blend]);
  }

  /** Returns the blend from {@code first} on that reaches furthest, and the last among equals. */
  int best(int first) {
    int best = Bounds.PARTS;
    for (int blend = Bounds.PARTS - 1; blend >= first; blend--) {
      best = Math.max(1, loss[blend]) < Math.max(1, loss[best]) ? blend : best;
    }
    return best;
  }
}
