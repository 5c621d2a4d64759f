package org.sluice.flow.nodearc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.presolve.Graph;
import org.sluice.flow.presolve.Presolve;
import org.sluice.internal.IntList;
import org.sluice.kernel.NetworkBlocks;

/** What presolve left, numbered without gaps: the scaled matrix, and where its parts came from. */
final class Numbering {
  final NetworkBlocks network;

  // In the user's problem: each block's commodity, each arc's variable, each node's balance, and
  // each link's joint capacity.
  final int[] commodity;
  final int[] variable;
  final int[] balance;
  final int[] jointCapacity;

  Numbering(FlowProblem problem, Presolve reduced, Scaling scaling) {
    jointCapacity =
        IntStream.range(0, problem.jointCapacities())
            .filter(joint -> Double.isFinite(reduced.capacity(joint)))
            .toArray();
    int[] linkOf = new int[problem.jointCapacities()];
    Arrays.fill(linkOf, -1);
    for (int link = 0; link < jointCapacity.length; link++) {
      linkOf[jointCapacity[link]] = link;
    }
    int[] arcsOf = reduced.graphs().stream().mapToInt(Numbering::remainingArcs).toArray();
    commodity = IntStream.range(0, arcsOf.length).filter(k -> arcsOf[k] > 0).toArray();
    variable = new int[Arrays.stream(arcsOf).sum()];
    int[] nodeStart = new int[commodity.length + 1];
    int[] arcStart = new int[commodity.length + 1];
    int[] tail = new int[variable.length];
    int[] head = new int[variable.length];
    int[] link = new int[variable.length];
    double[] weight = new double[variable.length];
    var balances = new IntList();
    for (int block = 0, next = 0; block < commodity.length; block++) {
      int k = commodity[block];
      Graph graph = reduced.graphs().get(k);
      int[] nodeOf = numberNodes(graph, problem.firstBalance(k), balances);
      for (int arc = 0; arc < graph.arcs(); arc++) {
        if (!graph.removed[arc]) {
          int joint = graph.link[arc];
          variable[next] = problem.firstVariable(k) + arc;
          tail[next] = nodeOf[graph.tail[arc]];
          head[next] = nodeOf[graph.head[arc]];
          link[next] = joint < 0 ? -1 : linkOf[joint];
          weight[next++] =
              joint < 0 ? 0 : graph.weight[arc] * scaling.flow[k] / scaling.load[joint];
        }
      }
      nodeStart[block + 1] = balances.size();
      arcStart[block + 1] = next;
    }
    balance = balances.toArray();
    int[] label = Arrays.stream(balance).map(problem::nodeOf).toArray();
    network =
        new NetworkBlocks(
            nodeStart, arcStart, label, tail, head, link, weight, jointCapacity.length);
  }

  private static int remainingArcs(Graph graph) {
    int count = 0;
    for (boolean removed : graph.removed) {
      count += removed ? 0 : 1;
    }
    return count;
  }

  /** Appends the balances that still have an arc, and returns their new numbers by node. */
  private static int[] numberNodes(Graph graph, int firstBalance, IntList balances) {
    boolean[] used = new boolean[graph.nodes()];
    for (int arc = 0; arc < graph.arcs(); arc++) {
      used[graph.tail[arc]] |= !graph.removed[arc];
      used[graph.head[arc]] |= !graph.removed[arc];
    }
    int[] nodeOf = new int[used.length];
    for (int node = 0; node < used.length; node++) {
      if (used[node]) {
        nodeOf[node] = balances.size();
        balances.add(firstBalance + node);
      }
    }
    return nodeOf;
  }
}
