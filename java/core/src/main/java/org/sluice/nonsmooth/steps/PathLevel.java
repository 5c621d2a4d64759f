package org.sluice.nonsmooth.steps;

import java.util.function.DoubleUnaryOperator;

/** The path-based target level, after Goffin and Kiwiel, in Nedić and Bertsekas's modified form. */
public final class PathLevel implements Level {
  private final double share;
  private final double growth;
  private final double shrinking;
  private final DoubleUnaryOperator limitByFirstMove;
  private final double decay;
  private double margin;
  private double limit = Double.NaN;
  private double path;
  private double best = Double.POSITIVE_INFINITY;
  private double reference = Double.NaN;

  public PathLevel(
      double margin,
      double share,
      double growth,
      double shrinking,
      DoubleUnaryOperator limitByFirstMove,
      double decay) {
    this.margin = margin;
    this.share = share;
    this.growth = growth;
    this.shrinking = shrinking;
    this.limitByFirstMove = limitByFirstMove;
    this.decay = decay;
  }

  @Override
  public double target(Situation now) {
    best = Math.min(best, now.value());
    if (Double.isNaN(limit) && now.moved() > 0) {
      limit = limitByFirstMove.applyAsDouble(now.moved());
    }
    if (Double.isNaN(reference)) {
      renew(1);
    } else if (now.value() <= reference - share * margin) {
      renew(growth);
    } else if (path > limit) {
      renew(shrinking);
      limit *= decay;
    }
    path += (now.value() - (reference - margin)) / now.norm();
    return reference - margin;
  }

  private void renew(double factor) {
    reference = best;
    path = 0;
    margin *= factor;
  }
}
