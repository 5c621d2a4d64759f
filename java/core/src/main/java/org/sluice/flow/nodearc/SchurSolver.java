package org.sluice.flow.nodearc;

import java.util.Arrays;
import org.sluice.kernel.NetworkBlocks;
import org.sluice.kernel.NetworkSchur;

/**
 * Chooses how the kernel preconditions the Schur complement S = D - Q.
 *
 * <p>S is at least the scaling of the slacks. So on a link where that is a good share of D, the
 * diagonal of Castro's series is enough. On the other, <i>tight</i> links the series fails as the
 * optimum nears, and the hybrid forms S itself there. Whenever a solve takes too long, the next
 * stronger level takes over for good.
 */
final class SchurSolver {
  private enum Level {
    SERIES,
    /** S on the tight links, without the arcs that hardly matter to them. */
    TRIMMED,
    /** S on the tight links, from nearly all their arcs. */
    FULL
  }

  /** The steps after which the series has cost about as much as forming S would. */
  private static final int SERIES_PATIENCE = 20;

  private static final int TRIMMED_PATIENCE = 40;

  /** With no stronger level left, a solve goes on this long, and then counts as it is. */
  private static final int MOST_STEPS = 1000;

  /** A link is tight if its slack has less than this share of D. */
  private static final double TIGHT = 0.9;

  /** The most links in the dense matrix, which then takes half a gigabyte. */
  private static final int MOST_TIGHT_LINKS = 8000;

  /** An arc hardly matters below this share of its link's slack. */
  private static final double SHARE_OF_SLACK = 0.1;

  /**
   * Nor does it below this share of the link's background, its count of arcs times the least of
   * them: with many commodities, most arcs are idle and look alike.
   */
  private static final double SHARE_OF_BACKGROUND = 0.5;

  /** But that holds only for arcs below this share of D, in case none is idle. */
  private static final double SHARE_OF_DIAGONAL = 1e-4;

  private final NetworkBlocks network;
  private final NetworkSchur kernel;
  private final Level strongest;
  private final int seriesOrder;
  private Level level = Level.SERIES;
  private double[] scaling = {};

  SchurSolver(NetworkBlocks network, NetworkSchur kernel, boolean hybrid, int seriesOrder) {
    this.network = network;
    this.kernel = kernel;
    this.strongest = hybrid ? Level.FULL : Level.SERIES;
    this.seriesOrder = seriesOrder;
  }

  /** As {@link NetworkSchur#factorize}. The array must stay as it is while solves go on. */
  void factorize(double[] scaling) {
    this.scaling = scaling;
    kernel.factorize(scaling);
    precondition();
  }

  /** As {@link NetworkSchur#solve}, but tells whether the solve ended by itself. */
  boolean solve(double[] rightHandSide, double[] solution, double[] tolerance) {
    while (level != strongest) {
      int patience = level == Level.SERIES ? SERIES_PATIENCE : TRIMMED_PATIENCE;
      if (kernel.solve(rightHandSide, solution, tolerance, patience) < patience) {
        return true;
      }
      level = level == Level.SERIES ? Level.TRIMMED : Level.FULL;
      precondition();
    }
    return kernel.solve(rightHandSide, solution, tolerance, MOST_STEPS) < MOST_STEPS;
  }

  private void precondition() {
    if (level == Level.SERIES) {
      kernel.useSeries(seriesOrder);
    } else {
      kernel.useExactPart(thresholds());
    }
  }

  private double[] thresholds() {
    double[] slack = Arrays.copyOfRange(scaling, network.arcs(), scaling.length);
    double[] total = new double[network.links];
    double[] least = new double[network.links];
    int[] count = new int[network.links];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int arc = 0; arc < network.arcs(); arc++) {
      int link = network.link[arc];
      if (link >= 0) {
        double term = scaling[arc] * network.weight[arc] * network.weight[arc];
        total[link] += term;
        least[link] = term < least[link] ? term : least[link];
        count[link]++;
      }
    }
    double[] share = new double[network.links];
    Arrays.setAll(share, link -> 1 / (1 + total[link] / slack[link]));
    double tight = tightBelow(share);
    double[] threshold = new double[network.links];
    for (int link = 0; link < threshold.length; link++) {
      double background =
          Math.min(
              SHARE_OF_BACKGROUND * count[link] * least[link], SHARE_OF_DIAGONAL * total[link]);
      threshold[link] =
          share[link] < tight
              ? SHARE_OF_SLACK * slack[link] + (level == Level.TRIMMED ? background : 0)
              : Double.POSITIVE_INFINITY;
    }
    return threshold;
  }

  private static double tightBelow(double[] share) {
    if (share.length <= MOST_TIGHT_LINKS) {
      return TIGHT;
    }
    double[] sorted = share.clone();
    Arrays.sort(sorted);
    return Math.min(TIGHT, sorted[MOST_TIGHT_LINKS]);
  }
}
