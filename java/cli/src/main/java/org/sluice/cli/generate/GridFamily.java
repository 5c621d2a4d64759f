package org.sluice.cli.generate;

import java.util.Random;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.RoutingProblem;

/**
 * A grid with arcs both ways between neighbours, each with one cost and a joint capacity. Each
 * commodity has one origin and one destination. The last row is short unless the nodes fill it.
 */
public final class GridFamily {
  private static final int TOP_COST = 100;
  private static final int TOP_DEMAND = 50;

  /** An arc is found at {@code DIRECTIONS * tail + direction}. */
  private static final int DIRECTIONS = 4;

  private static final int EAST = 0;
  private static final int WEST = 1;
  private static final int SOUTH = 2;
  private static final int NORTH = 3;

  private final int nodes;
  private final int width;
  private final Random random;
  private final double[] loads;

  private GridFamily(int nodes, Random random) {
    this.nodes = nodes;
    this.random = random;
    width = (int) Math.ceil(Math.sqrt(nodes));
    loads = new double[DIRECTIONS * nodes];
  }

  /** The instance of {@link #pairs} in node-arc form, with a commodity for each pair. */
  public static FlowProblem generate(int nodes, int commodities, Random random) {
    RoutingProblem pairs = pairs(nodes, commodities, random);
    IndexedFlowBuilder flows = FlowProblem.indexedBuilder(nodes, commodities);
    for (int k = 0; k < commodities; k++) {
      flows.addSupply(k, pairs.origin(k), pairs.demand(k));
      flows.addSupply(k, pairs.destination(k), -pairs.demand(k));
    }
    for (int arc = 0; arc < pairs.arcs(); arc++) {
      int joint = flows.addJointCapacity(pairs.capacity(pairs.jointCapacityOf(arc)));
      flows.addArc(pairs.tail(arc), pairs.head(arc), joint);
      for (int k = 0; k < commodities; k++) {
        flows.addVariable(k, arc, pairs.cost(arc), Double.POSITIVE_INFINITY);
      }
    }
    return flows.build();
  }

  /** An instance with at least two nodes. */
  public static RoutingProblem pairs(int nodes, int commodities, Random random) {
    GridFamily grid = new GridFamily(nodes, random);
    IndexedRoutingBuilder builder = RoutingProblem.indexedBuilder(nodes);
    for (int commodity = 0; commodity < commodities; commodity++) {
      int origin = random.nextInt(nodes);
      int destination = (origin + 1 + random.nextInt(nodes - 1)) % nodes;
      int demand = 1 + random.nextInt(TOP_DEMAND);
      builder.addCommodity(origin, destination, demand);
      grid.plantPath(origin, destination, demand);
    }
    for (int slot = 0; slot < grid.loads.length; slot++) {
      int head = grid.neighbour(slot / DIRECTIONS, slot % DIRECTIONS);
      if (head >= 0) {
        int joint = builder.addJointCapacity(grid.loads[slot] + 1 + random.nextInt(TOP_DEMAND / 2));
        builder.addArc(slot / DIRECTIONS, head, 1 + random.nextInt(TOP_COST), joint);
      }
    }
    return builder.build();
  }

  /** Follows a random staircase, which knows nothing of the costs. */
  private void plantPath(int origin, int destination, int demand) {
    int node = origin;
    while (node != destination) {
      int direction = random.nextInt(DIRECTIONS);
      int next = neighbour(node, direction);
      if (next >= 0 && distance(next, destination) < distance(node, destination)) {
        loads[DIRECTIONS * node + direction] += demand;
        node = next;
      }
    }
  }

  private int distance(int from, int to) {
    return Math.abs(from / width - to / width) + Math.abs(from % width - to % width);
  }

  /** The next node in a direction, or a negative number at the edge. */
  private int neighbour(int node, int direction) {
    int next =
        switch (direction) {
          case EAST -> (node + 1) % width == 0 ? -1 : node + 1;
          case WEST -> node % width == 0 ? -1 : node - 1;
          case SOUTH -> node + width;
          case NORTH -> node - width;
          default -> throw new IllegalArgumentException("direction " + direction);
        };
    return next < nodes ? next : -1;
  }
}
