package org.sluice.bench.flows;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;

/** Seeded min-cost flows with about 100,000 arcs and integral data. */
final class Networks {
  private static final int ARCS = 100_000;
  private static final int MOST_COST = 10_000;
  private static final int MOST_CAPACITY = 1000;

  private final SplittableRandom random;
  private final IndexedFlowBuilder builder;
  private final Set<Long> joined = new HashSet<>();
  private final int nodes;

  private Networks(int nodes, long seed) {
    this.nodes = nodes;
    random = new SplittableRandom(seed);
    builder = FlowProblem.indexedBuilder(nodes, 1);
  }

  /**
   * In the style of NETGEN: some root of n sources and sinks, a costly ring that makes it feasible,
   * and random arcs.
   */
  static FlowProblem random(int nodes, long seed) {
    var network = new Networks(nodes, seed);
    int terminals = (int) Math.sqrt(nodes);
    for (int node = 0; node < nodes; node++) {
      network.add(node, (node + 1) % nodes, MOST_COST, terminals * MOST_CAPACITY);
    }
    while (network.joined.size() < ARCS) {
      network.addAny(network.random.nextInt(nodes), network.random.nextInt(nodes));
    }
    return network.withShipments(terminals, MOST_CAPACITY);
  }

  /** Arcs run both ways. */
  static FlowProblem grid(long seed) {
    int side = (int) Math.sqrt(ARCS / 4.0) + 1;
    var network = new Networks(side * side, seed);
    for (int node = 0; node < side * side; node++) {
      for (int other :
          new int[] {
            node % side + 1 < side ? node + 1 : node, node + side < side * side ? node + side : node
          }) {
        network.add(
            node,
            other,
            network.random.nextInt(1, MOST_COST),
            network.random.nextInt(MOST_CAPACITY / 2, MOST_CAPACITY));
        network.add(
            other,
            node,
            network.random.nextInt(1, MOST_COST),
            network.random.nextInt(MOST_CAPACITY / 2, MOST_CAPACITY));
      }
    }
    return network.withShipments(side, MOST_CAPACITY / 2);
  }

  /** Each node is a source or a sink. */
  static FlowProblem transportation(int sources, long seed) {
    var network = new Networks(2 * sources, seed);
    for (int source = 0; source < sources; source++) {
      int amount = network.random.nextInt(1, MOST_CAPACITY);
      network.add(source, sources + source, MOST_COST, MOST_CAPACITY);
      network.builder.addSupply(0, source, amount).addSupply(0, sources + source, -amount);
    }
    while (network.joined.size() < ARCS) {
      network.addAny(network.random.nextInt(sources), sources + network.random.nextInt(sources));
    }
    return network.builder.build();
  }

  private void addAny(int tail, int head) {
    add(tail, head, random.nextInt(1, MOST_COST), random.nextInt(1, MOST_CAPACITY));
  }

  private void add(int tail, int head, int cost, int capacity) {
    if (tail != head && joined.add((long) tail * nodes + head)) {
      builder.addVariable(0, builder.addArc(tail, head, FlowProblem.NONE), cost, capacity);
    }
  }

  private FlowProblem withShipments(int count, int amount) {
    for (int shipment = 0; shipment < count; shipment++) {
      builder
          .addSupply(0, random.nextInt(nodes), amount)
          .addSupply(0, random.nextInt(nodes), -amount);
    }
    return builder.build();
  }
}
