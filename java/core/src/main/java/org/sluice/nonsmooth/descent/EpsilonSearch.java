package org.sluice.nonsmooth.descent;

import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Cut;
import org.sluice.nonsmooth.loop.Direction;
import org.sluice.nonsmooth.loop.LineSearch;
import org.sluice.nonsmooth.loop.Step;
import org.sluice.nonsmooth.loop.Trial;

/**
 * Search C, procedure 7.3.2. A step is serious if it is long or leaves the region that the limit on
 * offsets describes; a null step brings a cut from within it. Under constraints, as in 7.8.2, a
 * short feasible step is also serious if a trial beyond it has left that region.
 */
record EpsilonSearch(EpsilonControl control) implements LineSearch {
  private static final double BRACKETING = (9 * Descent.SERIOUS + Descent.BLOCKING) / 10;

  @Override
  public Step along(Bundle bundle, Direction direction) {
    var bracket = new Bracket(bundle, direction, 1);
    boolean isHighFar = false;
    double share = 1;
    for (int trials = 1; ; trials++) {
      Trial trial = bundle.evaluate(direction, share);
      boolean isConstrained = trial.constraint != null;
      double rise = bundle.rise(trial);
      bracket.narrow(share, trial, rise, isConstrained ? Descent.SERIOUS : BRACKETING);
      int part = trial.violation() > 0 ? Improvement.CONSTRAINT : Improvement.OBJECTIVE;
      Cut cut =
          bundle.cutsOf(trial, bundle.centre()).stream()
              .filter(each -> each.part == part)
              .findAny()
              .orElseThrow();
      boolean isFar = bundle.offset(cut) > control.nearOffset();
      isHighFar = share == bracket.high ? isFar : isHighFar;
      if (rise <= Descent.SERIOUS * share * direction.predicted
          && (share >= Descent.LONG_STEP || isFar)) {
        return new Step(trial, trial, share);
      }
      if (isConstrained && isHighFar && bracket.low > 0) {
        return new Step(bracket.lowTrial, trial, bracket.low);
      }
      boolean isNear =
          !isFar
              && (isConstrained || share < Descent.LONG_STEP)
              && control.isNear(0, share, direction);
      if ((isNear && Bracket.blocks(cut, 0, direction)) || trials == Bracket.MOST_TRIALS) {
        return new Step(bundle.centre(), trial, 0);
      }
      share = bracket.next();
    }
  }
}
