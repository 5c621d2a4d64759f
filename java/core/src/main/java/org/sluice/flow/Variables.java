package org.sluice.flow;

import org.sluice.flow.model.Topology;
import org.sluice.internal.Buckets;
import org.sluice.internal.DoubleList;

/** The variables of a {@link FlowProblem}, sorted by commodity and then by arc. */
final class Variables {
  final int[] start;
  final int[] arc;
  final DoubleList cost;
  final DoubleList quadraticCost;
  final DoubleList lower;
  final DoubleList upper;
  final DoubleList weight;

  Variables(IndexedFlowBuilder from, Topology topology) {
    int count = from.arc.size();
    int[] byArc = Buckets.of(topology.tail.length, count, from.arc::get).items();
    Buckets byCommodity = Buckets.of(from.commodities, count, i -> from.commodity.get(byArc[i]));
    int[] order = byCommodity.items();
    start = byCommodity.starts();
    arc = new int[count];
    for (int i = 0; i < count; i++) {
      order[i] = byArc[order[i]];
      arc[i] = from.arc.get(order[i]);
    }
    rejectRepeats(topology);
    cost = from.cost.select(order);
    quadraticCost = from.quadraticCost.select(order);
    lower = from.lower.select(order);
    upper = from.upper.select(order);
    weight = from.weight.select(order);
  }

  private void rejectRepeats(Topology topology) {
    for (int commodity = 0; commodity + 1 < start.length; commodity++) {
      for (int i = start[commodity] + 1; i < start[commodity + 1]; i++) {
        if (arc[i] == arc[i - 1]) {
          throw new IllegalArgumentException(
              "commodity "
                  + topology.commodityNames.get(commodity)
                  + " is on arc "
                  + topology.arcNames.get(arc[i])
                  + " twice; add a parallel arc for the second");
        }
      }
    }
  }
}
