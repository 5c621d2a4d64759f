package org.sluice.kernel.reference.bundle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.sluice.internal.Vectors;
import org.sluice.kernel.bundle.DirectionTerms;

/** The direction that some multipliers give: minus their slope over the weight, within the box. */
final class ClippedPoint {
  /** A coordinate's share of the curvature begins or ends at this step. */
  private record Kink(double step, double curvature) {}

  /** A fall that is met to this share at a kink ends there, since no curvature may follow. */
  private static final double ROUNDING = 1e-9;

  final double[] direction;

  private final DirectionTerms terms;

  /** Moves by differences, and so keeps more digits than a new sum of large slopes would. */
  private final double[] unclipped;

  private double size;

  ClippedPoint(DirectionTerms terms, List<Piece> pieces) {
    this.terms = terms;
    direction = new double[terms.lower.length];
    unclipped = new double[direction.length];
    double[] slope = new double[direction.length];
    for (Piece piece : pieces) {
      if (piece.multiplier > 0) {
        piece.slope.addTo(slope, piece.multiplier);
      }
    }
    move(slope, 1 / terms.weight);
  }

  /** Takes {@code step * change} from the unclipped direction. */
  void move(double[] change, double step) {
    Vectors.add(unclipped, -step, change);
    Arrays.setAll(direction, i -> Math.max(terms.lower[i], Math.min(terms.upper[i], unclipped[i])));
    size = Vectors.largestMagnitude(direction);
  }

  /** The largest magnitude in the direction. */
  double size() {
    return size;
  }

  boolean isFree(int i) {
    return direction[i] == unclipped[i];
  }

  /**
   * Returns the step of {@link #move}, up to a limit, at which {@code change . direction} has
   * fallen by {@code fall}. That is where the dual objective, which is piecewise quadratic, is
   * least.
   */
  double stepFor(double[] change, double fall, double limit) {
    var kinks = new PriorityQueue<>(Comparator.comparingDouble(Kink::step));
    double curvature = 0;
    for (int i = 0; i < change.length; i++) {
      if (change[i] != 0) {
        double atLower = (unclipped[i] - terms.lower[i]) / change[i];
        double atUpper = (unclipped[i] - terms.upper[i]) / change[i];
        double begins = Math.min(atLower, atUpper);
        double ends = Math.max(atLower, atUpper);
        double square = change[i] * change[i];
        if (ends > 0 && begins < Math.min(ends, limit)) {
          if (begins <= 0) {
            curvature += square;
          } else {
            kinks.add(new Kink(begins, square));
          }
          if (ends < limit) {
            kinks.add(new Kink(ends, -square));
          }
        }
      }
    }
    double step = 0;
    double left = fall;
    while (!kinks.isEmpty() && (kinks.element().step - step) * curvature < left - ROUNDING * fall) {
      Kink kink = kinks.remove();
      left -= (kink.step - step) * curvature;
      step = kink.step;
      curvature = Math.max(0, curvature + kink.curvature);
    }
    return Math.min(limit, step + left / curvature);
  }
}
