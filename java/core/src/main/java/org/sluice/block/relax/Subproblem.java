package org.sluice.block.relax;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.block.model.Limits;
import org.sluice.internal.SparseSum;
import org.sluice.internal.Vectors;

/**
 * Kept rows that share columns, with those columns, as a small parametric linear program on a dense
 * tableau. With one row it is a continuous knapsack, and with none a column between its bounds.
 * Bland's rule breaks all ties.
 */
final class Subproblem {
  private static final int NONE = -1;

  /** The pair's variables: the columns, and then the rows' logicals. */
  private final int[] members;

  private final int columns;
  private final double[][] tableau;
  private final int[] basic;
  private final double[] lower;
  private final double[] upper;

  final double[] value;
  final double[] reduced;

  /** How fast the reduced costs change along the line at hand. */
  final double[] rate;

  private double allowance;
  private double rounding;
  private double at;
  private int due = NONE;

  /** The step at which the solution next changes. */
  double breakpoint;

  /** Takes each row's entries by member. */
  Subproblem(int[] members, double[][] rows, Limits bounds) {
    this.members = members;
    columns = members.length - rows.length;
    tableau = rows;
    basic = IntStream.range(columns, members.length).toArray();
    lower = Vectors.select(bounds.lower, members);
    upper = Vectors.select(bounds.upper, members);
    value = lower.clone();
    reduced = new double[members.length];
    rate = new double[members.length];
    for (int i = 0; i < rows.length; i++) {
      value[basic[i]] += Vectors.dot(rows[i], value);
      Vectors.scale(rows[i], -1);
    }
  }

  /**
   * Brings the logicals to their sides, and tells whether that can be done. If not, the rates are
   * the proof.
   */
  boolean findFeasible(double tolerance) {
    double[] sides = lower.clone();
    for (int j = columns; j < members.length; j++) {
      reduced[j] = Math.signum(value[j] - sides[j]);
      lower[j] = Math.min(sides[j], value[j]);
      upper[j] = Math.max(sides[j], value[j]);
    }
    double[] own = reduced.clone();
    priceOut(reduced);
    rounding = Pair.LEAST_PIVOT;
    optimize();
    boolean isFeasible = true;
    for (int j = columns; j < members.length; j++) {
      isFeasible &= Math.abs(value[j] - sides[j]) <= tolerance;
      lower[j] = sides[j];
      upper[j] = sides[j];
      rate[j] = reduced[j] - own[j];
    }
    return isFeasible;
  }

  /**
   * Solves it at the pair's prices.
   *
   * @param error how far the pair's reduced costs may be from those of the exact multipliers
   * @param noise a reduced cost that counts as 0 in any case
   */
  void solve(Pair pair, double error, double noise) {
    allowance = error;
    rounding = noise;
    Arrays.setAll(reduced, j -> pair.reduced[members[j]]);
    priceOut(reduced);
    optimize();
    store(pair);
  }

  /**
   * Begins a line along which the reduced costs change by a multiple of a row. Returns what its
   * solution adds to the slope, beside the pair's values.
   */
  double begin(Pair pair, SparseSum row, double way) {
    for (int j = 0; j < members.length; j++) {
      reduced[j] = pair.reduced[members[j]];
      rate[j] = way * row.get(members[j]);
    }
    priceOut(reduced);
    priceOut(rate);
    double slope = 0;
    for (int j = 0; j < columns; j++) {
      slope += rate[j] * (value[j] - pair.x[members[j]]);
    }
    at = 0;
    findBreakpoint();
    return slope;
  }

  private void findBreakpoint() {
    double nearest = Double.POSITIVE_INFINITY;
    for (int j = 0; j < columns; j++) {
      if (Math.abs(rate[j]) > Pair.LEAST_PIVOT && room(j, -rate[j]) > 0) {
        double distance = Math.max(0, -reduced[j] / rate[j]);
        due = distance < nearest ? j : due;
        nearest = Math.min(nearest, distance);
      }
    }
    breakpoint = at + nearest;
  }

  /** Passes the breakpoint, and returns the change in the slope. */
  double cross() {
    advance(breakpoint);
    double change = enter(due, rate[due] < 0 ? 1 : -1);
    findBreakpoint();
    return change;
  }

  /** Ends the line at a step. */
  void end(Pair pair, double step) {
    advance(step);
    store(pair);
  }

  private void advance(double step) {
    Vectors.add(reduced, step - at, rate);
    at = step;
  }

  /**
   * The pair keeps its own multipliers while they are near enough, and its own solution while that
   * fits them.
   */
  private void store(Pair pair) {
    boolean isNear = true;
    for (int j = 0; j < columns; j++) {
      isNear &= Math.abs(reduced[j] - pair.reduced[members[j]]) <= allowance;
    }
    if (!isNear) {
      Vectors.scatter(reduced, members, pair.reduced);
    }
    boolean fits = true;
    for (int j = 0; j < members.length; j++) {
      fits &=
          j < columns
              ? pair.isInKilter(members[j])
              : Math.abs(pair.shortfall(members[j])) <= pair.tolerance;
    }
    for (int j = 0; j < columns && !fits; j++) {
      pair.form.raise(members[j], value[j] - pair.x[members[j]], pair.x);
    }
  }

  /** Writes the rates by the pair's variables. */
  void storeRates(double[] rates) {
    Vectors.scatter(rate, members, rates);
  }

  private void optimize() {
    for (int j = firstImproving(); j != NONE; j = firstImproving()) {
      enter(j, reduced[j] < 0 ? 1 : -1);
    }
  }

  private int firstImproving() {
    for (int j = 0; j < members.length; j++) {
      if (Math.abs(reduced[j]) > rounding && room(j, -reduced[j]) > 0) {
        return j;
      }
    }
    return NONE;
  }

  private double room(int j, double sign) {
    return sign > 0 ? upper[j] - value[j] : value[j] - lower[j];
  }

  /** A step of the simplex method. Returns the change in the slope. */
  private double enter(int j, double way) {
    double step = room(j, way);
    int row = NONE;
    for (int i = 0; i < basic.length; i++) {
      double speed = -way * tableau[i][j];
      double limit = Math.max(0, room(basic[i], speed)) / Math.abs(speed);
      if (Math.abs(speed) > Pair.LEAST_PIVOT
          && (limit < step || (limit == step && row != NONE && basic[i] < basic[row]))) {
        step = limit;
        row = i;
      }
    }
    double change = rate[j] * way * step;
    value[j] = row == NONE ? (way > 0 ? upper : lower)[j] : value[j] + way * step;
    for (int i = 0; i < basic.length; i++) {
      value[basic[i]] -= way * step * tableau[i][j];
    }
    if (row != NONE) {
      value[basic[row]] = (way * tableau[row][j] < 0 ? upper : lower)[basic[row]];
      pivot(row, j);
    }
    return change;
  }

  private void pivot(int row, int j) {
    Vectors.scale(tableau[row], 1 / tableau[row][j]);
    tableau[row][j] = 1;
    for (int i = 0; i < basic.length; i++) {
      if (i != row) {
        Vectors.add(tableau[i], -tableau[i][j], tableau[row]);
      }
    }
    basic[row] = j;
    priceOut(reduced);
    priceOut(rate);
  }

  private void priceOut(double[] costs) {
    for (int i = 0; i < basic.length; i++) {
      if (costs[basic[i]] != 0) {
        Vectors.add(costs, -costs[basic[i]], tableau[i]);
      }
    }
  }
}
