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
 * listed arcs are the ones that hold them back.
 *
 * @param commodity the commodity that can't be routed even alone, if there is one
 * @param arcs the arcs that form the bottleneck, in order
 * @param shortfall how much capacity is missing, as the problem's check proved it
 */
public record Bottleneck(OptionalInt commodity, List<Integer> arcs, double shortfall) {
  /** Copies the list. */
  public Bottleneck {
    arcs = List.copyOf(arcs);
  }
}
