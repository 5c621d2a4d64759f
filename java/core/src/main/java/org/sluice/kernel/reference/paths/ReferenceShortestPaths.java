package org.sluice.kernel.reference.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;
import org.sluice.internal.Workers;
import org.sluice.kernel.paths.PairGraph;
import org.sluice.kernel.paths.ShortestPaths;

/**
 * One {@link Dijkstra} tree for each origin, grown until its pairs are settled or cut off. An
 * origin with a single pair gets a {@link MeetingSearch} instead.
 */
public final class ReferenceShortestPaths implements ShortestPaths {
  private final PairGraph graph;
  private final Workers workers;
  private final Runnable poll;
  private final Buckets pairsByOrigin;
  private final Dijkstra.Star forward;
  private final Dijkstra.Star backward;
  private final List<Searcher> searchers = new ArrayList<>();

  /** Calls {@code poll} before each origin, which may throw to end the search. */
  public ReferenceShortestPaths(PairGraph graph, Workers workers, Runnable poll) {
    this.graph = graph;
    this.workers = workers;
    this.poll = poll;
    pairsByOrigin = Buckets.of(graph.nodes(), graph.origin);
    boolean hasTrees = false;
    for (int origin = 0; origin < graph.nodes(); origin++) {
      hasTrees |= pairsByOrigin.size(origin) > 1;
    }
    forward = hasTrees ? new Dijkstra.Star(graph) : Dijkstra.Star.withoutDeadEnds(graph);
    backward = Dijkstra.Star.reversed(graph);
    while (searchers.size() < Math.min(workers.threads(), graph.pairs())) {
      searchers.add(new Searcher());
    }
  }

  @Override
  public void measure(double[] length, double[] distance) {
    searchAll(length, distance, null);
  }

  @Override
  public Found search(double[] length, double[] distance) {
    int[][] paths = new int[graph.pairs()][];
    searchAll(length, distance, paths);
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

  private void searchAll(double[] length, double[] distance, int @Nullable [][] paths) {
    graph.checkSearch(length, distance);
    forward.setLengths(length);
    backward.setLengths(length);
    var next = new AtomicInteger();
    workers.forEach(
        searchers,
        searcher -> {
          for (int origin; (origin = next.getAndIncrement()) < graph.nodes(); ) {
            if (pairsByOrigin.size(origin) > 1) {
              searcher.growTree(origin, distance, paths);
            } else if (pairsByOrigin.size(origin) == 1) {
              searcher.meet(pairsByOrigin.item(pairsByOrigin.start(origin)), distance, paths);
            }
          }
        });
  }

  @Override
  public void close() {
    // Everything here belongs to the garbage collector.
  }

  private final class Searcher {
    private final Dijkstra tree = new Dijkstra(forward);
    private final MeetingSearch ends =
        new MeetingSearch(graph.through, tree, new Dijkstra(backward));
    private final IntList path = new IntList();

    /** A pair is done once the radius passes its distance so far, or its cutoff. */
    void growTree(int origin, double[] distance, int @Nullable [][] paths) {
      poll.run();
      tree.start(origin);
      for (int i = pairsByOrigin.start(origin); i < pairsByOrigin.end(origin); i++) {
        int pair = pairsByOrigin.item(i);
        int destination = graph.destination[pair];
        while (tree.radius() < distance[pair] && tree.radius() < tree.distance(destination)) {
          tree.settleNext();
        }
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

    void meet(int pair, double[] distance, int @Nullable [][] paths) {
      poll.run();
      double cutoff = distance[pair];
      distance[pair] = ends.distance(graph.origin[pair], graph.destination[pair], cutoff);
      if (distance[pair] < cutoff && paths != null) {
        path.clear();
        ends.appendPath(path);
        paths[pair] = path.toArray();
      }
    }
  }
}
