package org.sluice.nonsmooth.loop;

import java.util.List;
import java.util.stream.IntStream;
import org.sluice.UnsuitableProblemException;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.kernel.bundle.DirectionTerms;
import org.sluice.nonsmooth.engine.Model;
import org.sluice.nonsmooth.engine.Sample;
import org.sluice.prox.Box;

/** The box and the rows, within which every direction stays. */
final class Region {
  /** A sum's share of its terms below which it counts as 0. */
  private static final double ROUNDING = 1e-12;

  final Box box;
  final List<Model.Row> rows;

  Region(Model model, int dimension) {
    rows = model.rows();
    if (model.domain() == null) {
      box = Box.of(dimension, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    } else if (model.domain() instanceof Box given) {
      box = given;
    } else {
      throw new UnsuitableProblemException(
          "a bundle method's domain must be a Box; give any other set as rows or inequalities");
    }
  }

  /** The rows come first among the offsets, and are filled in here. */
  DirectionTerms terms(double[] centre, double[] offset, double[] total, double weight) {
    double[] lower = new double[centre.length];
    double[] upper = new double[centre.length];
    for (int i = 0; i < centre.length; i++) {
      lower[i] = box.lower(i) - centre[i];
      upper[i] = box.upper(i) - centre[i];
    }
    for (int row = 0; row < rows.size(); row++) {
      offset[row] = Math.max(0, slack(row, centre));
    }
    return new DirectionTerms(offset, total, weight, lower, upper);
  }

  double slack(int row, double[] point) {
    return rows.get(row).limit() - rows.get(row).normal().dot(point);
  }

  double violation(double[] point) {
    return rows.stream().mapToDouble(row -> row.excess(point)).reduce(0, Math::max);
  }

  /**
   * Tells whether a point meets every row as well as its numbers allow, or is within a distance of
   * that.
   */
  boolean holds(double[] point, double distance) {
    for (Model.Row row : rows) {
      double slack =
          ROUNDING * Sample.magnitude(0, row.normal(), point) + distance * row.normal().norm();
      if (row.excess(point) > Tolerance.ofRows(0) + Tolerance.relative(slack, row.limit())) {
        return false;
      }
    }
    return true;
  }

  /** Returns the distance from the row that is farthest from being met. */
  double distanceOutside(double[] point) {
    return IntStream.range(0, rows.size())
        .filter(row -> rows.get(row).normal().size() > 0)
        .mapToDouble(row -> -slack(row, point) / rows.get(row).normal().norm())
        .reduce(0, Math::max);
  }

  /** Returns {@code centre + share * direction}, with rounding kept from leaving the box. */
  double[] advance(double[] centre, double share, double[] direction) {
    double[] point = Vectors.plus(centre, share, direction);
    box.project(point);
    return point;
  }

  /**
   * Returns the least value in the box of a linear function that has some value at a point. Entries
   * of the slope count as 0 where they are rounding beside {@code scale}.
   */
  double least(double value, double[] slope, double[] point, double scale) {
    double least = value;
    for (int i = 0; i < slope.length; i++) {
      double end = slope[i] > 0 ? box.lower(i) : box.upper(i);
      if (Double.isFinite(end) || Math.abs(slope[i]) > ROUNDING * scale) {
        least += slope[i] * (end - point[i]);
      }
    }
    return least;
  }
}
