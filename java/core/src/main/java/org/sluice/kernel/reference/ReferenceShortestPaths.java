package org.sluice.kernel.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;
import org.sluice.internal.Workers;
import org.sluice.kernel.PairGraph;
import org.sluice.kernel.ShortestPaths;

/** One {@link Dijkstra} tree for each origin, grown until its pairs are settled or cut off. */
public final class ReferenceShortestPaths implements ShortestPaths {
  private final PairGraph graph;
  private final Workers workers;
  private final Runnable poll;
  private final Buckets pairsByOrigin;
  private final Dijkstra.Star star;
  private final List<Searcher> searchers = new ArrayList<>();

  /** Calls {@code poll} before each tree, which may throw to end the search. */
  public ReferenceShortestPaths(PairGraph graph, Workers workers, Runnable poll) {
    this.graph = graph;
    this.workers = workers;
    this.poll = poll;
    pairsByOrigin = Buckets.of(graph.nodes(), graph.origin);
    star = new Dijkstra.Star(graph);
    while (searchers.size() < Math.min(workers.threads(), graph.pairs())) {
      searchers.add(new Searcher());
    }
  }

  @Override
  public void measure(double[] length, double[] distance) {
    growTrees(length, distance, null);
  }

  @Override
  public Found search(double[] length, double[] distance) {
    int[][] paths = new int[graph.pairs()][];
    growTrees(length, distance, paths);
    var pairs = new IntList();
    var starts = new IntList();
    var arcs = new IntList();
    for (int pair = 0; pair < paths.length; pair++) {
      if (paths[pair] != null) {
        pairs.add(pair);
        starts.add(arcs.size());
        arcs.addAll(paths[pair]);
      }
    }
    starts.add(arcs.size());
    return new Found(pairs.toArray(), starts.toArray(), arcs.toArray());
  }

  private void growTrees(double[] length, double[] distance, int @Nullable [][] paths) {
    graph.checkSearch(length, distance);
    star.setLengths(length);
    var next = new AtomicInteger();
    workers.forEach(
        searchers,
        searcher -> {
          for (int origin; (origin = next.getAndIncrement()) < graph.nodes(); ) {
            if (pairsByOrigin.size(origin) > 0) {
              poll.run();
              searcher.grow(origin, distance);
              searcher.collect(origin, distance, paths);
            }
          }
        });
  }

  @Override
  public void close() {
    // Everything here belongs to the garbage collector.
  }

  private final class Searcher {
    private final Dijkstra tree = new Dijkstra(star);
    private final boolean[] wanted = new boolean[graph.nodes()];
    private final IntList path = new IntList();

    void grow(int origin, double[] cutoff) {
      int missing = 0;
      double radius = 0;
      for (int i = pairsByOrigin.start(origin); i < pairsByOrigin.end(origin); i++) {
        int pair = pairsByOrigin.item(i);
        if (cutoff[pair] > 0) {
          missing += wanted[graph.destination[pair]] ? 0 : 1;
          wanted[graph.destination[pair]] = true;
          radius = Math.max(radius, cutoff[pair]);
        }
      }
      tree.start(origin);
      while (missing > 0) {
        int node = tree.settleNext();
        if (node == Dijkstra.NONE || tree.distance(node) >= radius) {
          return;
        }
        missing -= wanted[node] ? 1 : 0;
      }
    }

    /** A destination that was reached but not settled lies beyond every cutoff. */
    void collect(int origin, double[] distance, int @Nullable [][] paths) {
      for (int i = pairsByOrigin.start(origin); i < pairsByOrigin.end(origin); i++) {
        int pair = pairsByOrigin.item(i);
        int destination = graph.destination[pair];
        wanted[destination] = false;
        if (tree.distance(destination) < distance[pair]) {
          distance[pair] = tree.distance(destination);
          if (paths != null) {
            path.clear();
            tree.appendPath(destination, path);
            paths[pair] = path.toArray();
          }
        }
      }
    }
  }
}
