package org.sluice.flow.assignment;

import org.sluice.internal.IntList;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.ShortestPaths;
import org.sluice.kernel.paths.Survey;
import org.sluice.kernel.paths.Trips;

/** What the methods share that mix loadings of all demand on shortest paths. */
abstract class Loadings implements Method {
  final Runnable poll;
  private final Trips trips;
  private final ShortestPaths kernel;
  private final PathCatalogue paths;
  Mix current;

  /** The loading that the last survey found. */
  Mix shortest;

  private Mix surveyed;

  Loadings(Trips trips, LoadedPaths start, Kernels kernels, Runnable poll) {
    this.trips = trips;
    this.poll = poll;
    paths = new PathCatalogue(trips);
    current = paths.mixOf(start);
    surveyed = shortest = paths.mixOf(LoadedPaths.none());
    kernel = kernels.shortestPaths(trips.graph);
  }

  @Override
  public void load(double[] flow) {
    System.arraycopy(current.arcFlow, 0, flow, 0, flow.length);
  }

  @Override
  public boolean begin(double[] length) {
    int known = paths.size();
    double[] distance = trips.openCutoffs();
    int[] pathOfPair = search(length, distance);
    Mix newcomers = paths.allOrNothing(pathOfPair, pair -> paths.firstOf(pair) >= known);
    current = current.combine(1, newcomers, 1);
    surveyed = current;
    return Double.isFinite(trips.paid(distance));
  }

  @Override
  public Survey survey(double[] length) {
    double[] distance = trips.openCutoffs();
    shortest = paths.allOrNothing(search(length, distance), pair -> true);
    surveyed = current;
    return new Survey(trips.paid(distance), Math.max(0, -current.slopeToward(shortest, length)));
  }

  /** Returns each pair's shortest path, by its number in the catalogue. */
  private int[] search(double[] length, double[] distance) {
    int[] pathOfPair = IntList.filled(distance.length, PathCatalogue.NONE);
    trips.searchByTariff(
        length,
        distance,
        (own, cutoffs) -> paths.enter(kernel.search(own, cutoffs), pathOfPair, poll));
    return pathOfPair;
  }

  @Override
  public LoadedPaths surveyed() {
    return paths.loaded(surveyed);
  }

  @Override
  public void close() {
    kernel.close();
  }
}
