package org.sluice.flow;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.sluice.flow.presolve.FlowPoint;

/**
 * Why a {@link FlowProblem} is infeasible.
 *
 * <p>If a {@link #commodity} is named, it can't be routed even alone: some of its nodes hold {@link
 * #shortfall} more supply, or more demand, than its bounds on the {@link #arcs} around them let
 * through. With no arcs, they are cut off, or the supplies don't sum to zero. Otherwise the
 * commodities don't fit together: the joint capacities must grow by at least the shortfall in all,
 * and those of the listed arcs are the ones that hold them back.
 */
public final class Bottleneck {
  private final OptionalInt commodity;
  private final List<Integer> arcs;
  private final double shortfall;

  private Bottleneck(OptionalInt commodity, List<Integer> arcs, double shortfall) {
    this.commodity = commodity;
    this.arcs = List.copyOf(arcs);
    this.shortfall = shortfall;
  }

  /** Reads the bottleneck off a certificate: the priced arcs, or else those that cross its cut. */
  static Bottleneck of(FlowProblem problem, FlowPoint ray) {
    var arcs = new BitSet();
    for (int arc = 0; arc < problem.arcs(); arc++) {
      int joint = problem.jointCapacityOf(arc);
      arcs.set(arc, joint != FlowProblem.NONE && ray.prices[joint] > 0);
    }
    OptionalInt commodity = arcs.isEmpty() ? commodityOfCut(problem, ray) : OptionalInt.empty();
    if (commodity.isPresent()) {
      int k = commodity.getAsInt();
      for (int v = problem.firstVariable(k); v < problem.firstVariable(k + 1); v++) {
        double drop =
            ray.potentials[problem.tailBalance(v)] - ray.potentials[problem.headBalance(v)];
        arcs.set(problem.arcOf(v), drop > 0 || (drop < 0 && problem.lowerBound(v) != 0));
      }
    }
    double shortfall = FlowCheck.provenShortfall(problem, ray.prices, ray.potentials);
    return new Bottleneck(commodity, arcs.stream().boxed().toList(), shortfall);
  }

  private static OptionalInt commodityOfCut(FlowProblem problem, FlowPoint ray) {
    for (int k = 0; k < problem.commodities(); k++) {
      for (int b = problem.firstBalance(k); b < problem.firstBalance(k + 1); b++) {
        if (ray.potentials[b] != 0) {
          return OptionalInt.of(k);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Returns the commodity that can't be routed even alone, if there is one. */
  public OptionalInt commodity() {
    return commodity;
  }

  /** Returns the arcs that form the bottleneck, in order. */
  public List<Integer> arcs() {
    return arcs;
  }

  /** Returns how much capacity is missing, as {@link FlowCheck#provenShortfall} found it. */
  public double shortfall() {
    return shortfall;
  }

  @Override
  public String toString() {
    return "Bottleneck[commodity="
        + commodity
        + ", arcs="
        + arcs
        + ", shortfall="
        + shortfall
        + "]";
  }
}
