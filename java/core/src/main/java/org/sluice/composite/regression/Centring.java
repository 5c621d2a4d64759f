package org.sluice.composite.regression;

import java.util.Arrays;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * Beside an intercept, a feature may be shifted at will. One such as a date, whose mean dwarfs its
 * spread, must be: otherwise it looks like the intercept, and its effect is lost in rounding.
 */
public final class Centring {
  private final double[] shifts;

  /** Shifts nothing. */
  public static final Centring NONE = new Centring(new double[0]);

  private Centring(double[] shifts) {
    this.shifts = shifts;
  }

  /**
   * Centres the columns whose mean passes 3 deviations. Nine tenths of their entries are stored.
   */
  public static Centring of(StoredMatrix matrix) {
    double[] shifts = new double[matrix.columns];
    for (int j = 0; j < shifts.length; j++) {
      double sum = 0;
      double squares = 0;
      for (int place = matrix.start[j], end = matrix.start[j + 1]; place < end; place++) {
        sum += matrix.value[place];
        squares += matrix.value[place] * matrix.value[place];
      }
      shifts[j] = sum * sum > 0.9 * squares * matrix.rows ? meanOf(matrix, j, sum) : 0;
    }
    return new Centring(shifts);
  }

  /** Corrected once, so that a constant column becomes exactly 0. */
  private static double meanOf(StoredMatrix matrix, int column, double sum) {
    double[] rest = DoubleList.filled(matrix.rows, -sum / matrix.rows);
    matrix.addTo(column, 1, rest);
    return (sum / matrix.rows) + Arrays.stream(rest).sum() / matrix.rows;
  }

  /** Returns the shifted features, and then a column of ones. */
  public StoredMatrix withOnes(StoredMatrix matrix) {
    int[] start = new int[matrix.columns + 2];
    for (int j = 0; j <= matrix.columns; j++) {
      start[j + 1] = Math.addExact(start[j], isKept(j) ? matrix.entries(j) : matrix.rows);
    }
    double[] value = new double[start[matrix.columns + 1]];
    int[] index = new int[matrix.isDense() ? 0 : value.length];
    for (int j = 0; j <= matrix.columns; j++) {
      if (isKept(j)) {
        System.arraycopy(matrix.value, matrix.start[j], value, start[j], matrix.entries(j));
      } else {
        System.arraycopy(filled(matrix, j), 0, value, start[j], matrix.rows);
      }
      for (int k = 0; index.length > 0 && k < start[j + 1] - start[j]; k++) {
        index[start[j] + k] = isKept(j) ? matrix.index[matrix.start[j] + k] : k;
      }
    }
    return new StoredMatrix(matrix.rows, start, index, value);
  }

  private boolean isKept(int column) {
    return column < shifts.length && shifts[column] == 0;
  }

  private double[] filled(StoredMatrix matrix, int column) {
    if (column == matrix.columns) {
      return DoubleList.filled(matrix.rows, 1);
    }
    double[] entries = DoubleList.filled(matrix.rows, -shifts[column]);
    matrix.addTo(column, 1, entries);
    return entries;
  }

  /** Returns by how much the shifts raise the intercept that goes with some weights. */
  public double offset(double[] weights) {
    return Vectors.dot(shifts, weights);
  }
}
