package org.sluice.nonsmooth.descent;

import org.sluice.nonsmooth.engine.Search;
import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Direction;

/** Chapters 2, 3 and 5, and 6.3, 6.5 and 6.9: stops on w, and resets only by distance. */
final class OffsetControl extends DescentControl {
  OffsetControl(Search search, Descent settings) {
    super(search, settings);
  }

  @Override
  public Verdict aim(Bundle bundle) {
    if (!settings.isConvex) {
      keepWithinHorizon(bundle);
    }
    Direction direction = solve(bundle, 1);
    return end(bundle, direction.stationarity()).orElse(new Go(direction));
  }

  /** Search A. */
  @Override
  boolean isNear(double centreShare, double trialShare, Direction direction) {
    return settings.isConvex || (trialShare - centreShare) * direction.norm <= Descent.HORIZON / 2;
  }
}
