package org.sluice.flow;

import java.util.List;
import java.util.OptionalInt;

/**
 * Why a problem is infeasible.
 *
 * <p>If a commodity is named, it can't be routed even alone: some of its nodes hold the shortfall
 * more supply, or more demand, than its bounds on the arcs around them let through. With no arcs,
 * they are cut off, or the supplies don't sum to zero. Otherwise the commodities don't fit
 * together: the joint capacities must grow by at least the shortfall in all, and those of the
 * listed arcs are the ones that hold them back. If side constraints are listed, they take part: the
 * shortfall is then that of a weighted sum of them and the capacities, with no weight above 1.
 *
 * @param commodity the commodity that can't be routed even alone, if there is one
 * @param arcs the arcs that form the bottleneck, in order
 * @param sideConstraints those that take part, in order
 * @param shortfall how much capacity is missing, as the problem's check proved it
 */
public record Bottleneck(
    OptionalInt commodity, List<Integer> arcs, List<Integer> sideConstraints, double shortfall) {
  /** Copies the lists. */
  public Bottleneck {
    arcs = List.copyOf(arcs);
    sideConstraints = List.copyOf(sideConstraints);
  }

  /** Makes one in which no side constraint takes part. */
  public Bottleneck(OptionalInt commodity, List<Integer> arcs, double shortfall) {
    this(commodity, arcs, List.of(), shortfall);
  }
}
