package org.sluice.flow.assignment;

import java.util.Arrays;
import org.sluice.constrained.engine.Hull;
import org.sluice.internal.Sum;

/** Flows on the paths of a {@link PathCatalogue}, with the sums that are linear in them. */
final class Mix implements Hull.Point<Mix> {
  /** Paths past its end have no flow. */
  final double[] pathFlow;

  final double[] arcFlow;
  private final double fixedCost;

  Mix(double[] pathFlow, double[] arcFlow, double fixedCost) {
    this.pathFlow = pathFlow;
    this.arcFlow = arcFlow;
    this.fixedCost = fixedCost;
  }

  @Override
  public double[] vector() {
    return arcFlow;
  }

  @Override
  public double cost() {
    return fixedCost;
  }

  @Override
  public Mix combine(double ownShare, Mix other, double otherShare) {
    return new Mix(
        combine(ownShare, pathFlow, otherShare, other.pathFlow),
        combine(ownShare, arcFlow, otherShare, other.arcFlow),
        ownShare * fixedCost + otherShare * other.fixedCost);
  }

  private static double[] combine(double share, double[] own, double otherShare, double[] other) {
    double[] sum = Arrays.copyOf(own, Math.max(own.length, other.length));
    for (int i = 0; i < sum.length; i++) {
      sum[i] = share * sum[i] + (i < other.length ? otherShare * other[i] : 0);
    }
    return sum;
  }

  /** Returns the difference by arc. */
  double[] minus(Mix other) {
    return combine(1, arcFlow, -1, other.arcFlow);
  }

  /** Returns the objective's slope on the way from these flows to the others. */
  double slopeToward(Mix other, double[] gradient) {
    var slope = new Sum();
    slope.add(other.fixedCost - fixedCost);
    for (int arc = 0; arc < gradient.length; arc++) {
      slope.add(gradient[arc] * (other.arcFlow[arc] - arcFlow[arc]));
    }
    return slope.value();
  }
}
