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

  /** Takes a flow below the arc's limit, or any if softened. May be infinite at 0. */
  double curvature(int arc, double flow) {
    double at = Math.min(flow, knee[arc]);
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
