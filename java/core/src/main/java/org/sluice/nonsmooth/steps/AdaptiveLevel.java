package org.sluice.nonsmooth.steps;

/**
 * A target below the best value, in rounds that double in length. Within a round the margin cools
 * geometrically. The next begins with a large multiple of what this one gained, since it is long
 * steps that travel along a sharp ridge, though none of them betters the best value.
 */
public final class AdaptiveLevel implements Level {
  private static final int FIRST_LENGTH = 10;

  /** The first margin's share of the value. */
  private static final double FIRST_SHARE = 0.1;

  /** A round's last margin over its first. */
  private static final double COOLING = 3e-4;

  /**
   * A round's first margin over the last round's gain, and at most over the whole run's, or over
   * the value.
   */
  private static final double REHEATING = 200;

  private static final double MOST_REHEATING = 10;

  /** After a round that gained nothing, the next starts at this share of its first margin. */
  private static final double RETREAT = 0.1;

  /**
   * No step aims lower than so many margins. The value at a cycle's end is off by as much as the
   * steps are long, and would otherwise keep them long.
   */
  private static final double MOST_MARGINS = 15;

  private double heat = Double.NaN;
  private double firstValue;
  private double bestBeforeRound;
  private double best = Double.POSITIVE_INFINITY;
  private long length = FIRST_LENGTH;
  private long age;
  private boolean hasFailed;

  @Override
  public double target(Situation now) {
    best = Math.min(best, now.value());
    hasFailed = false;
    if (Double.isNaN(heat)) {
      heat = FIRST_SHARE * Math.max(1, Math.abs(best));
      firstValue = best;
      bestBeforeRound = best;
    } else if (++age == length) {
      double earned =
          Math.min(REHEATING * (bestBeforeRound - best), MOST_REHEATING * (firstValue - best));
      hasFailed = best == bestBeforeRound;
      heat =
          Math.min(Math.max(RETREAT * heat, earned), MOST_REHEATING * Math.max(1, Math.abs(best)));
      bestBeforeRound = best;
      age = 0;
      length *= 2;
    }
    double margin = heat * Math.pow(COOLING, (double) age / length);
    return Math.max(best - margin, now.value() - MOST_MARGINS * margin);
  }

  @Override
  public boolean returnsToBest() {
    return hasFailed;
  }

  @Override
  public boolean ignoresBlockedEntries() {
    return true;
  }

  @Override
  public boolean isSpent(double fall) {
    return heat < fall;
  }
}
