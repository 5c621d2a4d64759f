package org.sluice.nonsmooth.loop;

import java.util.List;

/**
 * The function that serious steps lower, which is how constraints are handled. It has <i>parts</i>,
 * and the cuts of each part belong to one simplex of the direction's program.
 */
public interface Merit {
  int simplices();

  int simplexOf(int part);

  /** Returns the sum of the multipliers in a simplex. */
  double total(int simplex);

  /** Takes over the point. */
  Trial evaluate(double[] point);

  /** Returns a trial's cuts, as seen from its own point. */
  List<Cut> cuts(Trial trial);

  /** Returns how little a cut says about the centre: its linearization error, or a like measure. */
  double offset(Cut cut, Trial centre);

  /**
   * Returns the merit's change from the centre, which is infinite if no step may go to the trial.
   */
  double rise(Trial centre, Trial trial);

  /** Returns the cuts that a bundle begins with. */
  default List<Cut> firstCuts(Trial start) {
    return cuts(start);
  }

  /** Tells whether one of the new cuts takes the place of this. */
  default boolean isReplaced(Cut cut) {
    return false;
  }

  /** Returns those cuts of a trial at the end of a direction that its model should get. */
  default List<Cut> newCuts(Trial trial, Trial centre, Direction direction) {
    return cuts(trial);
  }
}
