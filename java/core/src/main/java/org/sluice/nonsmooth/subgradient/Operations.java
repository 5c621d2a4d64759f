package org.sluice.nonsmooth.subgradient;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.prox.ConvexSet;

/** The operations that know of sets. */
final class Operations {
  private Operations() {}

  static Operation of(Operation step, Function<double[], OptionalDouble> violation) {
    return new Operation() {
      @Override
      public void apply(int component, double[] point, double size) {
        step.apply(component, point, size);
      }

      @Override
      public OptionalDouble violation(double[] point) {
        return violation.apply(point);
      }
    };
  }

  /**
   * Takes which set is next, counting round, and the share of the way to go, by the step's size and
   * the distance.
   */
  static Operation toward(
      List<? extends ConvexSet> given,
      ToIntBiFunction<Integer, double[]> choice,
      DoubleBinaryOperator share) {
    List<ConvexSet> sets = List.copyOf(given);
    Sizes.requireBetween("the number of sets", sets.size(), 1, Integer.MAX_VALUE);
    return of(
        (component, point, size) -> {
          double[] way = point.clone();
          sets.get(choice.applyAsInt(component, point) % sets.size()).project(way);
          Vectors.add(way, -1, point);
          Vectors.add(point, share.applyAsDouble(size, Vectors.norm(way)), way);
        },
        point -> sets.stream().mapToDouble(set -> set.distance(point)).max());
  }
}
