package org.sluice.kernel.reference.traffic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluice.internal.Sum;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.NewtonRule;
import org.sluice.kernel.paths.PathFlows;
import org.sluice.kernel.paths.ShortestPaths;
import org.sluice.kernel.paths.Survey;
import org.sluice.kernel.paths.Trips;
import org.sluice.kernel.reference.TwoMetricProjection;

/** Path flows as the paper has them: each pair has its own paths, and shares nothing. */
public final class ReferencePathFlows implements PathFlows {
  /** A path must be shorter by more than rounding, or most searches would find a known one. */
  private static final double BELOW_KNOWN = 1 - 1e-15;

  private final Trips trips;
  private final ShortestPaths trees;
  private final Cancellation cancellation;

  /** By pair: the length of its shortest path at the last survey, and what that search found. */
  private final double[] known;

  private final int[] @Nullable [] found;
  private final double[] distance;
  private PathSet paths;

  /** By column, like the next two. */
  private double[] lengths = {};

  private double[] surveyed = {};
  private double[] proposal = {};
  private boolean canExtend;
  private @Nullable TwoMetricProjection projection;

  /** Takes charge of the {@code trees}, which are those of the trips' graph. */
  public ReferencePathFlows(
      Trips trips, LoadedPaths start, ShortestPaths trees, Cancellation cancellation) {
    trips.checkStart(start);
    this.trips = trips;
    this.trees = trees;
    this.cancellation = cancellation;
    known = new double[trips.graph.pairs()];
    distance = new double[known.length];
    found = new int[known.length][];
    var builder = new PathSet.Builder(trips);
    for (int pair = 0, path = 0; pair < known.length; pair++) {
      cancellation.poll();
      for (; path < start.size() && start.pair[path] == pair; path++) {
        builder.add(start.arcsOf(path), start.flow[path]);
      }
      builder.finishPair();
    }
    paths = builder.build();
    rememberFlows();
  }

  private void rememberFlows() {
    surveyed = paths.flow.clone();
    proposal = new double[surveyed.length];
  }

  @Override
  public void load(double[] flow) {
    Vectors.requireLength("flow", flow, trips.graph.arcs());
    var sums = new Sum.Array(flow.length);
    for (int column = 0; column < paths.flow.length; column++) {
      cancellation.poll();
      for (int arc : paths.arcs(column)) {
        sums.add(arc, paths.flow[column]);
      }
    }
    Arrays.setAll(flow, sums::value);
  }

  @Override
  public Survey survey(double[] length) {
    double excess = excess(length);
    for (int pair = 0; pair < known.length; pair++) {
      cancellation.poll();
      known[pair] = knownLength(pair, length);
      distance[pair] = BELOW_KNOWN * known[pair];
      found[pair] = null;
    }
    trips.searchByTariff(length, distance, (own, cutoffs) -> keep(trees.search(own, cutoffs)));
    var shortest = new Sum();
    for (int pair = 0; pair < known.length; pair++) {
      distance[pair] = found[pair] == null ? known[pair] : distance[pair];
      shortest.addProduct(trips.demand[pair], distance[pair]);
      if (Double.isFinite(known[pair])) {
        excess += trips.demand[pair] * (known[pair] - distance[pair]);
      }
    }
    rememberFlows();
    canExtend = true;
    return new Survey(shortest.value(), excess);
  }

