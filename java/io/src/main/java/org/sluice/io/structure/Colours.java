package org.sluice.io.structure;

import org.sluice.io.text.LongIntMap;

/**
 * Colour refinement (Weisfeiler-Leman): for each node a hash of its surroundings to each depth,
 * made of the directions and joint capacities of arcs, and so independent of any numbering. Nodes
 * of two commodities that agree to a greater depth are likelier to be the same node.
 */
final class Colours {
  /** Deeper colours rarely survive the arcs that one commodity has and another lacks. */
  static final int DEPTHS = 4;

  private final long[][] byDepth = new long[DEPTHS][];

  Colours(Block block) {
    long[] previous = new long[block.nodeCount()];
    for (int depth = 0; depth < DEPTHS; depth++) {
      long[] next = new long[previous.length];
      for (int arc = 0; arc < block.arcCount(); arc++) {
        long label = 2L * block.joint[arc] + 3;
        next[block.tail[arc]] += LongIntMap.mix(previous[block.head[arc]] * 31 + label);
        next[block.head[arc]] += LongIntMap.mix(previous[block.tail[arc]] * 31 + label + 1);
      }
      byDepth[depth] = next;
      previous = next;
    }
  }

  long deepest(int node) {
    return byDepth[DEPTHS - 1][node];
  }

  /** To how many depths a node here and a node of another block look alike. */
  int agreement(int node, Colours other, int otherNode) {
    int depth = 0;
    while (depth < DEPTHS && byDepth[depth][node] == other.byDepth[depth][otherNode]) {
      depth++;
    }
    return depth;
  }
}
