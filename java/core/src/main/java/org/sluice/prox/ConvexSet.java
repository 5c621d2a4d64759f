package org.sluice.prox;

import java.util.Arrays;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;

/** A closed convex set that is not empty, known by its projection. Those here are immutable. */
@FunctionalInterface
public interface ConvexSet {
  /** Moves a point, in place, to the nearest one in the set. */
  void project(double[] point);

  /** Returns the Euclidean distance of a point from the set. */
  default double distance(double[] point) {
    double[] nearest = point.clone();
    project(nearest);
    return Vectors.norm(Vectors.plus(nearest, -1, point));
  }

  /** Returns the points with {@code normal . x <= limit}. The normal must not be 0. */
  static ConvexSet halfSpace(double[] normal, double limit) {
    Vectors.requireFinite("normal", normal, normal.length);
    Parameters.finite("limit", limit);
    double[] copy = normal.clone();
    double square = Parameters.positive("the normal's square", Vectors.dot(copy, copy));
    return point -> {
      Vectors.requireLength("point", point, copy.length);
      Vectors.add(point, -Math.max(0, Vectors.dot(copy, point) - limit) / square, copy);
    };
  }

  /** Returns the points within a Euclidean distance of a centre. */
  static ConvexSet ball(double[] centre, double radius) {
    Vectors.requireFinite("centre", centre, centre.length);
    Parameters.atLeast("radius", radius, 0);
    double[] copy = centre.clone();
    return point -> {
      Vectors.requireLength("point", point, copy.length);
      double[] offset = Vectors.plus(point, -1, copy);
      double distance = Vectors.norm(offset);
      if (distance > radius) {
        Arrays.setAll(point, i -> copy[i] + radius / distance * offset[i]);
      }
    };
  }

  /**
   * Returns the solutions of {@code rows x = values}. Rows may depend on each other.
   *
   * @throws IllegalArgumentException if there is none
   */
  static ConvexSet affine(double[][] rows, double[] values) {
    return new AffineSet(rows, values);
  }

  /**
   * Returns the symmetric matrices with no negative eigenvalue. A point holds all entries, by row.
   */
  static ConvexSet semidefinite(int order) {
    return new SemidefiniteCone(order);
  }
}
