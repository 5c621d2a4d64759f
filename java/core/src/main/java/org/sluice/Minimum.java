package org.sluice;

import org.sluice.internal.Measures;
import org.sluice.internal.Run;

/** The best point that a method found for a function. Immutable. */
public final class Minimum extends AbstractResult {
  private final Status status;
  private final double[] point;
  private final Measures measures;

  /** For Sluice's own methods: the last arguments' types are not exported. */
  public Minimum(Status status, double[] point, Measures measures, Run run) {
    super(run);
    this.status = status;
    this.point = point.clone();
    this.measures = measures;
  }

  /** Returns a copy of the point. */
  public double[] point() {
    return point.clone();
  }

  /** Returns at how many points the objective was evaluated. */
  public long evaluations() {
    return measures.evaluations();
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public double objective() {
    return measures.objective();
  }

  /** Returns a bound that holds if the function is convex, or NaN if the method has none. */
  @Override
  public double lowerBound() {
    return measures.lowerBound();
  }

  @Override
  public double infeasibility() {
    return measures.infeasibility();
  }

  /** Returns how far the point is from stationary, as the method that found it measures that. */
  @Override
  public double dualInfeasibility() {
    return measures.stationarity();
  }

  @Override
  public String toString() {
    return "Minimum[" + status + ", objective=" + objective() + "]";
  }
}
