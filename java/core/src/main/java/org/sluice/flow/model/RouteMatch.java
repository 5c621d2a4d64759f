package org.sluice.flow.model;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.sluice.flow.Network;
import org.sluice.flow.PairNetwork;
import org.sluice.internal.Buckets;

/** Finds the routes of an earlier network again, and the commodities that could take them. */
public final class RouteMatch {
  private final PairNetwork network;
  private final int[] arcOf;
  private final Buckets byOrigin;

  /** By place in {@link #byOrigin}; each origin's commodities ascend by destination. */
  private final int[] commodityAt;

  /** By node: the last call of {@link #translate} that left it. */
  private final int[] leftIn;

  private int call;

  /** Takes what {@link ArcIdentity#find} returned. */
  public RouteMatch(PairNetwork network, int[] arcOf) {
    this.network = network;
    this.arcOf = arcOf;
    leftIn = new int[network.nodes()];
    int[] byDestination =
        Buckets.of(network.nodes(), network.commodities(), network::destination).items();
    byOrigin =
        Buckets.of(network.nodes(), byDestination.length, i -> network.origin(byDestination[i]));
    commodityAt = new int[byDestination.length];
    Arrays.setAll(commodityAt, place -> byDestination[byOrigin.item(place)]);
  }

  /**
   * Renumbers the arcs, and tells whether they are all open and still form a route with no node
   * twice.
   */
  public boolean translate(int[] arcs, IntPredicate isOpen) {
    call++;
    for (int position = 0; position < arcs.length; position++) {
      int arc = arcOf[arcs[position]];
      if (arc == Network.NONE || !isOpen.test(arc)) {
        return false;
      }
      int tail = network.tail(arc);
      if (position > 0
          && (tail != network.head(arcs[position - 1]) || !network.allowsThrough(tail))) {
        return false;
      }
      leftIn[tail] = call;
      if (leftIn[network.head(arc)] == call) {
        return false;
      }
      arcs[position] = arc;
    }
    return arcs.length > 0;
  }

  /** Visits the commodities that have the ends of a translated route. */
  public void forEachCommodity(int[] arcs, IntConsumer action) {
    int origin = network.tail(arcs[0]);
    int destination = network.head(arcs[arcs.length - 1]);
    int end = byOrigin.end(origin);
    for (int place = firstTo(destination, byOrigin.start(origin), end);
        place < end && network.destination(commodityAt[place]) == destination;
        place++) {
      action.accept(commodityAt[place]);
    }
  }

  /** Returns the first place in a range whose commodity goes to this destination or a later one. */
  private int firstTo(int destination, int from, int to) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (network.destination(commodityAt[middle]) < destination) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }
}
