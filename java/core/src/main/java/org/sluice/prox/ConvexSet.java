package org.sluice.prox;

import org.sluice.Backend;
import org.sluice.internal.Parameters;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.prox.maps.OrthonormalRows;
import org.sluice.prox.maps.Projection;

/**
 * A closed convex set that is not empty, known by its projection. As a {@link Prox} it is 0 on the
 * set and infinite elsewhere. Those made here are immutable.
 */
@FunctionalInterface
public interface ConvexSet extends Prox {
  /** Moves a point, in place, to the nearest one in the set. */
  void project(double[] point);

  /** Returns the Euclidean distance of a point from the set. */
  default double distance(double[] point) {
    double[] nearest = point.clone();
    project(nearest);
    return Vectors.norm(Vectors.plus(nearest, -1, point));
  }

  /**
   * Returns 0 in the set, and infinity outside. A point counts as inside within 1e-9, or that share
   * of its norm.
   */
  @Override
  default double value(double[] point) {
    return distance(point) <= Tolerance.ofRows(0) * Math.max(1, Vectors.norm(point))
        ? 0
        : Double.POSITIVE_INFINITY;
  }

  @Override
  default void apply(double[] point, double step) {
    project(point);
  }

  @Override
  default ConvexSet on(Backend backend) {
    return this;
  }

  /** Returns the set of all points. */
  static ConvexSet everything() {
    return Projection.EVERYTHING;
  }

  /** Returns the points with {@code normal . x <= limit}. The normal must not be 0. */
  static ConvexSet halfSpace(double[] normal, double limit) {
    return Projection.halfSpace(
        Vectors.finiteCopy("normal", normal), Parameters.finite("limit", limit));
  }

  /** Returns the points within a Euclidean distance of a centre. */
  static ConvexSet ball(double[] centre, double radius) {
    return Projection.ball(
        Vectors.finiteCopy("centre", centre), Parameters.atLeast("radius", radius, 0));
  }

  /** Returns the points whose magnitudes add up to at most a radius. */
  static ConvexSet l1Ball(double radius) {
    return Projection.l1Ball(Parameters.atLeast("radius", radius, 0));
  }

  /** Returns the points with no negative entry that add up to a total. */
  static ConvexSet simplex(double total) {
    return Projection.simplex(Parameters.atLeast("total", total, 0));
  }

  /**
   * Returns the solutions of {@code rows x = values}. Rows may depend on each other.
   *
   * @throws IllegalArgumentException if there is none
   */
  static ConvexSet affine(double[][] rows, double[] values) {
    return Projection.affine(new OrthonormalRows(rows, values));
  }

  /** Returns the points whose first entry is at least the Euclidean norm of the others. */
  static ConvexSet secondOrderCone() {
    return Projection.secondOrderCone();
  }

  /**
   * Returns the symmetric matrices with no negative eigenvalue. A point holds all entries, by row.
   */
  static ConvexSet semidefinite(int order) {
    return Projection.semidefinite(order);
  }
}
