package org.sluice.composite;

import org.sluice.AbstractResult;
import org.sluice.Status;
import org.sluice.internal.Run;

/** The best point that a method found for a function. Immutable. */
public final class Minimum extends AbstractResult {
  private final Status status;
  private final Sample sample;
  private final Simplices set;

  Minimum(Status status, Sample sample, Simplices set, Run run) {
    super(run);
    this.status = status;
    this.sample = sample;
    this.set = set;
  }

  /** Returns a copy of the point. */
  public double[] point() {
    return sample.point.clone();
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public double objective() {
    return sample.value;
  }

  /** Returns NaN: the function need not be convex, so nothing bounds it. */
  @Override
  public double lowerBound() {
    return Double.NaN;
  }

  @Override
  public double infeasibility() {
    return set.violation(sample.point);
  }

  /** Returns how far the point is from stationary, as the method that found it measures that. */
  @Override
  public double dualInfeasibility() {
    return set.stationarity(sample.point, sample.gradient);
  }

  @Override
  public String toString() {
    return "Minimum[" + status + ", objective=" + objective() + "]";
  }
}
