package org.sluice.kernel.reference;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sluice.internal.IntList;

/**
 * A graph whose nodes stand for clusters of original nodes. Its weights count the original nodes
 * and edges.
 */
final class WeightedGraph {
  final int[][] neighbours;
  final int[] nodeWeight;
  final int totalWeight;

  private final int[][] edgeWeight;

  /** Gives every node and edge the weight 1. */
  WeightedGraph(int[][] neighbours) {
    this(
        neighbours,
        IntList.filled(neighbours.length, 1),
        Arrays.stream(neighbours)
            .map(list -> IntList.filled(list.length, 1))
            .toArray(int[][]::new));
  }

  private WeightedGraph(int[][] neighbours, int[] nodeWeight, int[][] edgeWeight) {
    this.neighbours = neighbours;
    this.nodeWeight = nodeWeight;
    this.edgeWeight = edgeWeight;
    this.totalWeight = Arrays.stream(nodeWeight).sum();
  }

  int order() {
    return neighbours.length;
  }

  /**
   * Pairs each node, in random order, with the free neighbour that has the most edge weight per
   * node weight. Returns the clusters: the pairs, and the nodes left single.
   */
  int[][] matchHeavyEdges(int weightLimit, SplittableRandom random) {
    int[][] clusters = new int[order()][];
    boolean[] taken = new boolean[order()];
    for (int node : shuffledNodes(random)) {
      if (taken[node]) {
        continue;
      }
      int mate = node;
      double bestRating = 0;
      for (int k = 0; k < neighbours[node].length; k++) {
        int other = neighbours[node][k];
        double rating = (double) edgeWeight[node][k] / nodeWeight[other];
        boolean fits = nodeWeight[node] + nodeWeight[other] <= weightLimit;
        if (!taken[other] && fits && rating > bestRating) {
          mate = other;
          bestRating = rating;
        }
      }
      taken[node] = true;
      taken[mate] = true;
      clusters[node] = mate == node ? new int[] {node} : new int[] {node, mate};
    }
    return Arrays.stream(clusters).filter(members -> members != null).toArray(int[][]::new);
  }

  /** Returns the graph that has one node for each cluster. */
  WeightedGraph contract(int[][] clusters) {
    int[] clusterOf = new int[order()];
    int[] weights = new int[clusters.length];
    for (int cluster = 0; cluster < clusters.length; cluster++) {
      for (int member : clusters[cluster]) {
        clusterOf[member] = cluster;
        weights[cluster] += nodeWeight[member];
      }
    }
    int[][] adjacent = new int[clusters.length][];
    int[][] edgeWeights = new int[clusters.length][];
    int[] weightTo = new int[clusters.length];
    for (int cluster = 0; cluster < clusters.length; cluster++) {
      NodeList found = new NodeList();
      for (int member : clusters[cluster]) {
        for (int k = 0; k < neighbours[member].length; k++) {
          int other = clusterOf[neighbours[member][k]];
          if (other != cluster) {
            if (weightTo[other] == 0) {
              found.add(other);
            }
            weightTo[other] += edgeWeight[member][k];
          }
        }
      }
      adjacent[cluster] = found.toArray();
      edgeWeights[cluster] = new int[found.size()];
      for (int k = 0; k < found.size(); k++) {
        edgeWeights[cluster][k] = weightTo[found.get(k)];
        weightTo[found.get(k)] = 0;
      }
    }
    return new WeightedGraph(adjacent, weights, edgeWeights);
  }

  private int[] shuffledNodes(SplittableRandom random) {
    int[] nodes = new int[order()];
    for (int node = 0; node < nodes.length; node++) {
      int place = random.nextInt(node + 1);
      nodes[node] = nodes[place];
      nodes[place] = node;
    }
    return nodes;
  }
}
