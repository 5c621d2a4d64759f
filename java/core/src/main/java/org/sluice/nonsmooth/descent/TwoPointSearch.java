package org.sluice.nonsmooth.descent;

import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Direction;
import org.sluice.nonsmooth.loop.LineSearch;
import org.sluice.nonsmooth.loop.Step;
import org.sluice.nonsmooth.loop.Trial;

/**
 * Searches A and B, procedures 3.3.2 and 4.3.2. They end with a long serious step, or else with a
 * short or null one and a cut from just beyond it that blocks the direction. What is near enough is
 * the control's to say.
 */
record TwoPointSearch(DescentControl control) implements LineSearch {
  @Override
  public Step along(Bundle bundle, Direction direction) {
    var bracket = new Bracket(bundle, direction, control.firstShare(direction));
    double share = bracket.high;
    for (int trials = 1; ; trials++) {
      Trial trial = bundle.evaluate(direction, share);
      double rise = bundle.rise(trial);
      bracket.narrow(share, trial, rise, Descent.SERIOUS);
      if (bracket.low >= Math.min(Descent.LONG_STEP, bracket.high)
          || rise == Double.NEGATIVE_INFINITY
          || trials == Bracket.MOST_TRIALS
          || (control.isNear(bracket.low, share, direction)
              && blocks(bundle, trial, bracket.lowTrial, direction))) {
        return new Step(bracket.lowTrial, trial, bracket.low);
      }
      share = bracket.next();
    }
  }

  private boolean blocks(Bundle bundle, Trial trial, Trial centre, Direction direction) {
    double factor = control.settings.usesErrors ? 1 : 0;
    return bundle.cutsOf(trial, centre).stream()
        .anyMatch(cut -> Bracket.blocks(cut, factor * bundle.merit.offset(cut, centre), direction));
  }
}
