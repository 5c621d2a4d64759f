package org.sluice.nonsmooth.steps;

/** Nedić and Bertsekas's equations 2.9 to 2.11. */
public final class TargetLevel implements Level {
  private final double leastMargin;
  private final double growth;
  private final double shrinking;
  private double margin;
  private double best = Double.POSITIVE_INFINITY;

  public TargetLevel(double margin, double leastMargin, double growth, double shrinking) {
    this.margin = margin;
    this.leastMargin = leastMargin;
    this.growth = growth;
    this.shrinking = shrinking;
  }

  @Override
  public double target(Situation now) {
    if (Double.isFinite(best)) {
      margin =
          now.value() <= best - margin
              ? growth * margin
              : Math.max(shrinking * margin, leastMargin);
    }
    best = Math.min(best, now.value());
    return best - margin;
  }
}
