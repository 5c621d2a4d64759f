package org.sluice.composite.linearized;

import org.sluice.internal.Vectors;
import org.sluice.prox.ConvexSet;
import org.sluice.prox.Prox;

/** One of the two functions, by its subproblem. */
@FunctionalInterface
public interface Side {
  /**
   * Returns the tangent at the z that minimizes the function plus {@code weight |z - centre|^2 /
   * 2}.
   */
  Tangent near(double[] centre, double weight);

  static Side of(Prox function) {
    return (centre, weight) -> {
      double[] z = centre.clone();
      function.apply(z, 1 / weight);
      double value = function instanceof ConvexSet ? 0 : function.value(z);
      return new Tangent(z, value, Vectors.times(weight, Vectors.plus(centre, -1, z)));
    };
  }

  /** By Moreau's identity. The slope is the function's own point, and gives the value exactly. */
  static Side ofConjugate(Prox function) {
    Side own = of(function);
    return (centre, weight) -> {
      Tangent dual = own.near(Vectors.times(weight, centre), 1 / weight);
      double value = Vectors.dot(dual.point, dual.slope) - dual.value;
      return new Tangent(/* point= */ dual.slope, value, /* slope= */ dual.point);
    };
  }
}
