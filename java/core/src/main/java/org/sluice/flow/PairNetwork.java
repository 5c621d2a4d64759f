package org.sluice.flow;

import org.sluice.flow.model.Pairs;
import org.sluice.flow.model.Topology;

/**
 * A network in which each commodity is a demand to be sent from one node to another. Immutable.
 *
 * <p>Only Sluice extends this class, which may gain methods.
 */
public abstract class PairNetwork extends Network {
  private final Pairs pairs;

  /**
   * For Sluice's own problems: the arguments' types are not exported.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc does hide a constructor.
  protected PairNetwork(Topology topology, Pairs pairs) {
    super(topology);
    this.pairs = pairs;
  }

  /** Tells whether a route may pass through a node. It may always start or end there. */
  public final boolean allowsThrough(int node) {
    return pairs.through[node];
  }

  /** Returns the node that a commodity leaves. */
  public final int origin(int commodity) {
    return pairs.origin[commodity];
  }

  /** Returns the node that a commodity must reach. */
  public final int destination(int commodity) {
    return pairs.destination[commodity];
  }

  /** Returns the amount of a commodity. */
  public final double demand(int commodity) {
    return pairs.demand[commodity];
  }
}
