package org.sluice.io.structure;

import static org.sluice.io.structure.SharedNetwork.NONE;

import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;
import org.sluice.io.text.LongIntMap;

/**
 * Matches a block's nodes to those of the shared network, by percolation from seeds.
 *
 * <p>The seeds are the ends of arcs that are alone under their joint capacity, or else nodes with
 * unique colours. A node beside matched ones holds a {@link Ballot} among the free shared nodes.
 * Those whose winner leads by most are matched first, so that doubtful ones are decided with most
 * known.
 */
final class NodeMatching {
  /** The least lead over the runner-up at each level of confidence, surest first. */
  private static final int[] LEADS = {
    2 * Ballot.ARC_SCORE, Ballot.ARC_SCORE + 1, Ballot.ORDER_SCORE, 1, 0
  };

  private final SharedNetwork shared;
  private final Block block;
  private final Colours colours;
  private final int stamp;
  private final int[] image;

  /** Arc ends by node: end {@code 2 * arc} is the arc's tail, and the next its head. */
  private final Buckets ends;

  /** Nodes to rate; the queue of level 0 also holds those whose neighbours have changed. */
  private final IntList[] queues = new IntList[LEADS.length];

  private final int[] served = new int[LEADS.length];

  /** For each node, one bit for each queue in which it waits. */
  private final byte[] waiting;

  private final int[] matchedNeighbours;
  private final Ballot ballot;
  private int matched;

  NodeMatching(SharedNetwork shared, Block block, Colours colours, int stamp) {
    this.shared = shared;
    this.block = block;
    this.colours = colours;
    this.stamp = stamp;
    image = IntList.filled(block.nodeCount(), NONE);
    waiting = new byte[image.length];
    matchedNeighbours = new int[image.length];
    int[] nodeOfEnd = new int[2 * block.arcCount()];
    for (int arc = 0; arc < block.arcCount(); arc++) {
      nodeOfEnd[2 * arc] = block.tail[arc];
      nodeOfEnd[2 * arc + 1] = block.head[arc];
    }
    ends = Buckets.of(image.length, nodeOfEnd);
    ballot = new Ballot(shared, block, colours, ends, image, stamp);
    for (int level = 0; level < queues.length; level++) {
      queues[level] = new IntList();
    }
  }

  /** The shared node of each node, or {@link SharedNetwork#NONE}. */
  int[] run() {
    seedByJointCapacities();
    followRowOrder();
    percolate();
    if (matched < image.length) {
      seedByColours();
      percolate();
    }
    if (matched == 0) {
      // Nothing tells nodes apart. Start from a look-alike, or from the first node in row order.
      match(0, Math.max(0, shared.nodeWithColour(colours.deepest(0))));
      percolate();
    }
    return image;
  }

  private void seedByJointCapacities() {
    LongIntMap arcsInJoint = new LongIntMap();
    for (int joint : block.joint) {
      if (joint != NONE) {
        arcsInJoint.put(joint, arcsInJoint.get(joint) == NONE ? 1 : 2);
      }
    }
    for (int arc = 0; arc < block.arcCount(); arc++) {
      int joint = block.joint[arc];
      int twin = joint != NONE && arcsInJoint.get(joint) == 1 ? shared.onlyArcOf(joint) : NONE;
      if (twin != NONE) {
        match(block.tail[arc], shared.tail.get(twin));
        match(block.head[arc], shared.head.get(twin));
      }
    }
  }

  /**
   * A short cut for files in order, where most nodes are the successor of the one before. It goes
   * on only from two nodes that are in order themselves, which chance seldom arranges.
   */
  private void followRowOrder() {
    for (int node = 2; node < image.length; node++) {
      if (image[node] == NONE
          && image[node - 1] != NONE
          && image[node - 2] != NONE
          && shared.nodes.get(image[node - 2]).after == image[node - 1]) {
        int next = shared.nodes.get(image[node - 1]).after;
        if (ballot.isFree(next) && fitsExactly(node, shared.nodes.get(next))) {
          match(node, next);
        }
      }
    }
  }

  /** Whether the two look alike, and the arcs to matched nodes, one at least, all coincide. */
  private boolean fitsExactly(int node, SharedNetwork.Node target) {
    if (matchedNeighbours[node] == 0
        || colours.agreement(node, target.colours, target.original) == 0) {
      return false;
    }
    for (int at = ends.start(node); at < ends.end(node); at++) {
      int end = ends.item(at);
      if (image[block.opposite(end)] != NONE && !ballot.coincides(end, target.number)) {
        return false;
      }
    }
    return true;
  }

  private void seedByColours() {
    LongIntMap nodesOfColour = new LongIntMap();
    for (int node = 0; node < image.length; node++) {
      long colour = colours.deepest(node);
      nodesOfColour.put(colour, nodesOfColour.get(colour) == NONE ? 1 : 2);
    }
    for (int node = 0; node < image.length; node++) {
      if (nodesOfColour.get(colours.deepest(node)) == 1) {
        match(node, shared.nodeWithColour(colours.deepest(node)));
      }
    }
  }

  private void percolate() {
    int level = 0;
    while (level < queues.length) {
      if (served[level] == queues[level].size()) {
        level++;
      } else {
        serve(queues[level].get(served[level]++), level);
        level = 0;
      }
    }
  }

  private void serve(int node, int level) {
    waiting[node] = (byte) (waiting[node] & ~(1 << level));
    if (image[node] != NONE) {
      return;
    }
    int best = ballot.rate(node);
    if (best == NONE) {
      return;
    }
    int earned = 0;
    while (ballot.lead() < LEADS[earned]) {
      earned++;
    }
    if (earned <= level) {
      match(node, best);
    } else {
      enqueue(node, earned);
    }
  }

  private void enqueue(int node, int level) {
    if (image[node] == NONE && (waiting[node] & (1 << level)) == 0) {
      waiting[node] = (byte) (waiting[node] | (1 << level));
      queues[level].add(node);
    }
  }

  /** Matches the two, if both are free. */
  private void match(int node, int target) {
    if (image[node] != NONE || !ballot.isFree(target)) {
      return;
    }
    image[node] = target;
    shared.nodes.get(target).takenBy = stamp;
    matched++;
    for (int at = ends.start(node); at < ends.end(node); at++) {
      int neighbour = block.opposite(ends.item(at));
      // A hub is rated again only when its matched neighbours have doubled.
      int known = ++matchedNeighbours[neighbour];
      if (known <= Ballot.HUB_DEGREE || Integer.bitCount(known) == 1) {
        enqueue(neighbour, 0);
      }
    }
  }
}
