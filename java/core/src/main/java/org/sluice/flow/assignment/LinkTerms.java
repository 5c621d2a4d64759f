package org.sluice.flow.assignment;

import java.util.Arrays;
import org.sluice.flow.traffic.LinkCost;
import org.sluice.flow.traffic.TrafficProblem;

/**
 * Each arc's term of the objective, and its first two derivatives.
 *
 * <p>A term is infinite from its arc's limit on, unless it is <i>softened</i>: then it goes on as a
 * parabola from a knee just below the limit. That gives overloaded flows a finite objective, whose
 * minimum lies below the limits if any flows do and the knees are near enough.
 */
final class LinkTerms {
  /** Sums and squares of larger gradients could overflow. */
  private static final double STEEPEST = 1e100;

  /** Stands in for a flow of 0, where a power below 1 has no finite curvature. */
  private static final double TRICKLE = 1e-30;

  private final TrafficProblem problem;
  private final boolean isSystem;
  private final LinkCost[] cost;
  final double[] limit;

  /** Infinite while the terms are not softened. */
  final double[] knee;

  LinkTerms(TrafficProblem problem) {
    this.problem = problem;
    isSystem = problem.objective() == TrafficProblem.Objective.SYSTEM_OPTIMUM;
    cost = new LinkCost[problem.arcs()];
    limit = new double[cost.length];
    knee = new double[cost.length];
    Arrays.setAll(cost, problem::linkCost);
    Arrays.setAll(limit, arc -> cost[arc].limit());
    harden();
  }

  /** A term with no limit gets one below this flow, if it is too steep to compute with there. */
  void fence(int arc, double flow) {
    if (Double.isFinite(limit[arc]) || gradient(arc, flow) <= STEEPEST) {
      return;
    }
    double low = 0;
    double high = flow;
    while (high - low > 1e-3 * high && high > Double.MIN_NORMAL) {
      double middle = (low + high) / 2;
      if (gradient(arc, middle) <= STEEPEST) {
        low = middle;
      } else {
        high = middle;
      }
    }
    limit[arc] = low > 0 ? low : limit[arc];
  }

  /** Puts each knee this share of its limit below it. */
  void soften(double margin) {
    Arrays.setAll(knee, arc -> limit[arc] * (1 - margin));
  }

  void harden() {
    Arrays.fill(knee, Double.POSITIVE_INFINITY);
  }

  double value(int arc, double flow) {
    if (flow > knee[arc]) {
      double mean = (gradient(arc, knee[arc]) + gradient(arc, flow)) / 2;
      return value(arc, knee[arc]) + mean * (flow - knee[arc]);
    } else if (flow >= limit[arc]) {
      return Double.POSITIVE_INFINITY;
    }
    return isSystem ? flow * cost[arc].time(flow) : cost[arc].integral(flow);
  }

  double gradient(int arc, double flow) {
    if (flow > knee[arc]) {
      return gradient(arc, knee[arc]) + curvature(arc, knee[arc]) * (flow - knee[arc]);
    } else if (flow >= limit[arc]) {
      return Double.POSITIVE_INFINITY;
    }
    double time = checked("time", cost[arc].time(flow), arc, flow);
    return isSystem && flow > 0 ? time + flow * slope(arc, flow) : time;
  }

  /** Takes a flow below the arc's limit, or any if softened. One that overflows counts as 0. */
  double curvature(int arc, double flow) {
    double exact = exactCurvature(arc, Math.min(flow, knee[arc]));
    if (exact < Double.POSITIVE_INFINITY) {
      return exact;
    }
    return flow < TRICKLE ? curvature(arc, TRICKLE) : 0;
  }

  private double exactCurvature(int arc, double at) {
    double slope = slope(arc, at);
    if (!isSystem) {
      return slope;
    }
    double bend = at * cost[arc].curvature(at);
    return Math.max(0, 2 * slope + (Double.isFinite(bend) ? bend : 0));
  }

  private double slope(int arc, double flow) {
    return checked("slope", cost[arc].slope(flow), arc, flow);
  }

  private double checked(String name, double value, int arc, double flow) {
    if (value >= 0) {
      return value;
    }
    throw refusal(name, value, arc, flow);
  }

  IllegalArgumentException refusal(String name, double value, int arc, double flow) {
    return new IllegalArgumentException(
        "arc %s has a %s of %s at a flow of %s, but it must be finite and at least 0"
            .formatted(problem.arcName(arc), name, value, flow));
  }
}
