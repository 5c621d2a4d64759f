package org.sluice.block.simplex;

import java.util.List;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.block.basis.Forest;
import org.sluice.block.basis.NetworkForm;
import org.sluice.block.model.Limits;
import org.sluice.internal.Buckets;
import org.sluice.internal.DisjointSets;
import org.sluice.internal.Vectors;
import org.sluice.internal.Workers;

/**
 * Some nodes of a form, with the arcs between them and to the root, as a min-cost flow. The root is
 * its last node.
 */
final class Subnetwork {
  private final NetworkForm form;
  private final int[] nodes;
  private final int[] arcs;
  private final MinCostFlow flows;

  /** It is -1 for an arc that has only an upper bound, and so is turned round. */
  private final double[] way;

  /**
   * An arc with no bounds is kept at 0 or more.
   *
   * @param place each node's among its own
   */
  Subnetwork(NetworkForm form, int[] nodes, int[] arcs, int[] place) {
    this.form = form;
    this.nodes = nodes;
    this.arcs = arcs;
    int[] tails = new int[arcs.length];
    int[] heads = new int[arcs.length];
    var bounds = new Limits(new double[arcs.length], new double[arcs.length]);
    way = new double[arcs.length];
    for (int i = 0; i < arcs.length; i++) {
      double lower = form.bounds.lower[arcs[i]];
      double upper = form.bounds.upper[arcs[i]];
      boolean isTurned = Double.isInfinite(lower) && Double.isFinite(upper);
      way[i] = isTurned ? -1 : 1;
      (isTurned ? heads : tails)[i] =
          form.tail[arcs[i]] == form.nodes ? nodes.length : place[form.tail[arcs[i]]];
      (isTurned ? tails : heads)[i] =
          form.head[arcs[i]] == form.nodes ? nodes.length : place[form.head[arcs[i]]];
      bounds.lower[i] = isTurned ? -upper : Double.isFinite(lower) ? lower : 0;
      bounds.upper[i] = isTurned ? -lower : upper;
    }
    double[] supply = new double[nodes.length + 1];
    for (int i = 0; i < arcs.length; i++) {
      if (isSupply(arcs[i])) {
        supply[tails[i]] -= bounds.lower[i];
        supply[heads[i]] += bounds.lower[i];
        bounds.lower[i] = 0;
        bounds.upper[i] = 0;
      }
    }
    flows = new MinCostFlow(tails, heads, bounds, supply);
  }

  private boolean isSupply(int arc) {
    return arc >= form.columns && form.bounds.isFixed(arc);
  }

  /** Returns the parts of a form's network that meet only at the root. */
  static List<Subnetwork> all(NetworkForm form, Workers workers) {
    var sets = new DisjointSets(form.nodes);
    for (int arc = 0; arc < form.columns; arc++) {
      if (form.tail[arc] != form.nodes && form.head[arc] != form.nodes) {
        sets.unite(form.tail[arc], form.head[arc]);
      }
    }
    Buckets nodes = Buckets.of(form.nodes, form.nodes, sets::find);
    Buckets arcs =
        Buckets.of(
            form.nodes,
            form.variables,
            arc -> {
              int end = Math.min(form.tail[arc], form.head[arc]);
              return end == form.nodes ? -1 : sets.find(end);
            });
    int[] place = new int[form.nodes];
    for (int i = 0; i < form.nodes; i++) {
      place[nodes.item(i)] = i - nodes.start(sets.find(nodes.item(i)));
    }
    int[] leaders = IntStream.range(0, form.nodes).filter(node -> nodes.size(node) > 0).toArray();
    Subnetwork[] parts = new Subnetwork[leaders.length];
    workers.run(
        parts.length,
        k ->
            parts[k] =
                new Subnetwork(form, nodes.members(leaders[k]), arcs.members(leaders[k]), place));
    return List.of(parts);
  }

  /** Takes costs, and writes flows, by the form's variables. */
  Status solve(double[] cost, double[] x, Runnable beforePivot) {
    Status status = flows.solve(Vectors.products(way, Vectors.select(cost, arcs)), beforePivot);
    for (int i = 0; i < arcs.length; i++) {
      x[arcs[i]] = form.bounds.clamp(arcs[i], way[i] * flows.flow[i]);
    }
    return status;
  }

  /** Writes its nodes' duals. */
  void duals(double[] y) {
    for (int node = 0; node < nodes.length; node++) {
      y[nodes[node]] = flows.potential[node] - flows.potential[nodes.length];
    }
  }

  /** Returns the arcs of the tree, and then logicals for its artificial ones. */
  IntStream tree() {
    return IntStream.concat(
        IntStream.rangeClosed(0, nodes.length)
            .map(flows::arcAbove)
            .filter(arc -> arc != Forest.NONE)
            .map(arc -> arcs[arc]),
        IntStream.range(0, nodes.length)
            .filter(node -> flows.arcAbove(node) == Forest.NONE)
            .map(node -> form.columns + nodes[node]));
  }
}
