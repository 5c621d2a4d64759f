package org.sluice.constrained;

import java.util.List;
import org.sluice.AbstractResult;
import org.sluice.Minimum;
import org.sluice.Status;
import org.sluice.internal.Run;

/** The answer to a {@link ConstrainedProblem}. Immutable. */
public final class ConstrainedMinimum extends AbstractResult {
  private final Minimum minimum;
  private final List<double[]> multipliers;

  ConstrainedMinimum(Minimum minimum, List<double[]> multipliers) {
    super(
        new Run(
            minimum.method(),
            minimum.backend(),
            minimum.threads(),
            minimum.iterations(),
            minimum.elapsed()));
    this.minimum = minimum;
    this.multipliers = multipliers;
  }

  /** Returns a copy of the last point. */
  public double[] point() {
    return minimum.point();
  }

  /**
   * Returns a copy of a constraint's or term's multipliers: the rate at which the minimum rises as
   * a constant is added to each entry of its left side. An inequality's are never negative, and a
   * cone's negatives are in that cone.
   *
   * @param constraint its number, from 0 in the order in which the problem's were added
   */
  public double[] multipliers(int constraint) {
    return multipliers.get(constraint).clone();
  }

  @Override
  public Status status() {
    return minimum.status();
  }

  @Override
  public double objective() {
    return minimum.objective();
  }

  /** Returns a bound that holds if the problem is convex, or NaN if the method has none. */
  @Override
  public double lowerBound() {
    return minimum.lowerBound();
  }

  @Override
  public double infeasibility() {
    return minimum.infeasibility();
  }

  /** Returns how far the point is from stationary, as the method that found it measures that. */
  @Override
  public double dualInfeasibility() {
    return minimum.dualInfeasibility();
  }

  @Override
  public String toString() {
    return "ConstrainedMinimum[" + status() + ", objective=" + objective() + "]";
  }
}
