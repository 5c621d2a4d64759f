package org.sluice.block.simplex;

import java.util.Arrays;
import org.sluice.internal.DoubleList;
import org.sluice.internal.SparseSum;

/**
 * Reduced costs, kept up to date from each pivot's row, and the choice among them by Harris's
 * reference weights.
 */
final class Devex {
  /** The weights start again once one has grown to this. */
  private static final double HEAVIEST = 1e8;

  private final BasicPoint point;
  private final double[] reduced;
  private final double[] weight;
  private final boolean[] isBasic;

  /** Every variable that would lower the cost is listed. */
  private final int[] listed;

  private final boolean[] isListed;
  private int count;
  private double tolerance;

  Devex(BasicPoint point) {
    this.point = point;
    int variables = point.x.length;
    reduced = new double[variables];
    weight = DoubleList.filled(variables, 1);
    isBasic = new boolean[variables];
    listed = new int[variables];
    isListed = new boolean[variables];
  }

  /** Starts from costs and their duals. Reduced costs within the tolerance count as 0. */
  void reset(double[] cost, double[] y, double newTolerance) {
    tolerance = newTolerance;
    Arrays.fill(isBasic, false);
    for (int variable : point.basis.members()) {
      isBasic[variable] = true;
    }
    for (int variable = 0; variable < reduced.length; variable++) {
      set(variable, isBasic[variable] ? 0 : cost[variable] - point.form.dot(variable, y));
    }
  }

  double reduced(int variable) {
    return reduced[variable];
  }

  void set(int variable, double value) {
    reduced[variable] = value;
    if (!isListed[variable] && isGood(variable)) {
      isListed[variable] = true;
      listed[count++] = variable;
    }
  }

  private boolean isGood(int variable) {
    return Math.abs(reduced[variable]) > tolerance && point.room(variable, -reduced[variable]) > 0;
  }

  /** Returns the variable that is to enter, or none. */
  int choose() {
    int best = BasicPoint.NONE;
    double steepest = 0;
    for (int place = 0; place < count; ) {
      int variable = listed[place];
      double square = reduced[variable] * reduced[variable];
      if (square > 0 && square <= steepest * weight[variable]) {
        place++;
      } else if (isGood(variable)) {
        steepest = square / weight[variable];
        best = variable;
        place++;
      } else {
        isListed[variable] = false;
        listed[place] = listed[--count];
      }
    }
    return best;
  }

  /** Takes the leaving variable's row, with the entering one's entry in it. */
  void pivot(int entering, int leaving, SparseSum row, double pivot) {
    if (weight[entering] > HEAVIEST) {
      Arrays.fill(weight, 1);
    }
    double dualStep = reduced[entering] / pivot;
    double unit = weight[entering] / (pivot * pivot);
    isBasic[entering] = true;
    reduced[entering] = 0;
    for (int i = 0; i < row.size(); i++) {
      int variable = row.index(i);
      double entry = row.get(variable);
      if (entry != 0 && !isBasic[variable]) {
        weight[variable] =
            entry * entry * unit > weight[variable] ? entry * entry * unit : weight[variable];
        set(variable, reduced[variable] - dualStep * entry);
      }
    }
    isBasic[leaving] = false;
    weight[leaving] = Math.max(1, unit);
    set(leaving, -dualStep);
  }
}
