package org.sluice.flow.assignment;

import org.sluice.kernel.Kernels;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.Survey;
import org.sluice.kernel.paths.Trips;

/** Path flows, and one way to improve them. */
public interface Method extends AutoCloseable {
  /** Opens a method for one solve. */
  @FunctionalInterface
  interface Factory {
    /**
     * Opens the method.
     *
     * @param start as {@link Trips#checkStart} wants it, with each pair's flows summing to its
     *     demand
     * @param poll may throw to end the solve
     */
    Method open(Trips trips, LoadedPaths start, Kernels kernels, Runnable poll);
  }

  /** Writes each arc's flow, summed afresh from the paths. */
  void load(double[] flow);

  /** Puts the demand of each pair that has no path on its shortest; false if one has none. */
  boolean begin(double[] length);

  /** Finds the shortest paths under these lengths and the fixed costs. */
  Survey survey(double[] length);

  /**
   * Lowers the objective with the paths that the last survey found.
   *
   * @param links at this method's flows, and moved along with them
   */
  void improve(Links links, Survey survey);

  /** Returns the paths that had flow at the last survey that was completed. */
  LoadedPaths surveyed();

  @Override
  void close();
}
