package org.sluice.kernel.reference;

import org.sluice.kernel.Cancellation;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.Pattern;

/** Fill-reducing orderings in pure Java. */
public final class ReferenceOrdering {
  private ReferenceOrdering() {}

  /** Returns the nodes in the order in which to eliminate them. */
  public static int[] order(Pattern pattern, Ordering ordering, Cancellation cancellation) {
    return MinimumDegree.order(pattern, new int[pattern.order()], cancellation);
  }
}
