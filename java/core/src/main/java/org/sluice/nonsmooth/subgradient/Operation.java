package org.sluice.nonsmooth.subgradient;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.sluice.internal.Parameters;
import org.sluice.internal.SparseSum;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.Components;
import org.sluice.prox.ConvexSet;
import org.sluice.prox.Prox;

/** What an {@link IncrementalProximal} method does for one component of a sum. */
@FunctionalInterface
public interface Operation {
  /** Moves a point, in place, by a step of this size. */
  void apply(int component, double[] point, double size);

  /**
   * Returns how far a point is from the sets that the operation moves it toward, if there are any.
   */
  default OptionalDouble violation(double[] point) {
    return OptionalDouble.empty();
  }

  /** Returns the operation for one run. One that keeps a state returns a fresh copy. */
  default Operation start(long seed) {
    return this;
  }

  /**
   * Returns this operation and then another, such as a proximal step on one part of each component
   * and a subgradient step on the rest.
   */
  default Operation andThen(Operation next) {
    return new Operations.Both(this, requireNonNull(next, "next"));
  }

  /**
   * Returns the proximal step on each component's function. A function that all share must be
   * divided by their number, as in {@code component -> Prox.l1(weight / count)}, which is
   * incremental shrinkage.
   */
  static Operation proximal(IntFunction<? extends Prox> functions) {
    requireNonNull(functions, "functions");
    return (component, point, size) -> functions.apply(component).apply(point, size);
  }

  /** Returns the step against each component's subgradient. */
  static Operation subgradient(Components functions) {
    requireNonNull(functions, "functions");
    return (component, point, size) -> {
      var slope = new SparseSum();
      functions.prepare(point);
      functions.evaluate(component, point, slope::add);
      slope.addTo(point, -size);
    };
  }

  /**
   * Returns the projection on each of some sets in turn, one at each step. This is iterated
   * projection.
   */
  static Operation projection(List<? extends ConvexSet> sets) {
    return new Operations.Toward(sets, false, (size, distance) -> 1, 0);
  }

  /**
   * Returns the proximal step on a multiple of the distance from each set in turn. Where the sets
   * meet regularly, a finite one is exact.
   */
  static Operation distancePenalty(List<? extends ConvexSet> sets, double factor) {
    Parameters.positive("factor", factor);
    return new Operations.Toward(
        sets, false, (size, distance) -> Math.min(1, size * factor / distance), 0);
  }

  /**
   * Returns the move toward a set that is drawn at random, by a share of the way between 0 and 2.
   */
  static Operation randomProjection(List<? extends ConvexSet> sets, double share) {
    Parameters.between("share", share, 0, 2);
    return new Operations.Toward(sets, true, (size, distance) -> share, 0);
  }

  /** One block's part of the incremental augmented Lagrangian. */
  @FunctionalInterface
  interface Block {
    /**
     * Minimizes a block's cost plus {@code prices . r + penalty |r|^2 / 2}, where r is its use of
     * the linking rows less its share of their sides, and returns r.
     */
    double[] minimize(int block, double[] prices, double penalty);
  }

  /**
   * Returns the step that moves prices at once by each block's residual. It is the proximal step on
   * that block's part of the negated dual function.
   */
  static Operation multipliers(Block blocks) {
    requireNonNull(blocks, "blocks");
    return (block, prices, size) -> {
      double[] residual = blocks.minimize(block, prices.clone(), size);
      Vectors.requireFinite("a block's residual", residual, prices.length);
      Vectors.add(prices, size, residual);
    };
  }
}
