package org.sluice.flow.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sluice.flow.model.Graphs;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.kernel.paths.Trips;

/** A problem as the kernels take it. Classes that pay alike share a tariff, and so its searches. */
public final class Tariffs {
  private Tariffs() {}

  /** Returns the problem's demands in car equivalents. */
  public static Trips trips(TrafficProblem problem) {
    return trips(problem, cost -> cost);
  }

  /** Returns the same with no fixed costs, but with arcs still barred. */
  public static Trips freeTrips(TrafficProblem problem) {
    return trips(problem, cost -> Double.isFinite(cost) ? 0 : cost);
  }

  private static Trips trips(TrafficProblem problem, DoubleUnaryOperator charge) {
    List<double[]> tariffs = new ArrayList<>();
    int[] tariffOfClass = new int[problem.userClasses().size()];
    for (int userClass = 0; userClass < tariffOfClass.length; userClass++) {
      double[] costs = new double[problem.arcs()];
      for (int arc = 0; arc < costs.length; arc++) {
        costs[arc] = charge.applyAsDouble(problem.fixedCost(userClass, arc));
      }
      tariffOfClass[userClass] = findOrAdd(tariffs, costs);
    }
    double[] weight = carEquivalents(problem);
    double[] demand = new double[problem.commodities()];
    int[] tariff = new int[problem.commodities()];
    for (int k = 0; k < demand.length; k++) {
      demand[k] = problem.demand(k) * weight[problem.userClassOf(k)];
      tariff[k] = tariffOfClass[problem.userClassOf(k)];
    }
    return new Trips(Graphs.of(problem), demand, tariff, tariffs.toArray(new double[0][]));
  }

  /** Returns the car equivalents by user class. */
  public static double[] carEquivalents(TrafficProblem problem) {
    double[] weight = new double[problem.userClasses().size()];
    Arrays.setAll(weight, userClass -> problem.userClasses().get(userClass).carEquivalents());
    return weight;
  }

  private static int findOrAdd(List<double[]> tariffs, double[] costs) {
    for (int tariff = 0; tariff < tariffs.size(); tariff++) {
      if (Arrays.equals(tariffs.get(tariff), costs)) {
        return tariff;
      }
    }
    tariffs.add(costs);
    return tariffs.size() - 1;
  }
}
