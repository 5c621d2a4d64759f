package org.sluice.nonsmooth.descent;

import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Direction;
import org.sluice.nonsmooth.loop.LineSearch;
import org.sluice.nonsmooth.loop.Step;
import org.sluice.nonsmooth.loop.Trial;

/** Section 2.7: takes any share from a tenth up that falls enough, and otherwise a null step. */
final class Backtracking implements LineSearch {
  private static final double LEAST = 0.1;

  @Override
  public Step along(Bundle bundle, Direction direction) {
    var bracket = new Bracket(bundle, direction, 1);
    for (double share = 1; ; share = Math.max(LEAST, bracket.next())) {
      Trial trial = bundle.evaluate(direction, share);
      bracket.narrow(share, trial, bundle.rise(trial), Descent.SERIOUS);
      if (bracket.low > 0 || share == LEAST) {
        return new Step(bracket.lowTrial, trial, bracket.low);
      }
    }
  }
}
