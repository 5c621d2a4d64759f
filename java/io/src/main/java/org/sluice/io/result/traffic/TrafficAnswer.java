package org.sluice.io.result.traffic;

import java.util.List;
import org.sluice.Status;
import org.sluice.flow.traffic.TrafficFlows;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.flow.traffic.TrafficSolution;
import org.sluice.internal.Sum;
import org.sluice.io.result.Figures;

/** The routes of a traffic assignment under their status, from a solver or from a folder. */
public final class TrafficAnswer {
  /** The key of Beckmann's function, whatever the objective. */
  public static final String BECKMANN = "beckmann";

  /** The key of all travellers' costs, whatever the objective. */
  public static final String TOTAL_COST = "totalCost";

  /** The key of the demand that has no route, where it is dropped or makes the run infeasible. */
  public static final String UNCONNECTED = "unconnected";

  final TrafficCase input;
  final TrafficProblem problem;
  final boolean infeasible;
  final TrafficFlows flows;

  /** By arc: the certificate if {@link #infeasible}, and else zeros. */
  final double[] prices;

  final History history;
  private final List<Integer> unconnected;

  TrafficAnswer(
      TrafficCase input, Status status, TrafficFlows flows, double[] prices, History history) {
    this.input = input;
    this.flows = flows;
    this.prices = prices;
    this.history = history;
    problem = input.problem();
    infeasible = status == Status.INFEASIBLE;
    unconnected =
        infeasible && !input.terms.dropsUnconnected() ? problem.unconnected() : input.dropped;
  }

  public TrafficAnswer(TrafficCase input, TrafficSolution solution) {
    this(
        input,
        solution.status(),
        solution.flows(),
        solution.bottleneckPrices(),
        History.of(solution));
  }

  public TrafficCase input() {
    return input;
  }

  /** The commodities that have no route, whether or not they were dropped. */
  public List<Integer> unconnected() {
    return unconnected;
  }

  /** Their demand in all, in vehicles. */
  public double unconnectedDemand() {
    var total = new Sum();
    for (int commodity : unconnected) {
      total.add(input.stated.demand(commodity));
    }
    return total.value();
  }

  boolean reportsUnconnected() {
    return input.terms.dropsUnconnected() || !unconnected.isEmpty();
  }

  /** Adds the figures that only a traffic assignment has. */
  public Figures complete(Figures figures) {
    Figures all =
        figures
            .with(BECKMANN, infeasible ? Double.NaN : flows.beckmann())
            .with(TOTAL_COST, infeasible ? Double.NaN : flows.totalCost());
    return reportsUnconnected() ? all.with(UNCONNECTED, unconnectedDemand()) : all;
  }
}
