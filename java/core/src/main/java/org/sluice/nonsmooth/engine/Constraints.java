package org.sluice.nonsmooth.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.internal.SparseVector;

/**
 * Evaluates the constraints as one function: the greatest inequality, or magnitude of an equality.
 */
public final class Constraints {
  private final List<Model.Constraint> constraints;
  private final Slate slate;
  private long evaluations;

  public Constraints(List<Model.Constraint> constraints, int dimension) {
    this.constraints = constraints;
    slate = new Slate(dimension);
  }

  /** Returns a sample of one part, or null if there are no constraints. */
  public @Nullable Sample evaluate(double[] point) {
    evaluations++;
    Sample worst = null;
    for (int i = 0; i < constraints.size(); i++) {
      Model.Constraint constraint = constraints.get(i);
      double value;
      try {
        value = Fault.requireValue(slate.evaluate(constraint.function(), point));
      } catch (RuntimeException thrown) {
        throw Fault.of(thrown, "constraint " + i, evaluations, point);
      }
      double sign = constraint.isEquality() && value < 0 ? -1 : 1;
      if (worst == null || sign * value > worst.value) {
        worst = new Sample("a constraint", evaluations, point, 1);
        worst.value = sign * value;
        worst.set(0, worst.value, slate);
        worst.slopes[0] = SparseVector.ZERO.plus(sign, worst.slopes[0]);
      }
      slate.slope.clear();
    }
    return worst;
  }
}
