package org.sluice.flow.assignment;

/** Tells when a method has stalled: neither its gap nor its objective sets a new record. */
final class Stagnation {
  /** Iterations without a record. Frank-Wolfe's gap may wander for this long. */
  private static final int PATIENCE = 20;

  /** An objective that falls by less than this share may have fallen by rounding. */
  private static final double ROUNDING = 3e-15;

  private double bestGap = Double.POSITIVE_INFINITY;
  private double bestObjective = Double.POSITIVE_INFINITY;
  private int idle;

  boolean hasStalledAt(double objective, double gap) {
    boolean better = gap < bestGap || objective < bestObjective * (1 - ROUNDING);
    idle = better ? 0 : idle + 1;
    bestGap = Math.min(bestGap, gap);
    bestObjective = Math.min(bestObjective, objective);
    return idle >= PATIENCE;
  }
}
