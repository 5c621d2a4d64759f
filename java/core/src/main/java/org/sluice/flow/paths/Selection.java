package org.sluice.flow.paths;

import java.util.Arrays;
import java.util.BitSet;
import org.sluice.flow.paths.pool.Path;
import org.sluice.flow.paths.pool.Pool;

/**
 * Chooses the commodities that a master may reroute; the others keep their flows. Where commodities
 * far outnumber the links, most are settled or have paths that tie, and a few for each link are
 * enough to set the prices. So a master gets a sample, and those that would gain the most. A
 * commodity once chosen stays so, and the sample doubles whenever a round fails.
 */
final class Selection {
  /** For each link: the size of the first sample, and how many more may join for their gain. */
  private static final int SAMPLED = 6;

  private static final int GAINING = 2;

  /** So many links are counted on top, since small masters cost nothing anyway. */
  private static final int SPARE_LINKS = 100;

  /** Gains that would add up to less than this share of the error are no reason to join. */
  private static final double NEGLECT = 0.1;

  /** Its multiples spread evenly over the unit interval, whatever the commodities' order. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private final Pool pool;
  private final double[] gain;
  private final BitSet chosen = new BitSet();
  private double sampledShare;

  Selection(Pool pool, int commodities) {
    this.pool = pool;
    gain = new double[commodities];
  }

  boolean contains(int commodity) {
    return chosen.get(commodity);
  }

  /** Adds to the selection for a master with about so many links. */
  void extend(int links, double error, boolean failed) {
    int withChoice = 0;
    for (int k = 0; k < gain.length; k++) {
      withChoice += pool.of(k).length > 1 ? 1 : 0;
      gain[k] = chosen.get(k) ? 0 : gainOf(pool.of(k));
    }
    double size = (double) links + SPARE_LINKS;
    sampledShare =
        Math.max(
            failed ? 2 * sampledShare : sampledShare, SAMPLED * size / Math.max(1, withChoice));
    double least = NEGLECT * error / gain.length;
    if (GAINING * size < gain.length) {
      double[] sorted = gain.clone();
      Arrays.sort(sorted);
      least = Math.max(least, sorted[gain.length - 1 - (int) (GAINING * size)]);
    }
    for (int k = 0; k < gain.length; k++) {
      if (gain[k] > least || k * GOLDEN_RATIO - Math.floor(k * GOLDEN_RATIO) < sampledShare) {
        chosen.set(k);
      }
    }
  }

  /** Returns what moving all flow to the shortest of these paths would save, at the last prices. */
  private static double gainOf(Path[] paths) {
    double least = Double.POSITIVE_INFINITY;
    for (Path path : paths) {
      least = Math.min(least, path.excess);
    }
    double gain = 0;
    for (Path path : paths) {
      gain += path.flow * (path.excess - least);
    }
    return gain;
  }
}
