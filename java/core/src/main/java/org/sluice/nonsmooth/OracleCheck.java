package org.sluice.nonsmooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.nonsmooth.engine.Fault;

/**
 * Tests a function's derivatives against its values. A wrong sign or a missing term otherwise shows
 * only as a method that stalls, or ends at the wrong point. Immutable.
 *
 * <p>A smooth function is passed as {@code smooth::evaluate}.
 */
public final class OracleCheck {
  /** The share of a slope by which it may differ from what differences give. */
  private static final double TOLERANCE = 1e-5;

  /** The share of a value that rounding may account for. */
  private static final double ROUNDING = 1e-13;

  /** Differences are tried over these shares of a variable, as the best depends on the function. */
  private static final double[] STEPS = {1e-6, 1e-4, 1e-8};

  private static final int MOST_FAULTS = 10;

  private final List<String> faults;

  private OracleCheck(List<String> faults) {
    this.faults = List.copyOf(faults.subList(0, Math.min(faults.size(), MOST_FAULTS)));
  }

  /**
   * Tests each entry of the gradient or subgradient at a point. It must lie between the slopes to
   * the left and to the right, which agree where the function is smooth. This needs no convexity,
   * and takes two to six evaluations for each variable.
   */
  public static OracleCheck ofSlopes(Oracle function, double[] point) {
    Vectors.requireFinite("point", point, point.length);
    List<String> faults = new ArrayList<>();
    var here = new Probe(function, point, faults);
    for (int i = 0; here.isFinite && i < point.length && faults.size() < MOST_FAULTS; i++) {
      here.testEntry(i);
    }
    return new OracleCheck(faults);
  }

  /**
   * Tests a function that should be convex: at the point and at so many seeded random ones, of
   * which each variable is within {@code radius} of it, no linearization may pass above another's
   * value. Half of them lie close to the one before, where curvature can't hide a wrong slope.
   */
  public static OracleCheck ofConvexity(
      Oracle function, double[] point, double radius, int samples) {
    Vectors.requireFinite("point", point, point.length);
    Parameters.positive("radius", radius);
    Sizes.requireBetween("samples", samples, 1, Integer.MAX_VALUE);
    var random = new Random(samples);
    List<String> faults = new ArrayList<>();
    List<Probe> probes = new ArrayList<>(List.of(new Probe(function, point, faults)));
    for (int sample = 0; sample < samples && faults.size() < MOST_FAULTS; sample++) {
      double[] last = probes.get(sample).point;
      double share = sample % 2 == 0 ? 1e-4 : 1;
      double[] next = new double[point.length];
      Arrays.setAll(
          next, i -> last[i] + share * (point[i] + random.nextDouble(-radius, radius) - last[i]));
      var probe = new Probe(function, next, faults);
      for (Probe other : probes) {
        probe.testBelow(other);
        other.testBelow(probe);
      }
      probes.add(probe);
    }
    return new OracleCheck(faults);
  }

  /** Tells whether no fault was found. */
  public boolean passed() {
    return faults.isEmpty();
  }

  /** Returns up to ten faults, each as a sentence. */
  public List<String> faults() {
    return faults;
  }

  @Override
  public String toString() {
    return passed() ? "no fault was found" : String.join("\n", faults);
  }

  /** One evaluation. */
  private static final class Probe {
    final Oracle function;
    final List<String> faults;
    final double[] point;
    final double[] slope;
    final double value;
    final boolean isFinite;

    Probe(Oracle function, double[] point, List<String> faults) {
      this.function = function;
      this.faults = faults;
      this.point = point;
      slope = new double[point.length];
      value = function.evaluate(point.clone(), slope);
      isFinite = Double.isFinite(value) && Double.isFinite(Vectors.largestMagnitude(slope));
      if (!isFinite) {
        faults.add(
            "at "
                + Fault.show(point)
                + ", the value is "
                + value
                + " and the slope "
                + Fault.show(slope));
      }
    }

    void testEntry(int i) {
      String first = null;
      for (double share : STEPS) {
        double step = share * Math.max(1, Math.abs(point[i]));
        double left = difference(i, -step);
        double right = difference(i, step);
        // Beside the domain's edge, the one side that there is must do.
        left = Double.isFinite(left) ? left : right;
        right = Double.isFinite(right) ? right : left;
        double slack = TOLERANCE * Math.abs(slope[i]) + ROUNDING * Math.abs(value) / step;
        if (slope[i] >= Math.min(left, right) - slack
            && slope[i] <= Math.max(left, right) + slack) {
          return;
        }
        first = first != null ? first : left + " to the left and " + right + " to the right";
      }
      faults.add("entry " + i + " is " + slope[i] + ", but the values give slopes of " + first);
    }

    private double difference(int i, double step) {
      double[] beside = point.clone();
      beside[i] += step;
      double moved = beside[i] - point[i];
      return (function.evaluate(beside, new double[point.length]) - value) / moved;
    }

    void testBelow(Probe other) {
      double rise = 0;
      double magnitude = 1 + Math.abs(value) + Math.abs(other.value);
      for (int i = 0; i < point.length; i++) {
        rise += slope[i] * (other.point[i] - point[i]);
        magnitude += Math.abs(slope[i]) * (Math.abs(other.point[i]) + Math.abs(point[i]));
      }
      double excess = value + rise - other.value;
      if (excess > 10 * ROUNDING * magnitude) {
        faults.add(
            "the linearization at "
                + Fault.show(point)
                + " passes "
                + excess
                + " above the value at "
                + Fault.show(other.point));
      }
    }
  }
}
