package org.sluice.nonsmooth.descent;

import java.util.List;
import java.util.Optional;
import org.sluice.nonsmooth.bundle.DescentBundle;
import org.sluice.nonsmooth.engine.Search;
import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Cut;
import org.sluice.nonsmooth.loop.Direction;
import org.sluice.nonsmooth.loop.Step;

/**
 * Chapter 4, and 6.7: a short aggregate subgradient counts only if its cuts are near, and otherwise
 * some are deleted. It stops by the test of 4.3.1, or as in chapter 8 on w. There the cuts must be
 * near too, since the errors of a nonconvex function may be 0 by chance.
 */
final class DeletionControl extends DescentControl {
  /** m_a: turns a distance into a slope. */
  private static final double SLOPE_PER_DISTANCE = 1e-3;

  /** Search B's sigma, the length of the last serious step, and its theta. */
  private double lastLength = 1;

  private double share = Descent.CONTRACTION;

  /** The delta of the rules that have one. */
  private double threshold = SLOPE_PER_DISTANCE * Descent.HORIZON;

  DeletionControl(Search search, Descent settings) {
    super(search, settings);
  }

  @Override
  public Verdict aim(Bundle bundle) {
    if (settings.reset == DescentBundle.Reset.MEAN_DISTANCE) {
      keepWithinHorizon(bundle);
    }
    while (true) {
      Direction direction = solve(bundle, settings.usesErrors ? 1 : 0);
      double slope = direction.slope();
      double distance = distance(bundle);
      double spread = SLOPE_PER_DISTANCE * distance;
      Optional<Verdict> end =
          end(
              bundle,
              Math.min(
                  Math.max(slope, spread), Math.max(direction.stationarity(), spread * distance)));
      if (end.isPresent() || !resets(bundle, direction, spread)) {
        return end.orElse(new Go(direction));
      }
    }
  }

  private double distance(Bundle bundle) {
    return settings.reset == DescentBundle.Reset.MEAN_DISTANCE
        ? bundle.cuts().stream().mapToDouble(cut -> cut.multiplier * cut.distance).sum()
        : radius(bundle);
  }

  /** Applies the reset rule, and tells whether the direction must be found again. */
  private boolean resets(Bundle bundle, Direction direction, double spread) {
    double slope = direction.slope();
    if (!settings.usesErrors
        && spread > 0
        && slope * slope <= SLOPE_PER_DISTANCE * direction.error) {
      threshold = Math.min(threshold, spread); // Or the search would bring the same cut again.
      return dropOldest(bundle);
    }
    return switch (settings.reset) {
      case RADIUS, MEAN_DISTANCE -> slope <= spread && dropOldest(bundle);
      case WOLFE -> {
        if (slope > threshold) {
          yield false;
        }
        threshold *= spread <= threshold ? Descent.CONTRACTION : 1;
        yield dropOldest(bundle);
      }
      case MIFFLIN -> {
        boolean isShort = slope <= threshold;
        threshold *= isShort ? Descent.CONTRACTION : 1;
        boolean resets = isShort || radius(bundle) > threshold / SLOPE_PER_DISTANCE;
        if (resets) {
          keepWithin(bundle, threshold / SLOPE_PER_DISTANCE);
        }
        yield resets;
      }
      case BULK -> {
        boolean falls = Math.max(slope, spread) <= Descent.CONTRACTION * threshold;
        threshold = falls ? Math.max(slope, spread) : threshold;
        if (falls || slope <= spread) {
          keepWithin(bundle, nearness());
        }
        yield falls || slope <= spread;
      }
    };
  }

  /** Step 4 of 4.3.1: first the aggregates, then the cuts one by one, the last for the centre's. */
  private boolean dropOldest(Bundle bundle) {
    List<Cut> cuts = bundle.cuts();
    if (cuts.stream().anyMatch(cut -> cut.isAggregate)) {
      bundle.retain(cut -> !cut.isAggregate);
    } else {
      Cut oldest = cuts.get(0);
      bundle.retain(cut -> !cut.equals(oldest));
    }
    if (bundle.cuts().isEmpty()) {
      addCentre(bundle);
    }
    return true;
  }

  private double nearness() {
    return Descent.CONTRACTION * threshold / SLOPE_PER_DISTANCE;
  }

  @Override
  double firstShare(Direction direction) {
    return Math.min(1, Descent.HORIZON / direction.norm);
  }

  @Override
  boolean isNear(double centreShare, double trialShare, Direction direction) {
    double apart = trialShare - centreShare;
    return switch (settings.reset) {
      case RADIUS, MEAN_DISTANCE ->
          centreShare == 0
              ? apart * direction.norm <= share * lastLength
              : apart <= Descent.CONTRACTION * centreShare;
      case WOLFE, MIFFLIN, BULK -> apart * direction.norm <= nearness();
    };
  }

  @Override
  public void learn(Bundle bundle, Direction direction, Step step) {
    super.learn(bundle, direction, step);
    share = Descent.CONTRACTION * (step.isSerious() ? 1 : share);
    lastLength = step.isSerious() ? step.share() * direction.norm : lastLength;
  }
}
