package org.sluice.flow.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.internal.Sum;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.ShortestPaths;
import org.sluice.kernel.paths.Trips;

/**
 * Every path that has been seen, each under a number that it keeps. It lets a method that works on
 * arc flows alone tell its routes.
 */
final class PathCatalogue {
  static final int NONE = -1;

  /** Paths between polls. */
  private static final int STRIDE = 4096;

  private final Trips trips;
  private final List<int[]> arcs = new ArrayList<>();
  private final IntList pairOf = new IntList();
  private final DoubleList fixedCost = new DoubleList();

  /** Each pair's paths form a list, oldest first. */
  private final int[] first;

  private final IntList next = new IntList();

  PathCatalogue(Trips trips) {
    this.trips = trips;
    first = IntList.filled(trips.graph.pairs(), NONE);
  }

  int size() {
    return arcs.size();
  }

  int firstOf(int pair) {
    return first[pair];
  }

  /** Enters the paths of a search, and notes their numbers by pair. */
  void enter(ShortestPaths.Found found, int[] pathOfPair, Runnable poll) {
    for (int i = 0; i < found.pair.length; i++) {
      if (i % STRIDE == 0) {
        poll.run();
      }
      pathOfPair[found.pair[i]] =
          enter(found.pair[i], found.arcs, found.start[i], found.start[i + 1]);
    }
  }

  private int enter(int pair, int[] source, int from, int to) {
    int last = NONE;
    for (int path = first[pair]; path != NONE; last = path, path = next.get(path)) {
      if (Arrays.equals(arcs.get(path), 0, arcs.get(path).length, source, from, to)) {
        return path;
      }
    }
    int added = size();
    if (last == NONE) {
      first[pair] = added;
    } else {
      next.set(last, added);
    }
    double cost = 0;
    for (int place = from; place < to; place++) {
      cost += trips.fixedCost[trips.tariff[pair]][source[place]];
    }
    arcs.add(Arrays.copyOfRange(source, from, to));
    pairOf.add(pair);
    fixedCost.add(cost);
    next.add(NONE);
    return added;
  }

  /** Enters some paths, and returns their flows. */
  Mix mixOf(LoadedPaths paths) {
    double[] flow = new double[size() + paths.size()];
    for (int i = 0; i < paths.size(); i++) {
      flow[enter(paths.pair[i], paths.arcs, paths.start[i], paths.start[i + 1])] += paths.flow[i];
    }
    return sum(Arrays.copyOf(flow, size()));
  }

  /** Puts the whole demand of each chosen pair on one path, if it has one. */
  Mix allOrNothing(int[] pathOfPair, IntPredicate chosen) {
    double[] flow = new double[size()];
    for (int pair = 0; pair < pathOfPair.length; pair++) {
      if (pathOfPair[pair] != NONE && chosen.test(pair)) {
        flow[pathOfPair[pair]] = trips.demand[pair];
      }
    }
    return sum(flow);
  }

  private Mix sum(double[] pathFlow) {
    double[] arcFlow = new double[trips.graph.arcs()];
    var cost = new Sum();
    for (int path = 0; path < pathFlow.length; path++) {
      double flow = pathFlow[path];
      if (flow > 0) {
        cost.add(flow * fixedCost.get(path));
        for (int arc : arcs.get(path)) {
          arcFlow[arc] += flow;
        }
      }
    }
    return new Mix(pathFlow, arcFlow, cost.value());
  }

  /** Returns the paths that have flow in a mix. A stopped run waits for this, so nothing grows. */
  LoadedPaths loaded(Mix mix) {
    int[] kept = IntStream.range(0, mix.pathFlow.length).filter(p -> mix.pathFlow[p] > 0).toArray();
    int[] start = new int[kept.length + 1];
    for (int i = 0; i < kept.length; i++) {
      start[i + 1] = start[i] + arcs.get(kept[i]).length;
      if (start[i + 1] < 0) {
        throw new OutOfMemoryError("the routes have more arcs than an array can hold");
      }
    }
    var loaded =
        new LoadedPaths(
            new int[kept.length], new double[kept.length], start, new int[start[kept.length]]);
    for (int i = 0; i < kept.length; i++) {
      loaded.pair[i] = pairOf.get(kept[i]);
      loaded.flow[i] = mix.pathFlow[kept[i]];
      System.arraycopy(arcs.get(kept[i]), 0, loaded.arcs, start[i], start[i + 1] - start[i]);
    }
    return loaded;
  }
}
