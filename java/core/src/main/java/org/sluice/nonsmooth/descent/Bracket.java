package org.sluice.nonsmooth.descent;

import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Cut;
import org.sluice.nonsmooth.loop.Direction;
import org.sluice.nonsmooth.loop.Trial;

/**
 * The shares of a direction between which a search goes on: the low one falls enough, the high not.
 */
final class Bracket {
  static final int MOST_TRIALS = 100;

  /** zeta: a trial keeps this share of the bracket from its ends. */
  private static final double SAFEGUARD = 0.1;

  double low;
  Trial lowTrial;
  double high;

  private final double predicted;
  private double highRise;

  Bracket(Bundle bundle, Direction direction, double first) {
    lowTrial = bundle.centre();
    predicted = direction.predicted;
    high = first;
  }

  /** Takes a trial that must give some part of the predicted fall. */
  void narrow(double share, Trial trial, double rise, double part) {
    if (rise <= part * share * predicted) {
      low = share;
      lowTrial = trial;
    } else {
      high = share;
      highRise = rise;
    }
  }

  /** Until a trial falls enough, that is the minimum of a parabola; afterwards, the middle. */
  double next() {
    if (low > 0 || highRise == Double.POSITIVE_INFINITY) {
      return (low + high) / 2;
    }
    return Math.max(
        SAFEGUARD * high, predicted * high * high / (2 * (high * predicted - highRise)));
  }

  /** Tells whether a cut at some offset leaves too little of the predicted fall. */
  static boolean blocks(Cut cut, double offset, Direction direction) {
    return cut.slope.dot(direction.vector) - offset >= Descent.BLOCKING * direction.predicted;
  }
}
