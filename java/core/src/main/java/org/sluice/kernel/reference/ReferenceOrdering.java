package org.sluice.kernel.reference;

import java.util.Arrays;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.Pattern;

/** Fill-reducing orderings in pure Java. */
public final class ReferenceOrdering {
  /**
   * Dissection takes about as long, per entry of the pattern and level of the recursion, as this
   * many flops of the reference factorization.
   */
  private static final double DISSECTION_FLOPS_PER_ENTRY = 200;

  /** The share of the work that dissection typically saves. */
  private static final double DISSECTION_SAVING = 0.4;

  private ReferenceOrdering() {}

  /** Returns the nodes in the order in which to eliminate them, for one factorization. */
  public static int[] order(Pattern pattern, Ordering ordering, Cancellation cancellation) {
    return order(pattern, ordering, 1, cancellation);
  }

  /**
   * Returns the nodes in the order in which to eliminate them.
   *
   * @param factorizations the work that will be done with the order, counted in factorizations; the
   *     more there is, the longer {@link Ordering#AUTOMATIC} searches
   */
  public static int[] order(
      Pattern pattern, Ordering ordering, double factorizations, Cancellation cancellation) {
    return switch (ordering) {
      case MINIMUM_DEGREE -> MinimumDegree.order(pattern, new int[pattern.order()], cancellation);
      case NESTED_DISSECTION -> NestedDissection.order(pattern, cancellation);
      case AUTOMATIC -> choose(pattern, factorizations, cancellation);
    };
  }

  /** Returns an order, or a greedy one with the border last if that takes less work. */
  static int[] orWithBorderLast(
      int[] order, Pattern pattern, int[] border, Cancellation cancellation) {
    int[] stage = new int[pattern.order()];
    Arrays.stream(border).forEach(node -> stage[node] = 1);
    int[] other = MinimumDegree.order(pattern, stage, cancellation);
    return flops(pattern, other, cancellation) < flops(pattern, order, cancellation)
        ? other
        : order;
  }

  private static int[] choose(Pattern pattern, double factorizations, Cancellation cancellation) {
    int[] greedy = order(pattern, Ordering.MINIMUM_DEGREE, cancellation);
    double greedyFlops = flops(pattern, greedy, cancellation);
    double levels = Math.log(pattern.order() + 1.0) / Math.log(2);
    double price = DISSECTION_FLOPS_PER_ENTRY * (2.0 * pattern.edges() + pattern.order()) * levels;
    if (DISSECTION_SAVING * greedyFlops * factorizations <= price) {
      return greedy;
    }
    int[] dissected = order(pattern, Ordering.NESTED_DISSECTION, cancellation);
    return flops(pattern, dissected, cancellation) < greedyFlops ? dissected : greedy;
  }

  private static double flops(Pattern pattern, int[] permutation, Cancellation cancellation) {
    double flops = 0;
    for (int below : new EliminationTree(pattern, permutation, cancellation).columnCounts()) {
      flops += (below + 1.0) * (below + 1.0);
    }
    return flops;
  }
}
