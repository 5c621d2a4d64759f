package org.sluice.flow.assignment;

import org.jspecify.annotations.Nullable;
import org.sluice.constrained.engine.Hull;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.Survey;
import org.sluice.kernel.paths.Trips;

/**
 * Restricted simplicial decomposition: the best mix of the last loadings of all demand on shortest
 * paths.
 */
public final class Simplicial extends Loadings {
  /** More make each iteration slower than they make it better. */
  private static final int MOST_LOADINGS = 100;

  /** The mix is found to this share of what the flows cost beyond shortest paths. */
  private static final double INEXACT = 0.1;

  private static final double EXACT = 1e-6;

  private @Nullable Hull<Mix> hull;

  public Simplicial(Trips trips, LoadedPaths start, Kernels kernels, Runnable poll) {
    super(trips, start, kernels, poll);
  }

  @Override
  public void improve(Links links, Survey survey) {
    hull = hull == null ? new Hull<>(current, MOST_LOADINGS) : hull;
    hull.add(shortest);
    Mix next =
        hull.minimize(links.asFunction(), INEXACT * survey.excess(), poll) ? hull.mix() : null;
    if (next == null) { // A Newton step can't leave a flow of 0 where the curvature is infinite.
      double step = links.bestStep(shortest.minus(current), -survey.excess(), EXACT);
      next = current.combine(1 - step, shortest, step);
      hull = null;
    }
    links.move(next.minus(current), 1);
    current = next;
  }
}
