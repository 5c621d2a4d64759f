package org.sluice.io.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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

  /** The arcs that have a capacity, but only the first of those that share one. */
  List<Integer> limitedArcs() {
    var seen = new BitSet();
    List<Integer> arcs = new ArrayList<>();
    for (int arc = 0; arc < loads.size(); arc++) {
      int joint = network.jointCapacityOf(arc);
      if (Double.isFinite(loads.get(arc).capacity())
          && (joint == Network.NONE || !seen.get(joint))) {
        arcs.add(arc);
      }
      if (joint != Network.NONE) {
        seen.set(joint);
      }
    }
    return arcs;
  }

  boolean isOnMap(int arc) {
    return places != null && places.has(network.tail(arc)) && places.has(network.head(arc));
  }
}
