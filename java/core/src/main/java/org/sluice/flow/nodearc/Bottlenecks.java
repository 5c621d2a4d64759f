package org.sluice.flow.nodearc;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.FlowCheck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.presolve.FlowPoint;

/** Reads the bottleneck off a certificate of infeasibility. */
public final class Bottlenecks {
  private Bottlenecks() {}

  /** Returns the priced arcs, or else those that cross the certificate's cut. */
  public static Bottleneck of(FlowProblem problem, FlowPoint ray) {
    var arcs = new BitSet();
    for (int arc = 0; arc < problem.arcs(); arc++) {
      int joint = problem.jointCapacityOf(arc);
      arcs.set(arc, joint != FlowProblem.NONE && ray.prices[joint] > 0);
    }
    List<Integer> sides =
        IntStream.range(0, problem.sideConstraints())
            .filter(side -> ray.prices[problem.jointCapacities() + side] != 0)
            .boxed()
            .toList();
    OptionalInt commodity =
        arcs.isEmpty() && sides.isEmpty() ? commodityOfCut(problem, ray) : OptionalInt.empty();
    if (commodity.isPresent()) {
      int k = commodity.getAsInt();
      for (int v = problem.firstVariable(k); v < problem.firstVariable(k + 1); v++) {
        double drop =
            ray.potentials[problem.tailBalance(v)] - ray.potentials[problem.headBalance(v)];
        arcs.set(problem.arcOf(v), drop > 0 || (drop < 0 && problem.lower(v) != 0));
      }
    }
    double shortfall = FlowCheck.provenShortfall(problem, ray.prices, ray.potentials);
    return new Bottleneck(commodity, arcs.stream().boxed().toList(), sides, shortfall);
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
}
