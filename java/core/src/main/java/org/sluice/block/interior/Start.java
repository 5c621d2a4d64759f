package org.sluice.block.interior;

import org.sluice.kernel.interior.BoundPairs;

/** A point strictly inside its bounds, from which the iterates set out. They take it over. */
final class Start {
  final double[] x;
  final double[] y;
  final BoundPairs lower;
  final BoundPairs upper;

  /** Starts at zero, with no bounds. */
  Start(Program program) {
    x = new double[program.variables()];
    y = new double[program.rows()];
    lower = new BoundPairs(x.length);
    upper = new BoundPairs(x.length);
  }

  int countBounds() {
    int count = 0;
    for (int j = 0; j < x.length; j++) {
      count += (lower.dual[j] > 0 ? 1 : 0) + (upper.dual[j] > 0 ? 1 : 0);
    }
    return count;
  }
}
