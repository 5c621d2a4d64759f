package org.sluice.nonsmooth.descent;

import java.util.Optional;
import org.sluice.nonsmooth.engine.Search;
import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Direction;
import org.sluice.nonsmooth.loop.Step;

/**
 * Chapter 7: the shortest mix of subgradients whose offset is within a limit, e. That is the usual
 * program with all offsets times some factor, which is the limit's multiplier.
 */
final class EpsilonControl extends DescentControl {
  /** m_e. */
  private static final double SHRINKING = 0.1;

  /** The share by which the aggregate offset may miss the limit. */
  private static final double ACCURACY = 1e-6;

  private static final double LEAST_FACTOR = 1e-9;
  private static final double GREATEST_FACTOR = 1e30;
  private static final int MOST_SOLVES = 100;

  private double limit = Double.NaN;
  private double factor = 1;
  private boolean hasMoved;

  EpsilonControl(Search search, Descent settings) {
    super(search, settings);
  }

  /** A cut with no larger an offset is near. */
  double nearOffset() {
    return SHRINKING * limit;
  }

  @Override
  boolean isNear(double centreShare, double trialShare, Direction direction) {
    return settings.isConvex || trialShare * direction.norm <= Descent.HORIZON / 2;
  }

  @Override
  public Verdict aim(Bundle bundle) {
    if (Double.isNaN(limit)) {
      limit = SHRINKING * Math.max(1, Math.abs(bundle.centre().value()));
    }
    if (hasMoved && !settings.isConvex) {
      keepWithinHorizon(bundle);
    }
    if (bundle.cuts().stream()
        .noneMatch(cut -> cut.part == Improvement.OBJECTIVE && cut.distance == 0)) {
      addCentre(bundle);
    }
    while (true) {
      Direction direction = solveWithinLimit(bundle);
      double square = direction.norm * direction.norm;
      Optional<Verdict> end = end(bundle, Math.max(square, direction.error));
      double cutError =
          direction.error + direction.predicted + square; // Without the box's and the rows'.
      if (end.isPresent() || -direction.predicted > cutError || limit < Double.MIN_NORMAL) {
        return end.orElse(new Go(direction));
      }
      limit = SHRINKING * (settings.family == Family.EPSILON ? limit : Math.min(limit, cutError));
    }
  }

  /** The aggregate offset falls piecewise linearly with the factor. Bisection guards the secant. */
  private Direction solveWithinLimit(Bundle bundle) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double lowExcess = 0;
    double highExcess = 0;
    for (int solves = 1; ; solves++) {
      Direction direction = solve(bundle, factor);
      double excess =
          bundle.cuts().stream().mapToDouble(cut -> cut.multiplier * bundle.offset(cut)).sum()
                  / limit
              - 1;
      if (Math.abs(excess) <= ACCURACY
          || (excess < 0 && factor <= LEAST_FACTOR)
          || (excess > 0 && factor >= GREATEST_FACTOR)
          || solves == MOST_SOLVES) {
        return direction;
      }
      if (excess > 0) {
        low = factor;
        lowExcess = excess;
      } else {
        high = factor;
        highExcess = excess;
      }
      if (low == 0 || high == Double.POSITIVE_INFINITY) {
        factor = low == 0 ? factor / 10 : factor * 10;
      } else {
        factor =
            low + (high - low) * (solves % 2 == 0 ? 0.5 : lowExcess / (lowExcess - highExcess));
      }
    }
  }

  @Override
  public void learn(Bundle bundle, Direction direction, Step step) {
    super.learn(bundle, direction, step);
    hasMoved = step.isSerious();
    if (hasMoved && settings.family == Family.EPSILON) {
      limit = Math.max(tolerance, -bundle.rise(step.centre()));
    }
  }
}
