package org.sluice.nonsmooth.loop;

import java.util.ArrayList;
import java.util.List;
import org.sluice.internal.DoubleList;
import org.sluice.internal.SparseSum;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Sum;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.engine.Recovery;

/**
 * A weighted sum of cuts and rows. Where the rows hold, it is below that of the convex functions.
 */
public final class Minorant {

  private final Region region;
  private final double[] centre;
  private final double[] slope;
  private final Sum value = new Sum();
  private final DoubleList weights = new DoubleList();
  private final List<SparseVector> payloads = new ArrayList<>();
  private double largestSlope;
  private double weight;
  private double rounding;

  Minorant(Region region, double[] centre) {
    this.region = region;
    this.centre = centre;
    slope = new double[centre.length];
  }

  void add(Cut cut) {
    add(cut.multiplier, cut.value, cut.slope, cut.payload);
    rounding += Cut.ROUNDING * cut.multiplier * cut.magnitude;
  }

  void add(double factor, double itsValue, SparseVector itsSlope, SparseVector payload) {
    value.add(factor * itsValue);
    itsSlope.addTo(slope, factor);
    weight += factor;
    largestSlope = Math.max(largestSlope, factor * Vectors.largestMagnitude(itsSlope.value));
    if (payload.size() > 0) {
      weights.add(factor);
      payloads.add(payload);
    }
  }

  /** Returns its least value in the box, which is minus infinity if it has none. */
  public double least() {
    return region.least(value.value() - rounding, slope, centre, 0);
  }

  /** Of the constraints' cuts: tells whether it proves them violated throughout the box. */
  public boolean provesViolation(double allowed) {
    return region.least(value.value() - rounding, slope, centre, largestSlope) > weight * allowed;
  }

  /** Of a Lagrangian dual's cuts: offers their solutions as a recovered point. */
  public void offerTo(Recovery recovery, double bound) {
    recovery.offer(value.value() - Vectors.dot(slope, centre), slope, bound, () -> this::payload);
  }

  private SparseVector payload() {
    var sum = new SparseSum();
    for (int j = 0; j < payloads.size(); j++) {
      sum.add(weights.get(j), payloads.get(j));
    }
    return sum.take();
  }
}
