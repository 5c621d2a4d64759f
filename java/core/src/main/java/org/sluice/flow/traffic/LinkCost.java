package org.sluice.flow.traffic;

import org.sluice.flow.assignment.Formulas;

/**
 * The time that one unit spends on an arc, as a function of the arc's whole flow.
 *
 * <p>To supply your own, implement {@link #time}, {@link #slope} and {@link #integral}. The time
 * must be continuous, at least 0, and never fall as the flow grows; for a system optimum, {@code
 * flow * time(flow)} must be convex too. A solver asks only about flows from 0 up to, and not at,
 * the {@link #limit}, and only on the thread that called it.
 */
public interface LinkCost {
  /**
   * Returns the Bureau of Public Roads' {@code freeFlowTime (1 + b (flow / capacity)^power)}. Any
   * argument may be 0, but the capacity only if the time is constant.
   */
  static LinkCost bpr(double freeFlowTime, double capacity, double b, double power) {
    return new Formulas.Bpr(freeFlowTime, capacity, b, power);
  }

  /**
   * Returns Kleinrock's {@code fixedDelay + 1 / (capacity - flow)}, the mean delay in an M/M/1
   * queue. Its system optimum minimizes the sum of {@code flow / (capacity - flow)}, plus the fixed
   * delays. The capacity is its {@link #limit}.
   */
  static LinkCost kleinrock(double capacity, double fixedDelay) {
    return new Formulas.Kleinrock(capacity, fixedDelay);
  }

  /**
   * Returns {@code a + b flow + c flow^2}, where none is negative. With {@code c = 0} the objective
   * is quadratic, and with {@code b = 0} too the time is constant.
   */
  static LinkCost quadratic(double a, double b, double c) {
    return new Formulas.Quadratic(a, b, c);
  }

  /** Returns the time per unit. */
  double time(double flow);

  /** Returns the derivative of {@link #time}, which may be infinite at 0. */
  double slope(double flow);

  /** Returns the integral of {@link #time} from 0 to this flow. */
  double integral(double flow);

  /**
   * Returns the derivative of {@link #slope} at a flow above 0. It only steers the steps toward a
   * system optimum, so the default, a backward difference, is good enough.
   */
  default double curvature(double flow) {
    double step = 1e-6 * Math.min(flow, limit() - flow);
    return (slope(flow) - slope(flow - step)) / step;
  }

  /**
   * Returns the flow that the arc must stay below, and toward which its time grows without bound.
   * The default is infinity.
   */
  default double limit() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the capacity that reports set beside the flow. The default is the {@link #limit}. */
  default double capacity() {
    return limit();
  }
}
