package org.sluice.flow.forms;

import java.util.Arrays;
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
    IndexedFlowBuilder form = network(origins.length);
    for (int commodity = 0; commodity < origins.length; commodity++) {
      poll.run();
      admit(form, commodity, origins[commodity]);
      for (int i = pairsByOrigin.start(origins[commodity]);
          i < pairsByOrigin.end(origins[commodity]);
          i++) {
        addPair(form, commodity, pairsByOrigin.item(i));
      }
    }
    return form.commodityNames(commodity -> problem.nodeName(origins[commodity])).build();
  }

  /** Begins the larger form in which each pair is a commodity, so that constraints can name it. */
  public IndexedFlowBuilder byPair() {
    IndexedFlowBuilder form = network(problem.commodities());
    for (int k = 0; k < problem.commodities(); k++) {
      admit(form, k, problem.origin(k));
      addPair(form, k, k);
    }
    return form.commodityNames(problem::commodityName);
  }

  private IndexedFlowBuilder network(int commodities) {
    IndexedFlowBuilder form = FlowProblem.indexedBuilder(problem.nodes(), commodities);
    for (int joint = 0; joint < problem.jointCapacities(); joint++) {
      form.addJointCapacity(problem.capacity(joint));
    }
    for (int arc = 0; arc < problem.arcs(); arc++) {
      form.addArc(problem.tail(arc), problem.head(arc), problem.jointCapacityOf(arc));
    }
    int[] bypassed =
        Arrays.stream(pairsByOrigin.items()).filter(k -> bypass[k] != Network.NONE).toArray();
    for (int k : bypassed) {
      form.addArc(problem.origin(k), problem.destination(k), Network.NONE);
    }
    return form.nodeNames(problem::nodeName)
        .arcNames(
            arc ->
                arc < problem.arcs()
                    ? problem.arcName(arc)
                    : problem.commodityName(bypassed[arc - problem.arcs()]) + " unserved")
        .jointCapacityNames(problem::jointCapacityName);
  }

  private void admit(IndexedFlowBuilder form, int commodity, int origin) {
    for (int arc = 0; arc < problem.arcs(); arc++) {
      if (problem.tail(arc) == origin || problem.allowsThrough(problem.tail(arc))) {
        form.addVariable(commodity, arc, problem.cost(arc), Double.POSITIVE_INFINITY);
      }
    }
  }

  private void addPair(IndexedFlowBuilder form, int commodity, int k) {
    if (problem.destination(k)
        != problem.origin(k)) { // Adding and taking off would leave rounding error.
      form.addSupply(commodity, problem.origin(k), problem.demand(k));
      form.addSupply(commodity, problem.destination(k), -problem.demand(k));
    }
    if (bypass[k] != Network.NONE) {
      form.addVariable(commodity, bypass[k], problem.unservedPrice(k), problem.demand(k));
    }
  }
}
