package org.sluice.kernel.reference;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sluice.internal.IntList;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.Pattern;

/**
 * Nested dissection with multilevel separators (Karypis and Kumar, "A fast and high quality
 * multilevel scheme for partitioning irregular graphs").
 *
 * <p>The separators only assign stages: the undivided parts go first, then the separators from the
 * deepest up. Minimum degree orders the nodes within each stage, and sees the later ones.
 */
final class NestedDissection {
  /** Up to this size minimum degree is as good as dissection, and far quicker. */
  private static final int LEAF_ORDER = 200;

  /** Small enough that trying several seeds costs little, large enough to keep the shape. */
  private static final int COARSEST_ORDER = 100;

  private static final int SEEDS = 4;

  /** Coarsening has stalled when a step keeps more than this share of the nodes. */
  private static final double STALLED_SHARE = 0.9;

  private static final int OUTSIDE = -1;

  private final Pattern pattern;
  private final Cancellation cancellation;
  private final SplittableRandom random = new SplittableRandom(0);

  /** For a node in a separator, its depth, from 1 at the top; 0 for the others. */
  private final int[] depth;

  /** A node's number in the part at hand. */
  private final int[] local;

  /** Connected parts that wait to be split. */
  private final Queue<int[]> parts = new ArrayDeque<>();

  /** Returns the nodes in elimination order. */
  static int[] order(Pattern pattern, Cancellation cancellation) {
    int[] stage = new NestedDissection(pattern, cancellation).stages();
    return MinimumDegree.order(pattern, stage, cancellation);
  }

  private NestedDissection(Pattern pattern, Cancellation cancellation) {
    this.pattern = pattern;
    this.cancellation = cancellation;
    depth = new int[pattern.order()];
    local = IntList.filled(pattern.order(), OUTSIDE);
  }

  private int[] stages() {
    int level = 1;
    Arrays.setAll(depth, node -> MinimumDegree.isDenseRow(pattern, node) ? 1 : 0);
    queueComponents(IntStream.range(0, pattern.order()).toArray());
    while (!parts.isEmpty()) {
      level++;
      for (int waiting = parts.size(); waiting > 0; waiting--) {
        split(parts.remove(), level);
      }
    }
    int deepest = level;
    return Arrays.stream(depth).map(own -> own == 0 ? 0 : 1 + deepest - own).toArray();
  }

  private void split(int[] part, int level) {
    WeightedGraph graph = subgraph(part);
    // Clusters blur the diagonal cuts that are best on regular meshes. A level set finds them, when
    // grown from the rim, where a breadth first order ends.
    Separator levelSet = Separator.grow(graph, part.length - 1).refine();
    Separator separator = better(separate(graph), levelSet);
    if (separator.isUseful()) {
      for (int node = 0; node < part.length; node++) {
        depth[part[node]] = separator.isInCut(node) ? level : 0;
      }
      queueComponents(part);
    }
  }

  private Separator separate(WeightedGraph graph) {
    cancellation.poll();
    if (graph.order() > COARSEST_ORDER) {
      int weightLimit = 2 * (graph.totalWeight / COARSEST_ORDER + 1);
      int[][] clusters = graph.matchHeavyEdges(weightLimit, random);
      if (clusters.length <= STALLED_SHARE * graph.order()) {
        return separate(graph.contract(clusters)).project(graph, clusters).refine();
      }
    }
    return random
        .ints(SEEDS, 0, graph.order())
        .mapToObj(seed -> Separator.grow(graph, seed).refine())
        .reduce(NestedDissection::better)
        .orElseThrow();
  }

  private static Separator better(Separator first, Separator second) {
    return first.cost() <= second.cost() ? first : second;
  }

  private WeightedGraph subgraph(int[] part) {
    for (int node = 0; node < part.length; node++) {
      local[part[node]] = node;
    }
    int[][] neighbours = new int[part.length][];
    for (int node = 0; node < part.length; node++) {
      NodeList inside = new NodeList();
      for (int neighbour : pattern.neighbours(part[node])) {
        if (local[neighbour] != OUTSIDE) {
          inside.add(local[neighbour]);
        }
      }
      neighbours[node] = inside.toArray();
    }
    for (int node : part) {
      local[node] = OUTSIDE;
    }
    return new WeightedGraph(neighbours);
  }

  /** Queues, in breadth first order, each large component that the separators leave of a part. */
  private void queueComponents(int[] part) {
    for (int node : part) {
      local[node] = depth[node] == 0 ? 0 : OUTSIDE;
    }
    for (int seed : part) {
      NodeList component = new NodeList();
      reach(seed, component);
      for (int next = 0; next < component.size(); next++) {
        for (int neighbour : pattern.neighbours(component.get(next))) {
          reach(neighbour, component);
        }
      }
      if (component.size() > LEAF_ORDER) {
        parts.add(component.toArray());
      }
    }
  }

  private void reach(int node, NodeList component) {
    if (local[node] != OUTSIDE) {
      local[node] = OUTSIDE;
      component.add(node);
    }
  }
}
