package org.sluice.flow;

/** What the commodities of a {@link FlowProblem} share: arcs, joint capacities and names. */
final class Topology {
  final int[] tail;
  final int[] head;
  final int[] jointCapacity;
  final double[] capacity;
  final Names nodeNames;
  final Names arcNames;
  final Names commodityNames;
  final Names jointCapacityNames;

  Topology(IndexedFlowBuilder from) {
    tail = from.tail.toArray();
    head = from.head.toArray();
    jointCapacity = from.jointCapacity.toArray();
    capacity = from.capacity.toArray();
    nodeNames = new Names("node", from.nodes, from.nodeNames);
    arcNames = new Names("arc", tail.length, from.arcNames);
    commodityNames = new Names("commodity", from.commodities, from.commodityNames);
    jointCapacityNames = new Names("joint capacity", capacity.length, from.jointCapacityNames);
  }
}
