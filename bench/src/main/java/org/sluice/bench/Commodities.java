package org.sluice.bench;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sluice.kernel.NetworkBlocks;

/** Commodities that share a random graph, with a link for each arc. */
final class Commodities {
  static final int NODES = 256;
  static final int ARCS = 2048;

  private Commodities() {}

  static NetworkBlocks network(Random random, int blocks) {
    int[] ends = random.ints(2L * ARCS, 0, NODES).toArray();
    int arcs = blocks * ARCS;
    return new NetworkBlocks(
        tabulate(blocks + 1, block -> block * NODES),
        tabulate(blocks + 1, block -> block * ARCS),
        tabulate(blocks * NODES, node -> node % NODES),
        tabulate(arcs, arc -> arc / ARCS * NODES + ends[arc % ARCS]),
        tabulate(arcs, arc -> arc / ARCS * NODES + ends[ARCS + arc % ARCS]),
        tabulate(arcs, arc -> arc % ARCS),
        IntStream.range(0, arcs).mapToDouble(arc -> 1).toArray(),
        ARCS);
  }

  private static int[] tabulate(int length, IntUnaryOperator entry) {
    return IntStream.range(0, length).map(entry).toArray();
  }
}
