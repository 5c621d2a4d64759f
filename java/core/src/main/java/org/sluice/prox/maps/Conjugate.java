package org.sluice.prox.maps;

import java.util.Arrays;
import org.sluice.Backend;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.prox.Prox;

/** The greatest of {@code y . x - f(x)} over x, as a function of y. */
public record Conjugate(Prox function) implements Prox {
  /** A point counts as in the domain within this share of its norm. */
  private static final double NEAR = 1e-8;

  /** A point with a smaller norm than this may be what rounding left of 0. */
  private static final double LEAST_NORM = 1e-5;

  /** Each step toward the maximizer is so much longer than the last, between these lengths. */
  private static final double GROWTH = 100;

  private static final double SHORTEST = 1e-6;
  private static final double LONGEST = 1e30;

  /**
   * By proximal ascent. A step that moves x by {@code step r} makes it the maximizer for the point
   * less r. Long steps leave much rounding, so they are taken only if short ones don't do.
   */
  @Override
  public double value(double[] point) {
    double norm = Math.max(LEAST_NORM, Vectors.norm(point));
    double[] x = new double[point.length];
    for (double reach = SHORTEST;
        reach < LONGEST;
        reach = Math.max(GROWTH * reach, Vectors.norm(x))) {
      double[] last = x;
      x = Vectors.plus(last, reach / norm, point);
      function.apply(x, reach / norm);
      if (Math.sqrt(Vectors.squaredDistance(x, last)) <= NEAR * reach) {
        function.apply(x, NEAR * SHORTEST / norm); // Rounding may have left x outside a set.
        return Vectors.dot(point, x) - function.value(x);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the conjugate's subgradient at the end of its map. */
  private double[] slopeAt(double[] point, double step) {
    double[] slope = Vectors.times(1 / step, point);
    function.apply(slope, 1 / step);
    return slope;
  }

  @Override
  public void apply(double[] point, double step) {
    Vectors.add(point, -step, slopeAt(point, Parameters.positive("step", step)));
  }

  @Override
  public void apply(double[] point, double[] steps) {
    Vectors.requireLength("steps", steps, point.length);
    double[] inverse = Arrays.stream(steps).map(step -> 1 / step).toArray();
    double[] slope = Vectors.products(point, inverse);
    function.apply(slope, inverse);
    Vectors.add(point, -1, Vectors.products(slope, steps));
  }

  @Override
  public Prox conjugate() {
    return function;
  }

  @Override
  public Prox on(Backend backend) {
    return new Conjugate(function.on(backend));
  }
}
