package org.sluice.block.simplex;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.block.basis.Forest;
import org.sluice.block.model.Limits;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;

/**
 * The primal network simplex method, with block pricing. Its trees are strongly feasible
 * (Cunningham, <i>A network simplex method</i>), so it can't cycle. It starts from artificial arcs
 * between each node and a root, and a later solve starts from the last tree.
 */
public final class MinCostFlow {
  /** Reduced costs and flows within this share of the largest potential or flow are rounding. */
  private static final double ROUNDING = 0x1p-48;

  private static final int LEAST_BLOCK = 16;

  private final int nodes;
  private final int arcs;
  private final int[] tail;
  private final int[] head;
  private final double[] lower;
  private final double[] upper;
  private final double[] supply;
  private final double[] cost;

  /** The way in which an arc's flow may move: 1, -1, or 0 if it is in the tree or fixed. */
  private final byte[] freedom;

  private final Forest tree;
  private final int block;
  private int cursor;
  private double tolerance;
  private int unlimited = Forest.NONE;

  /** By arc, and then for each node's artificial arc. */
  public final double[] flow;

  /** Under INFEASIBLE they are the certificate. */
  public final double[] potential;

  /** Lower bounds must be finite. */
  public MinCostFlow(int[] tails, int[] heads, Limits bounds, double[] supply) {
    this.supply = supply;
    nodes = supply.length;
    arcs = tails.length;
    tail = Arrays.copyOf(tails, arcs + nodes);
    head = Arrays.copyOf(heads, arcs + nodes);
    lower = Arrays.copyOf(bounds.lower, arcs + nodes);
    upper = Vectors.joined(bounds.upper, DoubleList.filled(nodes, Double.POSITIVE_INFINITY));
    flow = lower.clone();
    cost = new double[arcs + nodes];
    freedom = new byte[arcs + nodes];
    potential = new double[nodes + 1];
    block = Math.max(LEAST_BLOCK, (int) Math.sqrt(arcs));
    for (int arc = 0; arc < arcs; arc++) {
      freedom[arc] = (byte) (lower[arc] < upper[arc] ? 1 : 0);
    }
    double[] surplus = surplus();
    for (int node = 0; node < nodes; node++) {
      tail[arcs + node] = surplus[node] >= 0 ? node : nodes;
      head[arcs + node] = surplus[node] >= 0 ? nodes : node;
      flow[arcs + node] = Math.abs(surplus[node]);
    }
    tree = new Forest(nodes, tail, head, IntStream.range(arcs, arcs + nodes).toArray());
  }

  private double[] surplus() {
    double[] surplus = Arrays.copyOf(supply, nodes + 1);
    for (int arc = 0; arc < arcs; arc++) {
      surplus[tail[arc]] -= flow[arc];
      surplus[head[arc]] += flow[arc];
    }
    return surplus;
  }

  /**
   * Returns OPTIMAL, INFEASIBLE, or UNBOUNDED with a feasible flow.
   *
   * @param beforePivot may throw to end the work
   */
  public Status solve(double[] costs, Runnable beforePivot) {
    System.arraycopy(costs, 0, cost, 0, arcs);
    if (hasArcsFromRoot() && !optimize(beforePivot)) {
      Arrays.fill(cost, 0);
      optimize(beforePivot);
      System.arraycopy(costs, 0, cost, 0, arcs);
    }
    if (!retireArtificials()) {
      return Status.INFEASIBLE;
    }
    boolean isBounded = optimize(beforePivot);
    retireArtificials();
    return isBounded ? Status.OPTIMAL : Status.UNBOUNDED;
  }

  private boolean hasArcsFromRoot() {
    return IntStream.range(0, nodes).anyMatch(this::isFedByRoot);
  }

  private boolean isFedByRoot(int node) {
    return tree.parent[node] == nodes && tree.sign[node] < 0;
  }

