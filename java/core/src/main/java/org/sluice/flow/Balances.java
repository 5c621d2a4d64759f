package org.sluice.flow;

import java.util.Arrays;
import org.sluice.flow.model.Topology;
import org.sluice.internal.Buckets;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;

/** The balances of a {@link FlowProblem}, sorted by commodity and then by node. */
final class Balances {
  final int[] start;
  final int[] node;
  final double[] supply;
  final int[] atTail;
  final int[] atHead;

  Balances(IndexedFlowBuilder from, Topology topology, Variables variables) {
    start = new int[from.commodities + 1];
    atTail = new int[variables.arc.length];
    atHead = new int[variables.arc.length];
    Buckets supplies = Buckets.of(from.commodities, from.supply.size(), from.supplyCommodity::get);
    var nodes = new IntList();
    var amounts = new DoubleList();
    var numbering = new Numbering(from.network.nodes);
    for (int k = 0; k < from.commodities; k++) {
      for (int v = variables.start[k]; v < variables.start[k + 1]; v++) {
        numbering.touch(topology.tail[variables.arc[v]]);
        numbering.touch(topology.head[variables.arc[v]]);
      }
      for (int i = supplies.start(k); i < supplies.end(k); i++) {
        numbering.touch(from.supplyNode.get(supplies.item(i)));
      }
      int[] balanceAt = numbering.appendTouched(nodes);
      start[k + 1] = nodes.size();
      for (int v = variables.start[k]; v < variables.start[k + 1]; v++) {
        atTail[v] = balanceAt[topology.tail[variables.arc[v]]];
        atHead[v] = balanceAt[topology.head[variables.arc[v]]];
      }
      while (amounts.size() < nodes.size()) {
        amounts.add(0);
      }
      for (int i = supplies.start(k); i < supplies.end(k); i++) {
        int balance = balanceAt[from.supplyNode.get(supplies.item(i))];
        amounts.set(balance, amounts.get(balance) + from.supply.get(supplies.item(i)));
      }
    }
    node = nodes.toArray();
    supply = amounts.toArray();
  }

  /** Numbers the nodes of one commodity after another, in time that ignores the other nodes. */
  private static final class Numbering {
    private static final int TOUCHED = -1;

    private final int[] balanceAt;
    private final int[] touched;
    private int count;

    Numbering(int nodes) {
      balanceAt = new int[nodes];
      touched = new int[nodes];
    }

    void touch(int node) {
      if (balanceAt[node] != TOUCHED) {
        balanceAt[node] = TOUCHED;
        touched[count++] = node;
      }
    }

    /** Appends the touched nodes in order, and returns for each its place in {@code nodes}. */
    int[] appendTouched(IntList nodes) {
      Arrays.sort(touched, 0, count);
      for (int i = 0; i < count; i++) {
        balanceAt[touched[i]] = nodes.size();
        nodes.add(touched[i]);
      }
      count = 0;
      return balanceAt;
    }
  }
}