  private double knownLength(int pair, double[] length) {
    if (paths.start[pair] == paths.start[pair + 1]) {
      return trips.demand[pair] > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    int[] arcs = paths.arcs(shortestOf(pair));
    return Vectors.sumAt(length, arcs) + Vectors.sumAt(trips.fixedCost[trips.tariff[pair]], arcs);
  }

  private void keep(ShortestPaths.Found search) {
    for (int i = 0; i < search.pair.length; i++) {
      found[search.pair[i]] = Arrays.copyOfRange(search.arcs, search.start[i], search.start[i + 1]);
    }
  }

  private int shortestOf(int pair) {
    int shortest = paths.start[pair];
    for (int column = shortest + 1; column < paths.start[pair + 1]; column++) {
      shortest = lengths[column] < lengths[shortest] ? column : shortest;
    }
    return shortest;
  }

  @Override
  public void extend(double leastSaving) {
    if (!canExtend) {
      throw new IllegalStateException("extend must follow a survey");
    }
    canExtend = false;
    var builder = new PathSet.Builder(trips);
    for (int pair = 0; pair < known.length; pair++) {
      cancellation.poll();
      boolean isFirst = Double.isInfinite(known[pair]);
      boolean pays = isFirst || known[pair] - distance[pair] > leastSaving * known[pair];
      int[] offer = pays ? found[pair] : null;
      int shortest = shortestOf(pair);
      for (int column = paths.start[pair]; column < paths.start[pair + 1]; column++) {
        if (paths.flow[column] > 0 || (offer == null && column == shortest)) {
          builder.add(paths.arcs(column), paths.flow[column]);
        }
      }
      if (offer != null) {
        builder.add(offer, isFirst ? 1 : 0);
      }
      builder.finishPair();
    }
    paths = builder.build();
    rememberFlows();
  }

  @Override
  public double excess(double[] length) {
    measure(length);
    double excess = 0;
    for (int pair = 0; pair < known.length; pair++) {
      int shortest = shortestOf(pair);
      for (int column = paths.start[pair]; column < paths.start[pair + 1]; column++) {
        excess += paths.flow[column] * (lengths[column] - lengths[shortest]);
      }
    }
    return excess;
  }

  private void measure(double[] length) {
    trips.checkByArc("length", length);
    cancellation.poll();
    canExtend = false;
    projection = null;
    lengths = new double[paths.flow.length];
    Arrays.setAll(lengths, column -> paths.length(column, length));
  }

  @Override
  public double proposeSweep(double[] gradient, double[] curvature, double[] change) {
    trips.checkByArc("curvature", curvature);
    measure(gradient);
    proposal = new QuadraticModel(paths, curvature, cancellation).sweep(gradient);
    return assess(change);
  }

  @Override
  public int aim(double[] gradient, double[] curvature, NewtonRule rule) {
    trips.checkByArc("curvature", curvature);
    measure(gradient);
    var model = new QuadraticModel(paths, curvature.clone(), cancellation);
    projection = new TwoMetricProjection(paths.start, true, paths.flow, lengths, model, rule);
    return projection.aim();
  }

  private TwoMetricProjection aimed() {
    if (projection == null) {
      throw new IllegalStateException("a step must follow aim");
    }
    return projection;
  }

  @Override
  public int refine() {
    return aimed().refine();
  }

  @Override
  public double proposeStep(double step, double[] change) {
    Sizes.requireShare("step", step);
    aimed().project(step, proposal);
    return assess(change);
  }

  private double assess(double[] change) {
    Vectors.requireLength("change", change, trips.graph.arcs());
    paths.scatter(proposal, change);
    double slope = 0;
    for (int column = 0; column < proposal.length; column++) {
      slope += proposal[column] * lengths[column];
    }
    return slope;
  }

  @Override
  public void accept(double share) {
    Sizes.requireShare("share", share);
    Arrays.setAll(paths.flow, j -> Math.max(0, paths.flow[j] + share * proposal[j]));
    Arrays.fill(proposal, 0);
    canExtend = false;
    projection = null;
  }

  @Override
  public LoadedPaths surveyed() {
    var loaded = new LoadedPaths.Builder();
    for (int pair = 0; pair < known.length; pair++) {
      for (int column = paths.start[pair]; column < paths.start[pair + 1]; column++) {
        if (surveyed[column] > 0) {
          loaded.add(pair, surveyed[column], paths.arcs(column));
        }
      }
    }
    return loaded.build();
  }

  @Override
  public void close() {
    trees.close();
  }
}
