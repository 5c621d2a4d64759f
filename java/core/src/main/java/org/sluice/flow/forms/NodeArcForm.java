package org.sluice.flow.forms;

import org.sluice.UnsuitableProblemException;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;
import org.sluice.flow.Network;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;

/**
 * The least-cost {@link RoutingProblem} as a {@link FlowProblem} with the same nodes, arcs and
 * joint capacities. The pairs of one origin become one commodity, since they pay the same costs.
 * After the arcs comes a <i>bypass</i> for each pair that may go unserved, straight to its
 * destination.
 */
public final class NodeArcForm {
  /** Beyond this, arrays by variable would be too long for the JVM. */
  private static final long MOST_VARIABLES = 1 << 30;

  final RoutingProblem problem;

  /** The pairs that have something to send. */
  final Buckets pairsByOrigin;

  /** By commodity of the node-arc form. */
  final int[] origins;

  /** By pair: its bypass, or none. */
  final int[] bypass;

  public NodeArcForm(RoutingProblem problem) {
    this.problem = problem;
    pairsByOrigin =
        Buckets.of(
            problem.nodes(),
            problem.commodities(),
            k -> problem.demand(k) > 0 ? problem.origin(k) : -1);
    var nodes = new IntList();
    for (int node = 0; node < problem.nodes(); node++) {
      if (pairsByOrigin.size(node) > 0) {
        nodes.add(node);
      }
    }
    origins = nodes.toArray();
    bypass = IntList.filled(problem.commodities(), Network.NONE);
    int arcs = problem.arcs();
    for (int k : pairsByOrigin.items()) {
      bypass[k] = Double.isFinite(problem.unservedPrice(k)) ? arcs++ : Network.NONE;
    }
  }

  /** Returns about how many variables the form has. */
  public long variables() {
    return (long) origins.length * problem.arcs();
  }

  /**
   * Builds the form. Its commodities have the names of their origins.
   *
   * @throws UnsuitableProblemException if it is too large for any heap
   */
  public FlowProblem flowProblem() {
    return flowProblem(() -> {});
  }

  /** Likewise, and calls {@code poll} often, which may throw to end the work. */
  public FlowProblem flowProblem(Runnable poll) {
    if (variables() > MOST_VARIABLES) {
      throw new UnsuitableProblemException(
          "the node-arc form would have " + variables() + " variables; use the method paths");
    }
    IndexedFlowBuilder form = FlowProblem.indexedBuilder(problem.nodes(), origins.length);
    for (int joint = 0; joint < problem.jointCapacities(); joint++) {
      form.addJointCapacity(problem.capacity(joint));
    }
    for (int arc = 0; arc < problem.arcs(); arc++) {
      form.addArc(problem.tail(arc), problem.head(arc), problem.jointCapacityOf(arc));
    }
    for (int commodity = 0; commodity < origins.length; commodity++) {
      poll.run();
      addCommodity(form, commodity);
    }
    return form.nodeNames(problem::nodeName)
        .arcNames(arc -> arc < problem.arcs() ? problem.arcName(arc) : "unserved")
        .jointCapacityNames(problem::jointCapacityName)
        .commodityNames(commodity -> problem.nodeName(origins[commodity]))
        .build();
  }

  private void addCommodity(IndexedFlowBuilder form, int commodity) {
    int origin = origins[commodity];
    for (int arc = 0; arc < problem.arcs(); arc++) {
      if (problem.tail(arc) == origin || problem.allowsThrough(problem.tail(arc))) {
        form.addVariable(commodity, arc, problem.cost(arc), Double.POSITIVE_INFINITY);
      }
    }
    for (int i = pairsByOrigin.start(origin); i < pairsByOrigin.end(origin); i++) {
      int k = pairsByOrigin.item(i);
      if (problem.destination(k) != origin) { // Adding and taking off would leave rounding error.
        form.addSupply(commodity, origin, problem.demand(k));
        form.addSupply(commodity, problem.destination(k), -problem.demand(k));
      }
      if (bypass[k] != Network.NONE) {
        form.addArc(origin, problem.destination(k), Network.NONE);
        form.addVariable(commodity, bypass[k], problem.unservedPrice(k), problem.demand(k));
      }
    }
  }
}
