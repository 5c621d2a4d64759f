package org.sluice.bench;

import java.util.Arrays;
import java.util.Random;
import org.sluice.kernel.paths.PairGraph;

/** A grid of 50 by 50 nodes that wraps around. */
final class Torus {
  private static final int SIDE = 50;
  private static final int NODES = SIDE * SIDE;

  private Torus() {}

  static PairGraph withRandomPairs(Random random, int pairs) {
    int[] strides = {1, -1, SIDE, -SIDE};
    int[] tail = new int[strides.length * NODES];
    int[] head = new int[tail.length];
    Arrays.setAll(tail, arc -> arc % NODES);
    Arrays.setAll(head, arc -> Math.floorMod(tail[arc] + strides[arc / NODES], NODES));
    boolean[] through = new boolean[NODES];
    Arrays.fill(through, true);
    int[] origin = random.ints(pairs, 0, NODES).toArray();
    int[] destination = random.ints(pairs, 0, NODES).toArray();
    return new PairGraph(tail, head, through, origin, destination);
  }
}
