package org.sluice.kernel.paths;

import org.sluice.kernel.Sizes;

/**
 * When the conjugate gradients of a projected Newton step stop, and how their matrix is damped.
 *
 * @param mostSteps at least 1
 * @param residualShare they stop once the scaled residual has shrunk to this share, below 1
 * @param stopsAtBound whether they stop once the step would take a variable below 0
 * @param damping 0 for Newton's own matrix; see {@link
 *     org.sluice.kernel.reference.TwoMetricProjection}
 */
public record NewtonRule(
    int mostSteps, double residualShare, boolean stopsAtBound, double damping) {
  public NewtonRule {
    Sizes.requireBetween("mostSteps", mostSteps, 1, Integer.MAX_VALUE);
    Sizes.requireAmounts("the rule", new double[] {residualShare, damping}, 2);
  }
}
