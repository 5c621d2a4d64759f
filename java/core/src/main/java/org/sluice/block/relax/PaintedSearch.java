package org.sluice.block.relax;

import org.sluice.block.basis.Basis;
import org.sluice.internal.SparseSum;

/**
 * The painted index search and the rectification. The tableau is a partitioned basis, so a
 * network's part of it is a tree. It is kept from one lever to the next.
 */
final class PaintedSearch {
  static final int NONE = -1;

  /**
   * After so many pivots that change no value, the order of the indices decides, so that the search
   * can't cycle.
   */
  private static final int PATIENCE = 100;

  /**
   * Of blocking variables, a red one is preferred by this factor in its pivot, since it can't come
   * back; and the lever by the second.
   */
  private static final double RED_FIRST = 1e3;

  private static final double LEVER_NEXT = 10;

  /**
   * A move may pass a limit by the first share of the tolerance. Pivots are at least the second
   * share of the largest that blocks.
   */
  private static final double OVERSTEP = 0.5;

  private static final double STABLE = 1e-2;

  private final Pair pair;
  final Basis basis;
  private int idle;
  private int moves;

  PaintedSearch(Pair pair) {
    this.pair = pair;
    basis = new Basis(pair.form, new int[0]);
  }

  /** Returns the logical with the largest deficit, or none. */
  int largestDeficit() {
    int lever = NONE;
    double largest = pair.tolerance;
    for (int logical = pair.form.columns; logical < pair.x.length; logical++) {
      if (Math.abs(pair.shortfall(logical)) > largest) {
        largest = Math.abs(pair.shortfall(logical));
        lever = logical;
      }
    }
    idle = 0;
    moves = 0;
    return lever;
  }

  /** Makes a lever basic if it is not, and returns its row. */
  SparseSum rowOf(int lever) {
    if (!basis.contains(lever)) {
      SparseSum column = basis.direction(lever);
      int leaving = NONE;
      double best = 0;
      for (int i = 0; i < column.size(); i++) {
        int variable = column.index(i);
        double merit = Math.abs(column.get(variable)) / (1 + freedom(variable));
        if (variable != lever && merit > best) {
          best = merit;
          leaving = variable;
        }
      }
      basis.exchange(lever, leaving);
    }
    return basis.row(lever);
  }

  /** Returns 0 for a red index, 1 for a black or white one, and 2 for a green one. */
  private int freedom(int variable) {
    return (pair.room(variable, 1) > 0 ? 1 : 0) + (pair.room(variable, -1) > 0 ? 1 : 0);
  }

  /**
   * The papers' priority, with the first the highest: green indices, then deficits, then the rest.
   */
  private long rank(int variable) {
    long group = freedom(variable) == 2 ? 0 : variable >= pair.form.columns ? 1 : 2;
    return group * pair.x.length + variable;
  }

  /**
   * Returns a variable whose permitted move shrinks the lever's deficit. Without one, the row is
   * compatible.
   */
  int offender(SparseSum row, double way) {
    int found = NONE;
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < row.size(); i++) {
      int variable = row.index(i);
      double rate = way * row.get(variable);
      if (Math.abs(rate) > Pair.LEAST_PIVOT && pair.room(variable, -rate) > 0) {
        double merit =
            idle > PATIENCE
                ? -(double) rank(variable)
                : Math.abs(rate) * pair.room(variable, -rate);
        if (merit > best && !basis.contains(variable)) {
          best = merit;
          found = variable;
        }
      }
    }
    return found;
  }

  /**
   * Moves a variable as far as the painting allows, and pivots on what stops it. A move of any
   * length is a rectification.
   */
  void move(int entering, double way, int lever) {
    moves++;
    SparseSum column = basis.direction(entering);
    int blocking = blocking(column, way, entering, lever);
    if (blocking == NONE) { // The factors have broken down.
      idle = Integer.MAX_VALUE;
      return;
    }
    double step = pair.room(blocking, way * column.get(blocking)) / Math.abs(column.get(blocking));
    column.addTo(pair.x, way * step);
    idle = step * Math.abs(column.get(lever)) > pair.tolerance ? 0 : idle + 1;
    if (blocking != entering) {
      basis.exchange(entering, blocking);
    }
  }

  /** Harris's ratio test, whose first pass lets small entries go by. */
  private int blocking(SparseSum column, double way, int entering, int lever) {
    double longest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < column.size(); i++) {
      double rate = way * column.get(column.index(i));
      if (Math.abs(rate) > Pair.LEAST_PIVOT) {
        longest =
            Math.min(
                longest,
                (room(column.index(i), rate, entering, lever) + OVERSTEP * pair.tolerance)
                    / Math.abs(rate));
      }
    }
    int blocking = NONE;
    double largest = 0;
    for (int i = 0; i < column.size(); i++) {
      double rate = way * column.get(column.index(i));
      largest =
          room(column.index(i), rate, entering, lever) <= longest * Math.abs(rate)
              ? Math.max(largest, Math.abs(rate))
              : largest;
    }
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < column.size(); i++) {
      int variable = column.index(i);
      double rate = way * column.get(variable);
      if (Math.abs(rate) >= STABLE * largest
          && room(variable, rate, entering, lever) <= longest * Math.abs(rate)
          && merit(variable, Math.abs(rate), lever) > best) {
        best = merit(variable, Math.abs(rate), lever);
        blocking = variable;
      }
    }
    return blocking;
  }

  /**
   * Once a lever has had a move for each row, other deficits may grow, since keeping each from that
   * can make the steps ever shorter. None comes back from 0.
   */
  private double room(int variable, double sign, int entering, int lever) {
    boolean isReleased =
        moves > pair.x.length - pair.form.columns
            && variable >= pair.form.columns
            && variable != lever
            && variable != entering
            && freedom(variable) > 0;
    return isReleased ? Double.POSITIVE_INFINITY : pair.room(variable, sign);
  }

  private double merit(int blocking, double pivot, int lever) {
    if (freedom(blocking) == 0) {
      return RED_FIRST * pivot;
    }
    return idle > PATIENCE
        ? -(double) rank(blocking)
        : blocking == lever ? LEVER_NEXT * pivot : pivot;
  }

  /** Tells whether rounding has made it cycle after all. */
  boolean isStuck() {
    return idle > PATIENCE + 10L * pair.x.length;
  }

  void hearOfAscent() {
    moves = 0;
    idle = 0;
  }
}
