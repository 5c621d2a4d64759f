package org.sluice.kernel.reference;

import java.util.HashMap;
import java.util.Map;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.Pattern;

/**
 * The ordering of Amestoy, Davis and Duff, "An approximate minimum degree ordering algorithm".
 *
 * <p>The partly eliminated graph is kept as a quotient graph. An eliminated node becomes an
 * <em>element</em>, which lists the clique that its elimination made. A <em>variable</em> lists its
 * elements, and those of its original neighbours that no element covers. Variables with equal lists
 * are merged into one of greater weight; sizes and degrees are sums of weights.
 */
final class MinimumDegree {
  /**
   * A node with more than this many times sqrt(order) neighbours goes last without being looked at:
   * it would be scanned at nearly every step, and would end up there anyway.
   */
  private static final double DENSE_ROW_FACTOR = 10;

  /**
   * Both lists keep the order of insertion, which is common to all, so equal sets compare equal.
   */
  private record Adjacency(int stage, NodeList elements, NodeList variables) {}

  private final int[] stage;
  private final NodeList[] elements;
  private final NodeList[] variables;
  private final NodeList[] members;

  /** Zero for a node that is no longer a variable. */
  private final int[] weight;

  /** For a variable, a bound on the weight of its neighbours; for an element, its size. */
  private final int[] degree;

  /** For an element, its weight outside the newest clique. At zero it is absorbed. */
  private final int[] outside;

  /** For a variable, the last pivot whose clique held it. */
  private final int[] lastClique;

  private final NodeHeap queue;
  private final NodeList order = new NodeList();
  private int remaining;
  private int currentStage;

  /** Returns the nodes in elimination order: all those of stage 0, then those of stage 1, ... */
  static int[] order(Pattern pattern, int[] stage, Cancellation cancellation) {
    MinimumDegree graph = new MinimumDegree(pattern, stage);
    while (graph.order.size() < pattern.order()) {
      graph.eliminateStage(cancellation);
      graph.currentStage++;
    }
    return graph.order.toArray();
  }

  static boolean isDenseRow(Pattern pattern, int node) {
    return pattern.degree(node) > DENSE_ROW_FACTOR * Math.sqrt(pattern.order());
  }

  private MinimumDegree(Pattern pattern, int[] stage) {
    int nodes = pattern.order();
    this.stage = stage;
    elements = new NodeList[nodes];
    variables = new NodeList[nodes];
    members = new NodeList[nodes];
    weight = new int[nodes];
    degree = new int[nodes];
    outside = new int[nodes];
    lastClique = new int[nodes];
    queue = new NodeHeap(nodes);
    for (int node = 0; node < nodes; node++) {
      weight[node] = isDenseRow(pattern, node) ? 0 : 1;
      remaining += weight[node];
    }
    for (int node = 0; node < nodes; node++) {
      elements[node] = new NodeList();
      members[node] = new NodeList(new int[] {node});
      variables[node] = new NodeList(pattern.neighbours(node));
      degree[node] = sum(variables[node], weight);
      lastClique[node] = -1;
    }
  }

  private void eliminateStage(Cancellation cancellation) {
    for (int node = 0; node < stage.length; node++) {
      enqueue(node);
    }
    while (!queue.isEmpty()) {
      cancellation.poll();
      eliminate(queue.first());
    }
    for (int node = 0; node < stage.length; node++) {
      if (stage[node] == currentStage) {
        retire(node); // Only dense rows have members left.
      }
    }
  }

  private void eliminate(int pivot) {
    retire(pivot);
    NodeList clique = formClique(pivot);
    measureElements(clique);
    clique.forEach(variable -> prune(variable, pivot));
    mergeTwins(clique);
    clique.retain(variable -> weight[variable] > 0);
    variables[pivot] = clique;
    degree[pivot] = sum(clique, weight);
    clique.forEach(variable -> joinClique(variable, pivot));
  }

  /** Collects the pivot's neighbours, and absorbs the elements through which it reaches them. */
  private NodeList formClique(int pivot) {
    NodeList clique = new NodeList();
    elements[pivot].forEach(element -> moveToClique(variables[element], clique, pivot));
    moveToClique(variables[pivot], clique, pivot);
    elements[pivot].clear();
    return clique;
  }

  private void moveToClique(NodeList source, NodeList clique, int pivot) {
    for (int place = 0; place < source.size(); place++) {
      int variable = source.get(place);
      if (weight[variable] > 0 && lastClique[variable] != pivot) {
        lastClique[variable] = pivot;
        clique.add(variable);
      }
    }
    source.clear();
  }

  private void measureElements(NodeList clique) {
    for (int place = 0; place < clique.size(); place++) {
      NodeList touched = elements[clique.get(place)];
      touched.retain(element -> !variables[element].isEmpty());
      touched.forEach(element -> outside[element] = degree[element]);
    }
    clique.forEach(
        variable -> elements[variable].forEach(element -> outside[element] -= weight[variable]));
  }

  /**
   * Drops what the new clique covers. A variable left with nothing causes no fill, and goes now.
   */
  private void prune(int variable, int pivot) {
    elements[variable].retain(element -> outside[element] > 0);
    variables[variable].retain(other -> weight[other] > 0 && lastClique[other] != pivot);
    if (elements[variable].isEmpty()
        && variables[variable].isEmpty()
        && stage[variable] == currentStage) {
      retire(variable);
    }
  }

  private void mergeTwins(NodeList clique) {
    Map<Adjacency, Integer> seen = new HashMap<>();
    for (int place = 0; place < clique.size(); place++) {
      int variable = clique.get(place);
      if (weight[variable] == 0) {
        continue;
      }
      Adjacency adjacency = new Adjacency(stage[variable], elements[variable], variables[variable]);
      Integer twin = seen.putIfAbsent(adjacency, variable);
      if (twin != null) {
        members[variable].forEach(members[twin]::add);
        weight[twin] += weight[variable];
        discard(variable);
      }
    }
  }

  private void joinClique(int variable, int pivot) {
    long beyond = (long) sum(elements[variable], outside) + sum(variables[variable], weight);
    int bound = (int) Math.min(beyond, Math.min(degree[variable], remaining - degree[pivot]));
    degree[variable] = bound + degree[pivot] - weight[variable];
    elements[variable].add(pivot);
    enqueue(variable);
  }

  private void enqueue(int node) {
    if (weight[node] > 0 && stage[node] == currentStage) {
      queue.put(node, degree[node]);
    }
  }

  private void retire(int variable) {
    members[variable].forEach(order::add);
    remaining -= weight[variable];
    discard(variable);
  }

  private void discard(int variable) {
    weight[variable] = 0;
    members[variable].clear();
    queue.remove(variable);
  }

  /** Saturates, since overlapping elements can sum to more than there are nodes. */
  private static int sum(NodeList nodes, int[] value) {
    long sum = 0;
    for (int place = 0; place < nodes.size(); place++) {
      sum += value[nodes.get(place)];
    }
    return (int) Math.min(sum, Integer.MAX_VALUE);
  }
}
