package org.sluice.block.simplex;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sluice.block.basis.Basis;
import org.sluice.block.basis.Forest;
import org.sluice.block.basis.NetworkForm;
import org.sluice.internal.IntList;
import org.sluice.internal.SparseSum;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;

/**
 * A point that meets all rows, with a basis, and the ratio test of every method that moves it.
 * Nonbasic variables need not be at a bound.
 */
final class BasicPoint {
  static final int NONE = Forest.NONE;

  /** Smaller entries of a direction are taken for rounding. */
  static final double LEAST_PIVOT = 1e-9;

  /** Of the variables that block at once, those with this share of the largest entry may leave. */
  private static final double STABLE = 0.05;

  /**
   * The tolerance is the first share of the largest value, but no more than a share of the check's,
   * unless rounding demands it.
   */
  private static final double LOOSE = 1e-11;

  private static final double OF_CHECK = 0.1;
  private static final double ROUNDING = 2e-15;

  final NetworkForm form;
  final Basis basis;
  final double[] x;

  /** The form's bounds, but for variables that a feasibility phase has moved outside them. */
  final double[] lower;

  final double[] upper;
  double tolerance;

  /** What {@link #test} found: the longest step, and what blocks it. */
  double step;

  int blocking;

  private final double gap;

  /**
   * An infinitesimal, random distance of each variable from the bound that it is at. Steps of
   * length 0 are taken in these, and so make progress (Wolfe, <i>A technique for resolving
   * degeneracy in linear programming</i>).
   */
  private final double[] margin;

  private final SplittableRandom random = new SplittableRandom(1);
  private final IntList ties = new IntList();
  private boolean isDegenerate;

  BasicPoint(NetworkForm form, int[] preferred, double[] x, double gap) {
    this.form = form;
    this.x = x;
    this.gap = gap;
    basis = new Basis(form, preferred);
    lower = form.bounds.lower.clone();
    upper = form.bounds.upper.clone();
    margin = random.doubles(x.length, 1, 2).toArray();
    refresh();
  }

  /** Finds the basic values anew. */
  void refresh() {
    basis.refactorize();
    basis.complete(x);
    double largest = Vectors.largestMagnitude(x);
    tolerance =
        Math.max(ROUNDING * largest, Math.min(LOOSE * largest, OF_CHECK * Tolerance.ofRows(gap)));
  }

  boolean isBetweenBounds(int variable) {
    return x[variable] > lower[variable] && x[variable] < upper[variable];
  }

  /** Returns how far a variable can move in the direction of a sign. */
  double room(int variable, double sign) {
    return sign > 0 ? upper[variable] - x[variable] : x[variable] - lower[variable];
  }

  /** Harris's two passes, along a multiple of a direction. */
  void test(SparseSum direction, double way) {
    double longest = Double.POSITIVE_INFINITY;
    ties.clear();
    for (int i = 0; i < direction.size(); i++) {
      int variable = direction.index(i);
      double rate = way * direction.get(variable);
      double room = room(variable, rate);
      if (Math.abs(rate) > LEAST_PIVOT
          && room < Double.POSITIVE_INFINITY
          && room <= longest * Math.abs(rate)) {
        longest = Math.min(longest, Math.max(room + tolerance, 0) / Math.abs(rate));
        ties.add(variable);
      }
    }
    blocking = NONE;
    double largest = 0;
    for (int i = 0; i < ties.size(); i++) {
      double rate = way * direction.get(ties.get(i));
      if (room(ties.get(i), rate) <= longest * Math.abs(rate) && Math.abs(rate) > largest) {
        largest = Math.abs(rate);
        blocking = ties.get(i);
      }
    }
    step =
        blocking == NONE
            ? longest
            : Math.max(0, room(blocking, way * direction.get(blocking))) / largest;
    isDegenerate = step * largest <= tolerance;
    if (isDegenerate) {
      breakTies(direction, way, STABLE * largest);
    }
  }

  private void breakTies(SparseSum direction, double way, double leastRate) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ties.size(); i++) {
      int variable = ties.get(i);
      double rate = way * direction.get(variable);
      double virtual = lower[variable] == upper[variable] ? 0 : margin[variable] / Math.abs(rate);
      if (Math.abs(rate) >= leastRate && room(variable, rate) <= tolerance && virtual < least) {
        least = virtual;
        blocking = variable;
      }
    }
    step = 0;
  }

  /** Takes the step that was tested, and puts the blocking variable on its bound. */
  void advance(SparseSum direction, double way) {
    double blockingRate = way * direction.get(blocking);
    double virtual =
        lower[blocking] == upper[blocking] ? 0 : margin[blocking] / Math.abs(blockingRate);
    for (int i = 0; i < direction.size(); i++) {
      int variable = direction.index(i);
      double rate = way * direction.get(variable);
      if (isDegenerate) {
        margin[variable] +=
            virtual * (room(variable, rate) <= tolerance ? -Math.abs(rate) : Math.abs(rate));
      }
      x[variable] += step * rate;
      if (!isDegenerate || !(margin[variable] > 0)) {
        margin[variable] = random.nextDouble(1, 2);
      }
    }
    x[blocking] = blockingRate > 0 ? upper[blocking] : lower[blocking];
    margin[blocking] = 0;
  }

  /** Returns the model's columns. */
  double[] values() {
    double[] values = new double[form.columns];
    Arrays.setAll(values, j -> form.bounds.clamp(j, x[j]) + 0.0);
    return values;
  }
}
