package org.sluice.flow.assignment.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.assignment.Tariffs;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.internal.Sum;
import org.sluice.internal.Vectors;
import org.sluice.internal.Workers;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.Trips;
import org.sluice.kernel.reference.paths.ReferenceShortestPaths;

/** The work of the check. It finds its shortest paths afresh, in pure Java. */
public final class Proofs {
  private final TrafficProblem problem;
  private final Workers workers;
  private final Runnable poll;

  /** Calls {@code poll} often, which may throw to end the work. */
  public Proofs(TrafficProblem problem, Workers workers, Runnable poll) {
    this.problem = problem;
    this.workers = workers;
    this.poll = poll;
  }

  /** Answers one question on all processors. */
  public static <T> T quick(TrafficProblem problem, Function<Proofs, T> question) {
    try (var workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      return question.apply(new Proofs(problem, workers, () -> {}));
    }
  }

  /** Takes flows in vehicles, on paths whose indices are in range. */
  public Tally tally(LoadedPaths routes) {
    return new Tally(problem, routes, workers);
  }

  public Audit audit(Tally tally) {
    if (!Double.isFinite(tally.gradientCost)) {
      return new Audit(tally, Double.NaN);
    }
    Trips trips = Tariffs.trips(problem);
    return new Audit(tally, trips.paid(distances(trips, tally.gradient)));
  }

  public List<Integer> unconnected() {
    double[] distance = distances(Tariffs.freeTrips(problem), new double[problem.arcs()]);
    return withoutPath(distance).boxed().toList();
  }

  /** See {@link org.sluice.flow.traffic.TrafficCheck#provenBottleneck}. */
  public Optional<Bottleneck> bottleneck(double[] prices) {
    Vectors.requireLength("prices", prices, problem.arcs());
    var worth = new Sum();
    double highest = 0;
    for (int arc = 0; arc < prices.length; arc++) {
      if (prices[arc] != 0) {
        worth.addProduct(prices[arc], prices[arc] > 0 ? problem.linkCost(arc).limit() : Double.NaN);
        highest = Math.max(highest, prices[arc]);
      }
    }
    if (!Double.isFinite(worth.value())) {
      return Optional.empty();
    }
    Trips trips = Tariffs.freeTrips(problem);
    double[] distance = distances(trips, prices);
    OptionalInt cutOff = withoutPath(distance).findFirst();
    if (cutOff.isPresent()) {
      return Optional.of(new Bottleneck(cutOff, List.of(), problem.demand(cutOff.getAsInt())));
    }
    double shortfall = (trips.paid(distance) - worth.value()) / highest;
    if (!(shortfall >= 0)) {
      return Optional.empty();
    }
    var priced = IntStream.range(0, prices.length).filter(arc -> prices[arc] > 0).boxed().toList();
    return Optional.of(new Bottleneck(OptionalInt.empty(), priced, shortfall));
  }

  private static IntStream withoutPath(double[] distance) {
    return IntStream.range(0, distance.length).filter(k -> Double.isInfinite(distance[k]));
  }

  private double[] distances(Trips trips, double[] length) {
    double[] distance = trips.openCutoffs();
    try (var trees = new ReferenceShortestPaths(trips.graph, workers, poll)) {
      trips.searchByTariff(length, distance, trees::measure);
    }
    return distance;
  }
}
