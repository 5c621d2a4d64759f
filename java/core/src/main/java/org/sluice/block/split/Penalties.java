package org.sluice.block.split;

import java.util.Arrays;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;

/**
 * The penalties of a splitting. They start at a typical cost over a typical value, and are reviewed
 * at ever longer intervals, and at last never, so that the method converges.
 *
 * <p>A review scales all of them toward where the prices would have moved as far as the centres, as
 * PDLP does (Applegate et al., <i>Practical large-scale linear programming using primal-dual hybrid
 * gradient</i>). And it follows De Leone, Meyer and Kontogiorgis in raising that of each row whose
 * violation has not fallen.
 */
final class Penalties {
  private static final int FIRST_REVIEW = 10;
  private static final int LAST_REVIEW = 100_000;
  private static final double SPACING = 1.1;

  /** A review changes the common factor by at most this, and all together by at most the range. */
  private static final double MOST_CHANGE = 3;

  private static final double RANGE = 1e6;

  /** A violation must fall to this share between reviews. */
  private static final double FALL = 0.9;

  private static final double RAISE = 3;
  private static final double MOST_RAISE = 100;

  private final double first;
  private final double[] units;
  private final double[] raised;
  private final double[] lastViolations;
  private double base;
  private int nextReview = FIRST_REVIEW;

  /** Takes the mean square of each row's entries. */
  Penalties(double first, double[] meanSquares) {
    this.first = first;
    base = first;
    units = Arrays.stream(meanSquares).map(square -> square > 0 ? 1 / square : 1).toArray();
    raised = DoubleList.filled(units.length, 1);
    lastViolations = DoubleList.filled(units.length, Double.POSITIVE_INFINITY);
  }

  double base() {
    return base;
  }

  double[] byRow() {
    return Vectors.times(base, Vectors.products(units, raised));
  }

  boolean isDue(int iteration) {
    return iteration >= nextReview && nextReview < LAST_REVIEW;
  }

  /**
   * Takes the squared distances since the last review, and the rows' violations beyond what is
   * allowed.
   */
  void review(double ofPrices, double ofCentres, double[] violations) {
    nextReview = Math.max(nextReview + FIRST_REVIEW, (int) (SPACING * nextReview));
    double change = Math.pow(ofPrices / ofCentres, 0.25);
    if (!Double.isNaN(change)) {
      base *= Math.min(Math.max(change, 1 / MOST_CHANGE), MOST_CHANGE);
      base = Math.min(Math.max(base, first / RANGE), first * RANGE);
    }
    for (int row = 0; row < raised.length; row++) {
      if (lastViolations[row] > 0 && violations[row] > FALL * lastViolations[row]) {
        raised[row] = Math.min(MOST_RAISE, RAISE * raised[row]);
      }
      lastViolations[row] = violations[row];
    }
  }
}
