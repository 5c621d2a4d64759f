package org.sluice.kernel.bundle;

import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;

/** What may change from one solve of a {@link DirectionQp} to the next. */
public final class DirectionTerms {
  /** By cut. */
  public final double[] offset;

  /** By simplex. */
  public final double[] total;

  public final double weight;

  /** The box, whose sides may be infinite. */
  public final double[] lower;

  public final double[] upper;

  /** Shares the arrays. */
  public DirectionTerms(
      double[] offset, double[] total, double weight, double[] lower, double[] upper) {
    this.offset = offset;
    this.total = total;
    this.weight = weight;
    this.lower = lower;
    this.upper = upper;
  }

  /** Checks the arguments of a solve, for a program of these sizes. */
  public void check(
      int dimension, int simplices, int cuts, double[] multiplier, double[] direction) {
    Vectors.requireFinite("offset", offset, cuts);
    Sizes.requireAmounts("total", total, simplices);
    Parameters.positive("weight", weight);
    Vectors.requireBox(lower, upper, dimension);
    Vectors.requireLength("multiplier", multiplier, cuts);
    Vectors.requireLength("direction", direction, dimension);
  }
}
