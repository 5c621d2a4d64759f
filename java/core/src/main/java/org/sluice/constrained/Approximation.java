package org.sluice.constrained;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.block.ProgramSolution;
import org.sluice.constrained.engine.Master;
import org.sluice.internal.Parameters;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.Oracle;
import org.sluice.prox.ConvexSet;

/** One function's or set's polyhedral model within a master program. */
@FunctionalInterface
interface Approximation {
  /**
   * What a model misses at a solution.
   *
   * @param above by how much the true cost is higher
   * @param below how much a new point could gain
   * @param ray how fast a new ray gains
   */
  record Miss(double above, double below, double ray, double violation) {
    static final Miss NONE = new Miss(0, 0, 0, 0);

    Miss plus(Miss other) {
      return new Miss(
          above + other.above,
          below + other.below,
          ray + other.ray,
          Math.max(violation, other.violation));
    }
  }

  /** Adds what is missing at a solution. */
  Miss refine(ProgramSolution least);

  /** A constraint's height is fixed at 0. A function's is held by the reach until it has a cut. */
  static Approximation outer(Master master, int[] columns, Oracle function, boolean isConstraint) {
    int height =
        isConstraint ? master.column(0, 0, 0) : master.column(1, -Master.ENDLESS, Master.ENDLESS);
    master.confine(height);
    return least -> {
      master.release(height);
      double[] point = Arrays.stream(columns).mapToDouble(least::value).toArray();
      double[] slope = new double[point.length];
      double value =
          Parameters.finite("an oracle's value", function.evaluate(point.clone(), slope));
      double excess = value - least.value(height);
      master.entries.add(
          master.cut(
              value,
              SparseVector.of(Vectors.finiteCopy("a subgradient", slope)),
              point,
              j -> columns[j]),
          height,
          -1);
      return isConstraint ? new Miss(0, 0, 0, Math.max(0, excess)) : new Miss(excess, 0, 0, 0);
    };
  }

  static Approximation inner(Master master, int[] columns, LinearOracle function) {
    int[] rows = tie(master, columns);
    int total = master.row(1, 1);
    addBest(master, function, rows, total, new double[rows.length]);
    return least -> {
      double best =
          addBest(
              master,
              function,
              rows,
              total,
              Arrays.stream(rows).mapToDouble(least::dual).toArray());
      return new Miss(0, Math.max(0, least.dual(total) - best), 0, 0);
    };
  }

  /** Adds the oracle's point for a slope, and returns the minimum that it reaches. */
  private static double addBest(
      Master master, LinearOracle function, int[] rows, int total, double[] slope) {
    double[] point = new double[slope.length];
    double cost = Parameters.finite("an oracle's value", function.minimize(slope.clone(), point));
    master.entries.add(total, addPoint(master, rows, point, cost), 1);
    return cost + Vectors.dot(slope, point);
  }

  static Approximation cone(Master master, int[] columns, ConvexSet cone) {
    int[] rows = tie(master, columns);
    return least -> {
      double[] ray = Arrays.stream(rows).mapToDouble(row -> -least.dual(row)).toArray();
      cone.project(ray);
      double length = Vectors.norm(ray);
      if (length > 0) {
        addPoint(master, rows, Vectors.times(1 / length, ray), 0);
      }
      return new Miss(0, 0, Math.max(length, Double.MIN_NORMAL), 0);
    };
  }

  /** Returns a row for each column, which equates it to the mix of points. */
  private static int[] tie(Master master, int[] columns) {
    int[] rows = new int[columns.length];
    for (int j = 0; j < rows.length; j++) {
      rows[j] = master.row(0, 0);
      master.entries.add(rows[j], columns[j], 1);
      master.loosen(rows[j]);
    }
    return rows;
  }

  private static int addPoint(Master master, int[] rows, double[] point, double cost) {
    Vectors.requireFinite("an oracle's point", point, rows.length);
    int column = master.column(cost, 0, Master.ENDLESS);
    IntStream.range(0, rows.length).forEach(j -> master.entries.add(rows[j], column, -point[j]));
    return column;
  }
}