  /** Tells whether there is an optimum. An arc from the root costs more than any two paths. */
  private boolean optimize(Runnable beforePivot) {
    Arrays.fill(cost, arcs, cost.length, 0);
    double largest = Vectors.largestMagnitude(cost);
    for (int node = 0; node < nodes; node++) {
      cost[arcs + node] =
          isFedByRoot(node)
              ? Math.scalb(4.0 * nodes, largest == 0 ? 0 : Math.getExponent(largest))
              : 0;
    }
    for (int done = -1; done != 0; ) { // Potentials are made anew now and then, and before the end.
      tree.price(arc -> cost[arc], potential);
      tolerance = ROUNDING * Vectors.largestMagnitude(potential);
      for (done = 0; done <= nodes; done++) {
        int entering = choose();
        if (entering == Forest.NONE) {
          break;
        }
        beforePivot.run();
        if (!pivot(entering)) {
          unlimited = entering;
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the best arc of the next block that has a good one. */
  private int choose() {
    int[] tails = tail;
    int[] heads = head;
    double[] costs = cost;
    double[] potentials = potential;
    byte[] ways = freedom;
    int best = Forest.NONE;
    double steepest = -tolerance;
    for (int left = arcs; left > 0 && best == Forest.NONE; ) {
      int end = Math.min(cursor + block, arcs);
      for (int arc = cursor; arc < end; arc++) {
        double slope = ways[arc] * (costs[arc] - potentials[tails[arc]] + potentials[heads[arc]]);
        if (slope < steepest) {
          steepest = slope;
          best = arc;
        }
      }
      left -= end - cursor;
      cursor = end == arcs ? 0 : end;
    }
    return best;
  }

  /** Of the arcs that block, the last one from the join on leaves. Tells whether there is any. */
  private boolean pivot(int entering) {
    int way = freedom[entering];
    int from = way > 0 ? tail[entering] : head[entering];
    int to = way > 0 ? head[entering] : tail[entering];
    double amount = upper[entering] - lower[entering];
    int top = Forest.NONE;
    boolean isOnTheWayUp = false;
    int down = from;
    int up = to;
    int[] size = tree.size;
    while (down != up) {
      if (size[down] < size[up]) {
        double room = room(down, -1);
        if (room < amount) {
          amount = room;
          top = down;
          isOnTheWayUp = false;
        }
        down = tree.parent[down];
      } else {
        double room = room(up, 1);
        if (room <= amount) {
          amount = room;
          top = up;
          isOnTheWayUp = true;
        }
        up = tree.parent[up];
      }
    }
    if (amount == Double.POSITIVE_INFINITY) {
      return false;
    }
    if (amount > 0) {
      flow[entering] += way * amount;
      send(from, up, -amount);
      send(to, up, amount);
    }
    if (top == Forest.NONE) {
      rest(entering, way);
      return true;
    }
    rest(tree.arc[top], isOnTheWayUp ? tree.sign[top] : -tree.sign[top]);
    freedom[entering] = 0;
    int inside = isOnTheWayUp ? to : from;
    double reduced = cost[entering] - potential[tail[entering]] + potential[head[entering]];
    tree.rehang(top, entering, inside, up);
    shift(inside, inside == tail[entering] ? reduced : -reduced);
    return true;
  }

  private double room(int node, int way) {
    int arc = tree.arc[node];
    double room = way == tree.sign[node] ? upper[arc] - flow[arc] : flow[arc] - lower[arc];
    return room > 0 ? room : 0;
  }

  private void send(int from, int join, double amount) {
    for (int node = from; node != join; node = tree.parent[node]) {
      flow[tree.arc[node]] += tree.sign[node] * amount;
    }
  }

  private void rest(int arc, int way) {
    flow[arc] = way > 0 ? upper[arc] : lower[arc];
    freedom[arc] = (byte) -way;
  }

  /** Only differences matter, so the smaller side of the cut is changed. */
  private void shift(int top, double amount) {
    int count = tree.size[top];
    if (2 * count <= nodes) {
      addAlong(tree.next, top, count, amount);
    } else {
      addAlong(tree.previous, tree.previous[top], nodes + 1 - count, -amount);
    }
  }

  private void addAlong(int[] thread, int first, int count, double amount) {
    double[] potentials = potential;
    for (int node = first, left = count; left > 0; node = thread[node], left--) {
      potentials[node] += amount;
    }
  }

  /**
   * Finds the tree's flows anew. If the artificial arcs have only rounding, they are emptied and
   * turned to the root, where they stay empty. Otherwise the potentials become a cut.
   */
  private boolean retireArtificials() {
    for (int node = 0; node < nodes; node++) {
      flow[tree.arc[node]] = 0;
    }
    tree.drain(surplus(), flow);
    // Supplies that were written with few digits don't quite add up, which the check forgives too.
    double noise =
        Math.max(
            ROUNDING * Vectors.largestMagnitude(flow),
            Tolerance.ofRows(0) * Vectors.largestMagnitude(supply));
    if (Arrays.stream(flow, arcs, flow.length).anyMatch(left -> Math.abs(left) > noise)) {
      boolean isShort =
          IntStream.range(0, nodes)
              .anyMatch(node -> isFedByRoot(node) && flow[arcs + node] > noise);
      tree.price(arc -> arc >= arcs && tail[arc] == nodes ? 1 : 0, potential);
      if (!isShort) { // There is more supply than demand.
        Arrays.fill(potential, 1);
      }
      return false;
    }
    for (int node = 0; node < nodes; node++) {
      tail[arcs + node] = node;
      head[arcs + node] = nodes;
      flow[arcs + node] = 0;
      tree.sign[node] = tree.parent[node] == nodes ? 1 : tree.sign[node];
    }
    return true;
  }

  /** Returns the arc that joins a node to the tree, or NONE if that is its artificial one. */
  public int arcAbove(int node) {
    return tree.arc[node] < arcs ? tree.arc[node] : Forest.NONE;
  }

  /** Returns the cycle behind UNBOUNDED, as 1 on each of its arcs. */
  public double[] ray() {
    double[] ray = new double[arcs + nodes];
    double[] surplus = new double[nodes + 1];
    ray[unlimited] = 1;
    surplus[tail[unlimited]]--;
    surplus[head[unlimited]]++;
    tree.drain(surplus, ray);
    return Arrays.copyOf(ray, arcs);
  }
}
