package org.sluice.flow.model;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.sluice.flow.Network;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;

/** The data behind a {@link Network}. Nobody changes its arrays. */
public final class Topology {
  public final int[] tail;
  public final int[] head;
  public final int[] jointCapacity;
  public final double[] capacity;
  public final Names nodeNames;
  public final Names arcNames;
  public final Names commodityNames;
  public final Names jointCapacityNames;

  public Topology(Draft from, int commodities) {
    tail = from.tail.toArray();
    head = from.head.toArray();
    jointCapacity = from.jointCapacity.toArray();
    capacity = from.capacity.toArray();
    nodeNames = new Names("node", from.nodes, from.nodeNames);
    arcNames = new Names("arc", tail.length, from.arcNames);
    commodityNames = new Names("commodity", commodities, from.commodityNames);
    jointCapacityNames = new Names("joint capacity", capacity.length, from.jointCapacityNames);
  }

  /**
   * Copies a topology with a new limit on an arc, which gets a capacity of its own if it has none.
   */
  public Topology(Topology from, int arc, double limit) {
    int count = from.capacity.length;
    boolean added = from.jointCapacity[arc] == Network.NONE;
    tail = from.tail;
    head = from.head;
    jointCapacity = from.jointCapacity.clone();
    jointCapacity[arc] = added ? count : jointCapacity[arc];
    capacity = Arrays.copyOf(from.capacity, added ? count + 1 : count);
    capacity[jointCapacity[arc]] = Require.notNegative("capacity", limit);
    nodeNames = from.nodeNames;
    arcNames = from.arcNames;
    commodityNames = from.commodityNames;
    jointCapacityNames =
        added ? from.jointCapacityNames.plus(arcNames.get(arc)) : from.jointCapacityNames;
  }

  /** A topology while a builder adds to it. */
  public static final class Draft {
    public final int nodes;
    public IntFunction<String> nodeNames = Names.FROM_ONE;
    public IntFunction<String> arcNames = Names.FROM_ONE;
    public IntFunction<String> commodityNames = Names.FROM_ONE;
    public IntFunction<String> jointCapacityNames = Names.FROM_ONE;
    private final IntList tail = new IntList();
    private final IntList head = new IntList();
    private final IntList jointCapacity = new IntList();
    private final DoubleList capacity = new DoubleList();

    public Draft(int nodes) {
      Require.notNegative("nodes", nodes);
      this.nodes = nodes;
    }

    public int arcs() {
      return tail.size();
    }

    public int addJointCapacity(double limit) {
      capacity.add(Require.notNegative("capacity", limit));
      return capacity.size() - 1;
    }

    public int addArc(int tail, int head, int jointCapacity) {
      Require.index("tail", tail, nodes);
      Require.index("head", head, nodes);
      if (jointCapacity != Network.NONE) {
        Require.index("jointCapacity", jointCapacity, capacity.size());
      }
      this.tail.add(tail);
      this.head.add(head);
      this.jointCapacity.add(jointCapacity);
      return arcs() - 1;
    }
  }
}
