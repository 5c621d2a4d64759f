package org.sluice.nonsmooth;

import java.util.Arrays;
import java.util.List;
import org.sluice.Backend;
import org.sluice.internal.DoubleList;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Backends;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.bundle.Cuts;
import org.sluice.kernel.bundle.DirectionQp;
import org.sluice.kernel.bundle.DirectionTerms;

/** The point of a convex hull that is nearest to a target. Immutable. */
public final class NearestPoint {
  private final double[] weights;
  private final double[] point;
  private final double distance;

  private NearestPoint(double[][] vertices, double[] weights, double[] target) {
    this.weights = weights;
    point = new double[target.length];
    for (int j = 0; j < weights.length; j++) {
      Vectors.add(point, weights[j], vertices[j]);
    }
    distance = Vectors.norm(Vectors.plus(point, -1, target));
  }

  /**
   * Finds the point as {@link #ofHull(double[][], double[], Backend)} does, on the backend that
   * {@link Backend#AUTO} chooses.
   */
  public static NearestPoint ofHull(double[][] vertices, double[] target) {
    return ofHull(vertices, target, Backend.AUTO);
  }

  /**
   * Finds the point among the mixes of one or more vertices, each as long as the target. They may
   * repeat, or lie inside the hull.
   */
  public static NearestPoint ofHull(double[][] vertices, double[] target, Backend backend) {
    int count =
        Sizes.requireBetween("the number of vertices", vertices.length, 1, Integer.MAX_VALUE);
    int dimension = target.length;
    Vectors.requireFinite("target", target, dimension);
    double largest = Vectors.largestMagnitude(target);
    for (int j = 0; j < count; j++) {
      Vectors.requireFinite("vertices[" + j + "]", vertices[j], dimension);
      largest = Math.max(largest, Vectors.largestMagnitude(vertices[j]));
    }
    int exponent = -Math.getExponent(largest); // So that no square leaves the range of doubles.
    double[] origin = Vectors.scaled(target, exponent);
    List<SparseVector> slopes =
        Arrays.stream(vertices)
            .map(
                vertex ->
                    SparseVector.of(Vectors.plus(Vectors.scaled(vertex, exponent), -1, origin)))
            .toList();
    double[] lower = DoubleList.filled(dimension, Double.NEGATIVE_INFINITY);
    double[] upper = DoubleList.filled(dimension, Double.POSITIVE_INFINITY);
    double[] weights = new double[count];
    try (Kernels kernels = Backends.open(backend, 1);
        DirectionQp program = kernels.directionQp(dimension, 1)) {
      program.add(new Cuts(new int[count], slopes));
      var terms = new DirectionTerms(new double[count], new double[] {1}, 1, lower, upper);
      program.solve(terms, weights, new double[dimension]);
    }
    return new NearestPoint(vertices, weights, target);
  }

  /** Returns a copy of the point. */
  public double[] point() {
    return point.clone();
  }

  /** Returns each vertex's weight. They add up to 1, and at most the dimension plus 1 are not 0. */
  public double[] weights() {
    return weights.clone();
  }

  /** Returns the Euclidean distance from the target. */
  public double distance() {
    return distance;
  }
}
