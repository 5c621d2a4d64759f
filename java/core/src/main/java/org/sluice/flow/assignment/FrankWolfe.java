package org.sluice.flow.assignment;

import org.sluice.kernel.Kernels;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.Survey;
import org.sluice.kernel.paths.Trips;

/**
 * The Frank-Wolfe method: move toward a <i>target</i> as far as pays. The plain target is all
 * demand on its shortest paths. The biconjugate one mixes in the last two targets, so that the
 * direction is conjugate to the last two under the current Hessian.
 */
public final class FrankWolfe extends Loadings {
  /** The line search ends when this share of the slope is left. */
  private static final double EXACT = 1e-6;

  /** The new shortest paths keep at least this share of a target, or the method could jam. */
  private static final double LEAST_NEW_SHARE = 1e-4;

  private final int memory;

  private Mix lastTarget;
  private Mix targetBefore;
  private int remembered;
  private double lastStep;

  private FrankWolfe(Trips trips, LoadedPaths start, Kernels kernels, Runnable poll, int memory) {
    super(trips, start, kernels, poll);
    this.memory = memory;
    lastTarget = targetBefore = shortest;
  }

  public static Method plain(Trips trips, LoadedPaths start, Kernels kernels, Runnable poll) {
    return new FrankWolfe(trips, start, kernels, poll, 0);
  }

  public static Method biconjugate(Trips trips, LoadedPaths start, Kernels kernels, Runnable poll) {
    return new FrankWolfe(trips, start, kernels, poll, 2);
  }

  @Override
  public void improve(Links links, Survey survey) {
    Mix target = conjugateTarget(links.curvature);
    double slope = current.slopeToward(target, links.gradient);
    if (!(slope < 0)) {
      target = shortest;
      slope = -survey.excess();
      remembered = 0;
    }
    double[] change = target.minus(current);
    lastStep = links.bestStep(change, slope, EXACT);
    links.move(change, lastStep);
    current = current.combine(1 - lastStep, target, lastStep);
    targetBefore = lastTarget;
    lastTarget = target;
    remembered = lastStep < 1 ? Math.min(memory, remembered + 1) : 0;
  }

  /**
   * The target is {@code shortest + nu lastTarget + mu targetBefore}, scaled back to the demand.
   */
  private Mix conjugateTarget(double[] curvature) {
    if (remembered == 0) {
      return shortest;
    }
    double[] plain = shortest.minus(current);
    double[] last = lastTarget.minus(current);
    double mu = 0;
    if (remembered > 1) {
      double[] before = lastTarget.combine(lastStep, targetBefore, 1 - lastStep).minus(current);
      mu = weight(before, plain, targetBefore.minus(lastTarget), curvature, 0);
    }
    double nu = weight(last, plain, last, curvature, mu * lastStep / (1 - lastStep));
    double share = 1 / (1 + mu + nu);
    return shortest.combine(share, lastTarget, nu * share).combine(1, targetBefore, mu * share);
  }

  /** Returns {@code offset - old'H plain / old'H along}, held to what a mix allows. */
  private static double weight(
      double[] old, double[] plain, double[] along, double[] curvature, double offset) {
    double above = 0;
    double below = 0;
    for (int arc = 0; arc < old.length; arc++) {
      above += old[arc] * curvature[arc] * plain[arc];
      below += old[arc] * curvature[arc] * along[arc];
    }
    double weight = offset - above / below;
    return weight > 0 && weight * LEAST_NEW_SHARE < 1 ? weight : 0;
  }
}
