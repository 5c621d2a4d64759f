package org.sluice.nonsmooth.subgradient;

import java.util.Arrays;
import java.util.function.Supplier;
import org.sluice.internal.SparseSum;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.engine.Recovery;
import org.sluice.nonsmooth.engine.Slate;

/**
 * The mean of the blocks' latest solutions, by step size, as a recovered point. It begins anew as
 * the iterations double, so that the early ones do not linger.
 */
final class Average {
  /** A payload is long, and the mean changes slowly. */
  private static final int OFFER_EVERY = 16;

  private final Recovery recovery;
  private final double[] slope;
  private final SparseSum payload = new SparseSum();
  private double cost;
  private double weight;
  private int count;

  Average(Recovery recovery, int dimension) {
    this.recovery = recovery;
    slope = new double[dimension];
  }

  void add(Move.Basis basis, double size, double bound) {
    if (Integer.bitCount(count++) == 1) {
      Arrays.fill(slope, 0);
      payload.clear();
      cost = 0;
      weight = 0;
    }
    basis.slope().addTo(slope, size);
    payload.add(size, basis.payload());
    cost += size * basis.payload().get(Slate.COST);
    weight += size;
    if (weight > 0 && count % OFFER_EVERY == 0) {
      recovery.offer(-cost / weight, Vectors.times(1 / weight, slope), bound, this::snapshot);
    }
  }

  private Supplier<SparseVector> snapshot() {
    SparseVector mean = SparseVector.ZERO.plus(1 / weight, payload.value());
    return () -> mean;
  }
}
