package org.sluice.io.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.Network;
import org.sluice.io.map.Coordinates;
import org.sluice.io.result.ArcLoad;
import org.sluice.io.result.NetworkTabulation.Saving;

/**
 * An answer on a network, as a report shows it.
 *
 * @param loads by arc
 * @param bottleneck the arcs that make the problem infeasible, if it is
 */
public record NetworkView(
    Network network,
    List<ArcLoad> loads,
    Saving saving,
    List<Integer> bottleneck,
    @Nullable Coordinates places) {

  /** The arcs that have a capacity, {@link #onceEach}. */
  List<Integer> limitedArcs() {
    return onceEach(
        IntStream.range(0, loads.size())
            .filter(arc -> Double.isFinite(loads.get(arc).capacity()))
            .boxed()
            .toList());
  }

  /** Some arcs, with only the first of those that share a capacity. */
  List<Integer> onceEach(List<Integer> arcs) {
    Set<Integer> seen = new HashSet<>();
    List<Integer> kept = new ArrayList<>();
    for (int arc : arcs) {
      if (network.jointCapacityOf(arc) == Network.NONE || seen.add(network.jointCapacityOf(arc))) {
        kept.add(arc);
      }
    }
    return kept;
  }

  boolean isOnMap(int arc) {
    return places != null && places.has(network.tail(arc)) && places.has(network.head(arc));
  }
}
