package org.sluice.nonsmooth.proximal;

import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Direction;
import org.sluice.nonsmooth.loop.Step;

/**
 * Decides whether a small promise may be believed, since a heavy weight would make any promise
 * small.
 *
 * <p>First it must stay small at a tenth of the least weight at which the model has been wrong.
 * Even then a gentle slope may run far along a steep valley. So unless the model is flat, some
 * steps are <i>scouted</i> under ever lighter weights, up to the length of the centre.
 */
final class Doubt {
  enum Action {
    EVALUATE,
    LOWER_WEIGHT,
    BELIEVE,
    GIVE_UP
  }

  /** How often the weight may be lowered without a gain that matters. */
  private static final int MOST_PROBES = 60;

  /** Each scouted step that fails finds one more side of the valley. */
  private static final int MOST_FAILURES = 50;

  /** A slope is flat if it gains this share of the gap over the centre's length. */
  private static final double FLAT = 1e-3;

  /** A promise of this share of the gap is not worth an evaluation. */
  private static final double NEGLIGIBLE = 1e-9;

  private final int mostFailures;
  private double leastFailedWeight = Double.POSITIVE_INFINITY;
  private int probes;
  private boolean hasJustProbed;
  private boolean isScouting;
  private boolean wasLong;
  private int failures;

  Doubt(int dimension) {
    mostFailures = Math.min(dimension + 1, MOST_FAILURES);
  }

  /** Takes the fall that the gap leaves open. */
  Action judge(Bundle bundle, Direction direction, double enough) {
    if (failures >= mostFailures) {
      return Action.BELIEVE;
    }
    wasLong = false;
    if (-direction.predicted > enough) {
      return Action.EVALUATE;
    }
    double reach = Math.max(1, Vectors.norm(bundle.centre().point));
    if (direction.slope() * reach <= FLAT * enough || bundle.isRounding(direction)) {
      return Action.BELIEVE;
    }
    wasLong = direction.norm * ProximalWeight.MOST_CHANGE >= reach;
    isScouting |= wasLong || direction.weight * ProximalWeight.MOST_CHANGE <= leastFailedWeight;
    return wasLong ? Action.EVALUATE : probe();
  }

  /**
   * A relaxation is never believed: lighter weights make its recovered point feasible, which proves
   * it.
   */
  Action judgeRelaxation(Bundle bundle, Direction direction, double enough) {
    if (-direction.predicted > (hasJustProbed ? NEGLIGIBLE * enough : enough)) {
      return Action.EVALUATE;
    }
    return bundle.isRounding(direction) ? Action.GIVE_UP : probe();
  }

  private Action probe() {
    hasJustProbed = true;
    return probes++ < MOST_PROBES ? Action.LOWER_WEIGHT : Action.GIVE_UP;
  }

  /** Begins anew, as the merit has changed or fallen. */
  void forget() {
    probes = 0;
    failures = 0;
    isScouting = false;
  }

  /** Takes the fall that a step gave, and the one that the gap leaves open. */
  void learn(Direction direction, Step step, double fall, double enough) {
    hasJustProbed = false;
    if (step.isSerious() && (fall > enough || (wasLong && fall > -direction.predicted / 2))) {
      forget();
    } else if (isScouting) {
      failures++;
    } else if (!step.isSerious() && probes == 0) {
      leastFailedWeight = Math.min(leastFailedWeight, direction.weight);
    }
  }
}
