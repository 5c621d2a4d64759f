package org.sluice.kernel.paths;

/**
 * The paths of some {@link Trips}, their flows, and the moves of Bertsekas and Gafni, <i>Projected
 * Newton methods and optimization of multicommodity flows</i>.
 *
 * <p>The objective is a sum over arcs, plus the trips' fixed costs. The kernel is told only the
 * sum's derivatives by arc. It <i>proposes</i> a move, for the caller to judge by its change to the
 * arcs' flows, and to {@link #accept} in whole or in part.
 *
 * <p>Path flows are not unique, and implementations may differ in them: one may let pairs that have
 * the same choice split their demands alike. No result depends on the number of threads.
 *
 * <p>Arrays are by arc. One of the wrong size, or an input that is negative or not finite, is an
 * {@link IllegalArgumentException}; a call out of turn is an {@link IllegalStateException}.
 */
public interface PathFlows extends AutoCloseable {
  /** Writes each arc's flow, summed afresh. */
  void load(double[] flow);

  /** Finds each pair's shortest distance. A pair that has no path adds nothing to the excess. */
  Survey survey(double[] length);

  /**
   * Must come right after a survey. Gives each pair its shortest path if that saves more than a
   * share of the shortest that it has, and drops its other empty paths. A pair that has none gets
   * it in any case, with its whole demand. No other flow on an arc changes.
   */
  void extend(double leastSaving);

  /** Returns what the flows cost beyond each pair's shortest path among those that it has. */
  double excess(double[] length);

  /**
   * Proposes one Gauss-Seidel pass on the quadratic model. In each pair in turn, flow goes from the
   * longest path that has any to the shortest, until they are equal or it is empty.
   *
   * @param change gets the change in the arcs' flows
   * @return the objective's slope along that change
   */
  double proposeSweep(double[] gradient, double[] curvature, double[] change);

  /**
   * Finds the direction of the two-metric projection, and returns the conjugate gradient steps that
   * it took. See {@link org.sluice.kernel.reference.TwoMetricProjection}.
   */
  int aim(double[] gradient, double[] curvature, NewtonRule rule);

  /**
   * Must come after {@link #aim}, with only this and {@link #proposeStep} between. Holds each path
   * whose whole step the projection cuts short at that cut, and solves on for the other free ones.
   * Returns the conjugate gradient steps. The new direction need not lead down.
   */
  int refine();

  /**
   * Must come when {@link #refine} may. Proposes a step, from 0 to 1, along the projection arc; the
   * rest is as for a sweep.
   */
  double proposeStep(double step, double[] change);

  /** Moves this share of the way, from 0 to 1, to the last proposal, which is then spent. */
  void accept(double share);

  /**
   * Returns the paths that had flow when a survey or an extension was last completed, by ascending
   * pair. It works after the kernels were cancelled, too.
   */
  LoadedPaths surveyed();

  @Override
  void close();
}
