package org.sluice.block.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Sum;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * The least cost over x, where {@code matrix x} is within {@code rows} and x within {@code
 * columns}.
 */
public record Model(Costs costs, StoredMatrix matrix, Limits rows, Limits columns) {
  public Model withCosts(Costs other) {
    return new Model(other, matrix, rows, columns);
  }

  public Model withoutCosts() {
    return withCosts(Costs.linear(new double[matrix.columns]));
  }

  /** Returns the model with more columns, which have linear costs and are at least 0. */
  public Model withColumns(StoredMatrix entries, double[] cost) {
    var bounds = new Limits(new double[cost.length], Limits.free(cost.length).upper);
    return new Model(
        costs.then(cost), Matrices.beside(matrix, entries), rows, columns.then(bounds));
  }

  /**
   * Returns the model with only equations, and a last column for the activity of each other row.
   */
  public Model withSlacks() {
    int[] loose = IntStream.range(0, rows.count()).filter(row -> !rows.isFixed(row)).toArray();
    double[] sides = rows.lower.clone();
    Vectors.scatter(new double[loose.length], loose, sides);
    return new Model(
        costs.then(new double[loose.length]),
        Matrices.beside(
            matrix, Matrices.singletons(matrix.rows, loose, DoubleList.filled(loose.length, -1))),
        new Limits(sides, sides),
        columns.then(rows.select(loose)));
  }

  public boolean hasCrossedLimits() {
    return rows.firstCrossed().isPresent() || columns.firstCrossed().isPresent();
  }

  /** Returns {@code matrix x}, summed with compensation. */
  public double[] activities(double[] x) {
    var sums = new Sum.Array(matrix.rows);
    for (int j = 0; j < x.length; j++) {
      for (int place = matrix.start[j]; place < matrix.start[j + 1]; place++) {
        sums.add(matrix.index[place], matrix.value[place] * x[j]);
      }
    }
    double[] activities = new double[matrix.rows];
    Arrays.setAll(activities, sums::value);
    return activities;
  }

  /** Returns the largest relative violation of a row or bound. */
  public double violation(double[] x) {
    return Math.max(rows.violation(activities(x)), columns.violation(x));
  }

  public double reducedCost(int column, double[] x, double[] y) {
    return costs.linear[column] + costs.bend(column, x) - matrix.dot(column, y);
  }
}
