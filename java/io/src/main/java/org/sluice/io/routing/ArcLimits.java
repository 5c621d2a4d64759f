package org.sluice.io.routing;

import org.sluice.flow.Network;
import org.sluice.internal.Buckets;

/** A network's joint capacities as the formats see them: arc by arc. */
final class ArcLimits {
  private final Network network;
  private final Buckets arcsByCapacity;

  ArcLimits(Network network) {
    this.network = network;
    arcsByCapacity =
        Buckets.of(network.jointCapacities(), network.arcs(), network::jointCapacityOf);
  }

  /** The limit on an arc, which is infinite if there is none. */
  double capacity(int arc) {
    int joint = network.jointCapacityOf(arc);
    return joint == Network.NONE ? Double.POSITIVE_INFINITY : network.capacity(joint);
  }

  /** How many arcs an arc's limit holds back, itself included; 1 if it has no limit. */
  int sharers(int arc) {
    return Double.isFinite(capacity(arc)) ? arcsByCapacity.size(network.jointCapacityOf(arc)) : 1;
  }

  /** The first of the arcs under an arc's limit. */
  int firstSharer(int arc) {
    return sharers(arc) == 1
        ? arc
        : arcsByCapacity.item(arcsByCapacity.start(network.jointCapacityOf(arc)));
  }
}
