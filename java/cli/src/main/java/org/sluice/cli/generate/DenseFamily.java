package org.sluice.cli.generate;

import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;

/**
 * Instances in the style of Mnetgen: a random network of even degree, where each commodity has many
 * sources and sinks and its own costs and bounds, and most arcs have a tight joint capacity.
 */
public final class DenseFamily {
  private static final int ARCS_PER_NODE = 8;
  private static final int NODES_PER_SHIPMENT = 8;
  private static final int TOP_COST = 100;
  private static final double TOP_COST_SHARE = 0.3;
  private static final double BOUNDED_SHARE = 0.9;
  private static final double JOINT_SHARE = 0.8;

  private final int nodes;
  private final int degree;
  private final Random random;
  private final IndexedFlowBuilder builder;

  /** Arc {@code a} leaves node {@code a / degree}. */
  private final int[] heads;

  private DenseFamily(int nodes, int commodities, Random random) {
    this.nodes = nodes;
    this.random = random;
    degree = Math.min(ARCS_PER_NODE, nodes - 1);
    builder = FlowProblem.indexedBuilder(nodes, commodities);
    heads = new int[nodes * degree];
    for (int tail = 0; tail < nodes; tail++) {
      // A step of one makes a ring, which keeps the network strongly connected.
      Set<Integer> steps = new LinkedHashSet<>(Set.of(1));
      while (steps.size() < degree) {
        steps.add(between(1, nodes - 1));
      }
      int arc = tail * degree;
      for (int step : steps) {
        heads[arc++] = (tail + step) % nodes;
      }
    }
  }

  /** An instance with at least two nodes. */
  public static FlowProblem generate(int nodes, int commodities, Random random) {
    DenseFamily family = new DenseFamily(nodes, commodities, random);
    int[][] planted = new int[commodities][];
    for (int commodity = 0; commodity < commodities; commodity++) {
      planted[commodity] = family.plantFlow(commodity);
    }
    family.addArcs(planted);
    for (int commodity = 0; commodity < commodities; commodity++) {
      family.addVariables(commodity, planted[commodity]);
    }
    return family.builder.build();
  }

  /** Sends shipments on short random walks, and returns the flow on each arc. */
  private int[] plantFlow(int commodity) {
    int[] flow = new int[heads.length];
    for (int shipment = Math.max(2, nodes / NODES_PER_SHIPMENT); shipment > 0; shipment--) {
      int amount = shipmentSize();
      int node = random.nextInt(nodes);
      builder.addSupply(commodity, node, amount);
      for (int hops = between(2, 6); hops > 0; hops--) {
        int arc = node * degree + random.nextInt(degree);
        flow[arc] += amount;
        node = heads[arc];
      }
      builder.addSupply(commodity, node, -amount);
    }
    return flow;
  }

  private void addArcs(int[][] planted) {
    for (int arc = 0; arc < heads.length; arc++) {
      double load = 0;
      for (int[] flow : planted) {
        load += flow[arc];
      }
      boolean joint = random.nextDouble() < JOINT_SHARE;
      builder.addArc(
          arc / degree,
          heads[arc],
          joint ? builder.addJointCapacity(load + between(1, 10)) : FlowProblem.NONE);
    }
  }

  private void addVariables(int commodity, int[] flow) {
    for (int arc = 0; arc < heads.length; arc++) {
      int cost = random.nextDouble() < TOP_COST_SHARE ? TOP_COST : between(1, TOP_COST - 1);
      boolean bounded = random.nextDouble() < BOUNDED_SHARE;
      builder.addVariable(
          commodity, arc, cost, bounded ? flow[arc] + shipmentSize() : Double.POSITIVE_INFINITY);
    }
  }

  private int shipmentSize() {
    return between(5, 40);
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }
}
