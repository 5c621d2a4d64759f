package org.sluice.composite.engine;

/** When a run is done. */
public interface Goal {
  /**
   * Returns how far a run is from done after a move, where 1 is just done, or NaN if it has not
   * looked.
   */
  double distance(Move move, Point best);

  /** Returns what is known to lie below the minimum. */
  default double lowerBound() {
    return Double.NaN;
  }
}
