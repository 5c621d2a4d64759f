package org.sluice.kernel.paths;

/**
 * The shortest paths of all pairs of a {@link PairGraph}, under one set of lengths after another.
 *
 * <p>Lengths may be zero, and an infinite one closes its arc. Each pair has a <i>cutoff</i>: the
 * length of a path that the caller has already, or infinity. Only what is shorter is looked for, so
 * a pair whose cutoff is not above zero costs nothing. No result depends on the number of threads.
 * Distances are exact but for rounding, in which implementations may differ, as they may among
 * equally short paths.
 *
 * <p>An array of the wrong size, or a length that is negative or NaN, is an {@link
 * IllegalArgumentException}.
 */
public interface ShortestPaths extends AutoCloseable {
  /**
   * Paths in one array. Path i belongs to pair[i], and its arcs run from start[i] to start[i + 1].
   */
  final class Found {
    public final int[] pair;
    public final int[] start;
    public final int[] arcs;

    public Found(int[] pair, int[] start, int[] arcs) {
      this.pair = pair;
      this.start = start;
      this.arcs = arcs;
    }
  }

  /**
   * Lowers each pair's cutoff to its shortest distance, where that is less.
   *
   * @param length by arc
   * @param distance by pair; comes in as the cutoffs
   */
  void measure(double[] length, double[] distance);

  /**
   * As {@link #measure}, and returns one shortest path for each pair whose cutoff was lowered, by
   * ascending pair. Its arcs run from the origin on, and it visits no node twice.
   */
  Found search(double[] length, double[] distance);

  @Override
  void close();
}
