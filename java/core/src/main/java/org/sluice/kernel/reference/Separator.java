package org.sluice.kernel.reference;

import org.sluice.internal.IntList;

/**
 * A split of a graph's nodes into two sides with no edge between them, and the cut that separates
 * them.
 *
 * <p>It is improved as in Ashcraft and Liu, "A partition improvement algorithm for generalized
 * nested dissection". A move takes a node from the cut to one side, and pulls its neighbours on the
 * other side into the cut. All moves of a pass go the same way, so the cut sweeps over humps; the
 * pass is then undone back to its best.
 */
final class Separator {
  private static final int LEFT = 0;
  private static final int RIGHT = 1;
  private static final int CUT = 2;

  /** The surcharge on the squared imbalance. It is mild: a small cut matters more. */
  private static final double IMBALANCE_PRICE = 1.5;

  /** Past this imbalance the cost climbs steeply, which bounds the depth of the dissection. */
  private static final double IMBALANCE_LIMIT = 0.7;

  private static final double EXCESS_PRICE = 100;

  /** A pass gives up after this many moves without a new best. */
  private static final int PATIENCE = 200;

  /** Passes after these gain next to nothing. */
  private static final int MAX_PASSES = 20;

  private final WeightedGraph graph;
  private final int[] side;
  private final int[] weight = new int[3];

  private Separator(WeightedGraph graph) {
    this.graph = graph;
    side = IntList.filled(graph.order(), RIGHT);
    weight[RIGHT] = graph.totalWeight;
  }

  /** Grows the left side breadth first from a seed, to half of a connected graph. */
  static Separator grow(WeightedGraph graph, int seed) {
    Separator separator = new Separator(graph);
    NodeList reached = new NodeList(new int[] {seed});
    for (int next = 0; next < reached.size() && separator.lighterSide() == LEFT; next++) {
      separator.move(reached.get(next), LEFT).forEach(reached::add);
    }
    return separator;
  }

  /** Returns the same split of the graph from which this one's was contracted. */
  Separator project(WeightedGraph fine, int[][] clusters) {
    Separator projected = new Separator(fine);
    for (int cluster = 0; cluster < clusters.length; cluster++) {
      for (int member : clusters[cluster]) {
        projected.place(member, side[cluster]);
      }
    }
    return projected;
  }

  boolean isInCut(int node) {
    return side[node] == CUT;
  }

  /** Returns false if the graph is so nearly a clique that there was nothing to separate. */
  boolean isUseful() {
    return weight[lighterSide()] > 0 && weight[CUT] <= weight[LEFT] + weight[RIGHT];
  }

  /** Returns the cut's weight, with a surcharge for uneven sides. */
  double cost() {
    double sides = Math.max(1, weight[LEFT] + weight[RIGHT]);
    double imbalance = 1 - 2.0 * weight[lighterSide()] / sides;
    double excess = Math.max(0, imbalance - IMBALANCE_LIMIT);
    return weight[CUT] * (1 + IMBALANCE_PRICE * imbalance * imbalance)
        + EXCESS_PRICE * excess * excess * sides;
  }

  /** Lowers the cost until passes in both directions fail, and returns this. */
  Separator refine() {
    int to = lighterSide();
    int failures = 0;
    for (int pass = 0; pass < MAX_PASSES && failures < 2; pass++) {
      failures = sweep(to) ? 0 : failures + 1;
      to = opposite(to);
    }
    return this;
  }

  private boolean sweep(int to) {
    int[] loss = new int[side.length];
    NodeHeap queue = new NodeHeap(side.length);
    for (int node = 0; node < side.length; node++) {
      if (isInCut(node)) {
        loss[node] = lossOfMoving(node, to);
        queue.put(node, loss[node]);
      }
    }
    double initialCost = cost();
    double bestCost = initialCost;
    NodeList sinceBest = new NodeList();
    int idle = 0;
    while (idle++ < PATIENCE && !queue.isEmpty()) {
      int node = queue.first();
      queue.remove(node);
      NodeList pulled = move(node, to);
      requeueAround(pulled, to, loss, queue);
      sinceBest.add(node);
      pulled.forEach(sinceBest::add);
      if (cost() < bestCost) {
        bestCost = cost();
        sinceBest.clear();
        idle = 0;
      }
    }
    sinceBest.forEach(node -> place(node, side[node] == to ? CUT : opposite(to)));
    return bestCost < initialCost;
  }

  private void requeueAround(NodeList pulled, int to, int[] loss, NodeHeap queue) {
    for (int place = 0; place < pulled.size(); place++) {
      for (int neighbour : graph.neighbours[pulled.get(place)]) {
        if (isInCut(neighbour)) {
          loss[neighbour] -= graph.nodeWeight[pulled.get(place)];
          queue.put(neighbour, loss[neighbour]);
        }
      }
    }
    pulled.forEach(node -> loss[node] = lossOfMoving(node, to));
    pulled.forEach(node -> queue.put(node, loss[node]));
  }

  /** Returns by how much the move would raise the cut's weight. */
  private int lossOfMoving(int node, int to) {
    int loss = -graph.nodeWeight[node];
    for (int neighbour : graph.neighbours[node]) {
      if (side[neighbour] == opposite(to)) {
        loss += graph.nodeWeight[neighbour];
      }
    }
    return loss;
  }

  /** Returns the nodes that the move pulled into the cut. */
  private NodeList move(int node, int to) {
    place(node, to);
    NodeList pulled = new NodeList();
    for (int neighbour : graph.neighbours[node]) {
      if (side[neighbour] == opposite(to)) {
        place(neighbour, CUT);
        pulled.add(neighbour);
      }
    }
    return pulled;
  }

  private void place(int node, int to) {
    weight[side[node]] -= graph.nodeWeight[node];
    weight[to] += graph.nodeWeight[node];
    side[node] = to;
  }

  private int lighterSide() {
    return weight[LEFT] < weight[RIGHT] ? LEFT : RIGHT;
  }

  private static int opposite(int side) {
    return side == LEFT ? RIGHT : LEFT;
  }
}
