package org.sluice.internal;

import org.sluice.AbstractResult;
import org.sluice.Minimum;
import org.sluice.Status;

/** The {@link Minimum} that all methods return. */
public final class MeasuredMinimum extends AbstractResult implements Minimum {
  private final Status status;
  private final double[] point;
  private final Measures measures;

  public MeasuredMinimum(Status status, double[] point, Measures measures, Run run) {
    super(run);
    this.status = status;
    this.point = point.clone();
    this.measures = measures;
  }

  @Override
  public double[] point() {
    return point.clone();
  }

  @Override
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

  @Override
  public double lowerBound() {
    return measures.lowerBound();
  }

  @Override
  public double infeasibility() {
    return measures.infeasibility();
  }

  @Override
  public double dualInfeasibility() {
    return measures.stationarity();
  }

  @Override
  public String toString() {
    return "Minimum[" + status + ", objective=" + objective() + "]";
  }
}
