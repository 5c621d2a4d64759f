package org.sluice.io.result.traffic;

import java.io.IOException;
import java.util.List;
import org.sluice.flow.traffic.TrafficFlows;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;
import org.sluice.internal.Workers;
import org.sluice.io.table.Rows;
import org.sluice.io.traffic.TrafficInstance.Zone;

/** The least cost between all zones, beside each pair's demand and what its travellers pay. */
final class SkimRows {
  /** The origins that are searched in parallel, and whose costs are held until they are written. */
  private static final int BATCH = 64;

  private static final int NO_COMMODITY = -1;

  private final TrafficCase input;
  private final TrafficProblem problem;
  private final TrafficFlows flows;
  private final List<Zone> zones;
  private final Buckets byOrigin;

  SkimRows(TrafficAnswer answer) {
    input = answer.input;
    problem = answer.problem;
    flows = answer.flows;
    zones = input.zones;
    byOrigin =
        Buckets.of(zones.size(), problem.commodities(), k -> input.zoneOf(problem.origin(k)));
  }

  void emit(Rows rows, int threads) throws IOException {
    try (var workers = new Workers(threads)) {
      for (int userClass = 0; userClass < problem.userClasses().size(); userClass++) {
        TrafficFlows.Skims skims = flows.skims(userClass);
        for (int first = 0; first < zones.size(); first += BATCH) {
          List<Zone> origins = zones.subList(first, Math.min(zones.size(), first + BATCH));
          double[][] costs = new double[origins.size()][];
          workers.run(costs.length, index -> costs[index] = skims.from(origins.get(index).node()));
          for (int index = 0; index < costs.length; index++) {
            emitFrom(userClass, first + index, costs[index], rows);
          }
        }
      }
    }
  }

  private void emitFrom(int userClass, int origin, double[] costToNode, Rows rows)
      throws IOException {
    int[] commodityTo = IntList.filled(zones.size(), NO_COMMODITY);
    for (int place = byOrigin.start(origin); place < byOrigin.end(origin); place++) {
      int k = byOrigin.item(place);
      if (problem.userClassOf(k) == userClass) {
        commodityTo[input.zoneOf(problem.destination(k))] = k;
      }
    }
    String className = problem.userClasses().get(userClass).name();
    for (int zone = 0; zone < zones.size(); zone++) {
      int k = commodityTo[zone];
      rows.name(className).name(zones.get(origin).name()).name(zones.get(zone).name());
      rows.number(k == NO_COMMODITY ? 0 : problem.demand(k));
      rows.number(costToNode[zones.get(zone).node()]);
      rows.number(k == NO_COMMODITY ? Double.NaN : flows.meanCost(k)).endRow();
    }
  }
}
