package org.sluice.kernel;

import java.util.Random;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;

/** Builds {@link NetworkBlocks} from random families of blocks. */
final class TestNetwork {
  private final Random random = new Random(1);
  private final int links;
  private final IntList nodeStart = new IntList();
  private final IntList arcStart = new IntList();
  private final IntList label = new IntList();
  private final IntList tail = new IntList();
  private final IntList head = new IntList();
  private final IntList link = new IntList();
  private final DoubleList weight = new DoubleList();

  TestNetwork(int links) {
    this.links = links;
    endBlock();
  }

  /**
   * Adds blocks on one random graph, each of which lacks a share of its nodes and arcs. A dense
   * graph has loops, and parallel and opposite arcs.
   */
  TestNetwork family(int blocks, int order, int edges, double missing) {
    int[] ends = random.ints(2L * edges, 0, Math.max(1, order)).toArray();
    for (int block = 0; block < blocks; block++) {
      int[] nodeOf = new int[order];
      for (int node = 0; node < order; node++) {
        nodeOf[node] = random.nextDouble() < missing ? -1 : addNode(3 * node);
      }
      for (int edge = 0; edge < edges; edge++) {
        int from = nodeOf[ends[2 * edge]];
        int to = nodeOf[ends[2 * edge + 1]];
        if (from >= 0 && to >= 0 && random.nextDouble() >= missing) {
          addArc(from, to, edge);
        }
      }
      endBlock();
    }
    return this;
  }

  /** Adds blocks that are each a random spanning tree. */
  TestNetwork trees(int blocks, int order) {
    for (int block = 0; block < blocks; block++) {
      int root = addNode(0);
      for (int node = 1; node < order; node++) {
        addArc(addNode(node), root + random.nextInt(node), node - 1);
      }
      endBlock();
    }
    return this;
  }

  NetworkBlocks build() {
    return new NetworkBlocks(
        nodeStart.toArray(),
        arcStart.toArray(),
        label.toArray(),
        tail.toArray(),
        head.toArray(),
        link.toArray(),
        weight.toArray(),
        links);
  }

  private int addNode(int name) {
    label.add(name);
    return label.size() - 1;
  }

  /** Links are dealt to the edges in turn, with one turn for no link. */
  private void addArc(int from, int to, int edge) {
    tail.add(from);
    head.add(to);
    link.add((edge + 1) % (links + 1) - 1);
    weight.add(random.nextDouble(0.5, 2));
  }

  private void endBlock() {
    nodeStart.add(label.size());
    arcStart.add(tail.size());
  }
}
