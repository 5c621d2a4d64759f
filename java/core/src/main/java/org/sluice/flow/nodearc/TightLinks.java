package org.sluice.flow.nodearc;

import java.util.Arrays;
import org.sluice.internal.DoubleList;
import org.sluice.kernel.NetworkBlocks;

/**
 * The links and arcs on which the hybrid preconditioner would form the Schur complement S = D - Q
 * under one scaling, and what that would cost.
 *
 * <p>S is at least the scaling of the slacks. So on a link whose slack has a good share of D, the
 * diagonal is enough; the others are <i>tight</i>. Drawing that line higher makes the dense matrix
 * larger and the solves shorter.
 */
final class TightLinks {
  /** Where the line may be drawn. */
  private static final double[] SHARES = {0.9, 0.3, 0.1, 1e-2, 1e-3, 1e-5};

  /** An iteration takes about this many steps, over the square root of that share. */
  private static final double STEPS = 10;

  /** The most links in the dense matrix, which then takes half a gigabyte. */
  private static final int MOST_LINKS = 8000;

  /** An arc hardly matters below this share of its link's slack. */
  private static final double SHARE_OF_SLACK = 0.1;

  /**
   * Nor, if trimming, below this share of the link's background: its count of arcs times the least
   * of them. With many commodities, most arcs are idle and look alike.
   */
  private static final double SHARE_OF_BACKGROUND = 0.5;

  /** But that holds only for arcs below this share of D, in case none is idle. */
  private static final double SHARE_OF_DIAGONAL = 1e-4;

  /** The dense operations that take as long as a step spends on one entry of a sparse factor. */
  private static final double FLOPS_PER_ENTRY = 100;

  /** Two arcs' columns of inv(L) C meet in about this many times the mean length of L's columns. */
  private static final double OVERLAP = 3;

  /** For {@link org.sluice.kernel.NetworkSchur#useExactPart}. */
  final double[] threshold;

  private final double[] slackShare;
  private double steps = Double.POSITIVE_INFINITY;

  TightLinks(NetworkBlocks network, long factorEntries, double[] scaling, boolean trim) {
    threshold = new double[network.links];
    slackShare = new double[network.links];
    weigh(network, scaling, trim);
    int[] arcs = countArcs(network, scaling);
    double line = 0;
    for (double share : SHARES) {
      double links = 0;
      double columns = 0;
      for (int link = 0; link < arcs.length; link++) {
        links += slackShare[link] < share ? 1 : 0;
        columns += slackShare[link] < share ? arcs[link] : 0;
      }
      double products =
          columns * columns / network.blocks() * OVERLAP * factorEntries / network.nodes();
      double forming = (links * links * links / 3 + products) / (FLOPS_PER_ENTRY * factorEntries);
      if (links <= MOST_LINKS && forming + STEPS / Math.sqrt(share) < steps) {
        steps = forming + STEPS / Math.sqrt(share);
        line = share;
      }
    }
    line = line > 0 ? line : tightest();
    for (int link = 0; link < threshold.length; link++) {
      threshold[link] = slackShare[link] < line ? threshold[link] : Double.POSITIVE_INFINITY;
    }
  }

  /** Returns what an iteration would cost, counted in conjugate gradient steps. */
  double steps() {
    return steps;
  }

  private void weigh(NetworkBlocks network, double[] scaling, boolean trim) {
    double[] total = new double[network.links];
    double[] least = DoubleList.filled(network.links, Double.POSITIVE_INFINITY);
    int[] count = new int[network.links];
    for (int arc = 0; arc < network.arcs(); arc++) {
      int link = network.link[arc];
      if (link >= 0) {
        double term = term(network, scaling, arc);
        total[link] += term;
        least[link] = term < least[link] ? term : least[link];
        count[link]++;
      }
    }
    for (int link = 0; link < total.length; link++) {
      double slack = scaling[network.arcs() + link];
      double background =
          Math.min(
              SHARE_OF_BACKGROUND * count[link] * least[link], SHARE_OF_DIAGONAL * total[link]);
      slackShare[link] = 1 / (1 + total[link] / slack);
      threshold[link] = SHARE_OF_SLACK * slack + (trim && count[link] > 0 ? background : 0);
    }
  }

  private int[] countArcs(NetworkBlocks network, double[] scaling) {
    int[] arcs = new int[network.links];
    for (int arc = 0; arc < network.arcs(); arc++) {
      int link = network.link[arc];
      if (link >= 0 && term(network, scaling, arc) >= threshold[link]) {
        arcs[link]++;
      }
    }
    return arcs;
  }

  /** Returns an arc's part of D. */
  private static double term(NetworkBlocks network, double[] scaling, int arc) {
    return scaling[arc] * network.weight[arc] * network.weight[arc];
  }

  /** Returns the share below which there are as many links as fit. */
  private double tightest() {
    double[] sorted = slackShare.clone();
    Arrays.sort(sorted);
    return sorted.length > MOST_LINKS ? sorted[MOST_LINKS] : SHARES[0];
  }
}
