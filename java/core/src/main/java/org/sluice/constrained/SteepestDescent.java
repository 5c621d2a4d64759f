package org.sluice.constrained;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.Smooth;
import org.sluice.composite.engine.Standing;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.nonsmooth.NearestPoint;

/**
 * Steepest descent for the greatest of some smooth convex functions. It searches exactly along the
 * shortest mix of the gradients of those that are nearly greatest. With only the greatest it could
 * jam at a kink, so <i>nearly</i> shrinks only when that mix is short. It converges linearly at
 * best; a bundle method is faster, and needs no list of the functions. The default limit is 10,000
 * iterations.
 */
public final class SteepestDescent {
  private static final int ITERATION_BUDGET = 10_000;
  private static final double SHRINKING = 0.25;
  private static final int MOST_TRIALS = 200;
  private static final double EXACT = 1e-12;

  private SteepestDescent() {}

  /** Returns the method. */
  public static SteepestDescent create() {
    return new SteepestDescent();
  }

  /**
   * Minimizes the greatest of one or more functions. A run is {@link Status#CONVERGED} once the
   * functions within the gap of the greatest have a mix of gradients as short as the gap.
   */
  public Minimum minimize(List<? extends Smooth> functions, double[] start, SolveOptions options) {
    Sizes.requireBetween("the number of functions", functions.size(), 1, Integer.MAX_VALUE);
    return Standing.run(
        "steepest-descent",
        options,
        ITERATION_BUDGET,
        start,
        loop -> run(new Maximum(functions, start.length), start.clone(), loop));
  }

  private static Status run(Maximum function, double[] start, Standing loop) {
    double[] point = start;
    double length = 1;
    for (double nearly = 1; ; ) {
      double value = Parameters.finite("the greatest function", function.evaluate(point));
      double[] steepest =
          NearestPoint.ofHull(
                  function.gradientsAbove(value - nearly * Math.max(1, Math.abs(value))),
                  new double[point.length],
                  loop.session.options.backend())
              .point();
      double slope = Vectors.norm(steepest);
      if (slope <= nearly && nearly > loop.gap()) {
        nearly = Math.max(loop.gap(), SHRINKING * nearly);
        continue;
      }
      loop.report(point, value, Double.NaN, 0, slope);
      if (slope <= nearly) {
        return Status.CONVERGED;
      }
      loop.next();
      double[] direction = Vectors.times(-1 / slope, steepest);
      length = search(function, point, direction, length);
      double[] next = Vectors.plus(point, length, direction);
      if (Arrays.equals(next, point) || Vectors.isAstray(next)) {
        return Status.STALLED;
      }
      point = next;
    }
  }

  /** Bisects on the sign of the slope. */
  private static double search(Maximum function, double[] point, double[] direction, double guess) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < MOST_TRIALS && high - low > EXACT * low; trial++) {
      double length = Double.isFinite(high) ? (low + high) / 2 : Math.max(guess, 2 * low);
      double value = function.evaluate(Vectors.plus(point, length, direction));
      boolean falls =
          Double.isFinite(value) && Vectors.dot(function.gradientsAbove(value)[0], direction) < 0;
      low = falls ? length : low;
      high = falls ? high : length;
    }
    return low;
  }

  private static final class Maximum {
    private final List<? extends Smooth> functions;
    private final double[] values;
    private final double[][] gradients;

    Maximum(List<? extends Smooth> functions, int dimension) {
      this.functions = List.copyOf(functions);
      values = new double[functions.size()];
      gradients = new double[values.length][dimension];
    }

    double evaluate(double[] point) {
      Arrays.setAll(values, i -> functions.get(i).evaluate(point, gradients[i]));
      return Arrays.stream(values).max().orElseThrow();
    }

    /** At the last point. */
    double[][] gradientsAbove(double level) {
      return IntStream.range(0, values.length)
          .filter(i -> values[i] >= level)
          .mapToObj(i -> gradients[i])
          .toArray(double[][]::new);
    }
  }
}
