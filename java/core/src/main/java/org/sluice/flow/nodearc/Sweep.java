package org.sluice.flow.nodearc;

import java.util.Arrays;
import org.sluice.internal.Workers;
import org.sluice.kernel.NetworkBlocks;

/**
 * A parallel pass over the blocks that sums something by link. Each thread's share of the blocks is
 * fixed, and so is the order of the additions.
 */
final class Sweep {
  /** Fewer arcs than this are done before another thread has woken. */
  private static final int LEAST_SHARE = 4096;

  /** The work on one block. It adds to {@code links}, and returns a number to be summed. */
  interface Body {
    double visit(int block, double[] links);
  }

  private final Workers workers;
  private final int[] firstBlock;
  private final double[][] links;
  private final double[] sums;

  Sweep(NetworkBlocks network, Workers workers) {
    this.workers = workers;
    int shares =
        Math.max(
            1,
            Math.min(workers.threads(), Math.min(network.blocks(), network.arcs() / LEAST_SHARE)));
    firstBlock = new int[shares + 1];
    for (int share = 1, block = 0; share <= shares; share++) {
      long end = (long) network.arcs() * share / shares;
      while (block < network.blocks()
          && network.arcStart[block] + (long) network.arcStart[block + 1] <= 2 * end) {
        block++;
      }
      firstBlock[share] = block;
    }
    links = new double[shares][network.links];
    sums = new double[shares];
  }

  /** Visits every block, and returns the sum of the results. */
  double run(Body body) {
    workers.run(
        sums.length,
        share -> {
          Arrays.fill(links[share], 0);
          double sum = 0;
          for (int block = firstBlock[share]; block < firstBlock[share + 1]; block++) {
            sum += body.visit(block, links[share]);
          }
          sums[share] = sum;
        });
    double total = sums[0];
    for (int share = 1; share < sums.length; share++) {
      total += sums[share];
      for (int link = 0; link < links[0].length; link++) {
        links[0][link] += links[share][link];
      }
    }
    return total;
  }

  /** Returns what the last run added up for a link. */
  double total(int link) {
    return links[0][link];
  }
}
