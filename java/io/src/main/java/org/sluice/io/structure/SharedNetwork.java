package org.sluice.io.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sluice.internal.IntList;
import org.sluice.io.text.LongIntMap;

/**
 * The union of the commodities' networks. The solver factorizes several commodities at once on the
 * union of their patterns, so the more nodes and arcs they share, the less it has to do.
 *
 * <p>Blocks are laid on it one by one, largest first. Any one-to-one map of a block's nodes states
 * the same problem: an arc that is not there yet is added. So {@link NodeMatching} can cost speed,
 * but never change an answer.
 */
final class SharedNetwork {
  static final int NONE = -1;

  /** A block that shares less than this of its arcs is another network, and gets its own nodes. */
  private static final double LEAST_OVERLAP = 0.3;

  /** Above this overlap, the block's reverse is not worth trying. */
  private static final double GOOD_OVERLAP = 0.9;

  /** A node of the union. */
  static final class Node {
    final int number;

    /** The row, colours and own number that the node has in the block that brought it. */
    final int row;

    final Colours colours;
    final int original;

    /** For each arc that leaves or enters, the node at its other end and its joint capacity. */
    final IntList leaving = new IntList();

    final IntList entering = new IntList();

    /** The nodes before and after it in the row order of the last block that had it. */
    int before = NONE;

    int after = NONE;

    /**
     * Scratch of {@link NodeMatching}: the matching that took it, and whether it is a candidate.
     */
    int takenBy = NONE;

    int votes;
    int voter = NONE;

    Node(int number, int row, Colours colours, int original) {
      this.number = number;
      this.row = row;
      this.colours = colours;
      this.original = original;
    }
  }

  final List<Node> nodes = new ArrayList<>();
  final IntList tail = new IntList();
  final IntList head = new IntList();
  final IntList joint = new IntList();

  /** The {@link Block#source} that each arc has in the block that brought it. */
  final IntList source = new IntList();

  /** Arcs with equal ends and joint capacity form a chain, found by a hash of the three. */
  private final LongIntMap firstAlike = new LongIntMap();

  private final IntList nextAlike = new IntList();

  /** At the first arc of a chain, the last one that the current block took for a parallel arc. */
  private final IntList lastTaken = new IntList();

  private final int[] arcsInJoint;
  private final int[] arcOfJoint;
  private final LongIntMap nodeOfColour = new LongIntMap();
  private int matchings;

  SharedNetwork(List<Block> blocks, int joints) {
    arcsInJoint = new int[joints];
    arcOfJoint = new int[joints];
    List<Block> largestFirst = new ArrayList<>(blocks);
    largestFirst.sort(new LargestFirst());
    Block previous = null;
    for (Block block : largestFirst) {
      if (previous != null && block.sameNetworkAs(previous)) {
        block.sharedNode = previous.sharedNode;
        block.sharedArc = previous.sharedArc;
      } else {
        align(block);
      }
      previous = block;
    }
  }

  private static final class LargestFirst implements Comparator<Block> {
    @Override
    public int compare(Block first, Block second) {
      return Integer.compare(second.arcCount(), first.arcCount());
    }
  }

  private void align(Block block) {
    Colours colours = new Colours(block);
    int[] image = match(block, colours);
    double overlap = overlap(block, image);
    if (overlap < GOOD_OVERLAP && !nodes.isEmpty()) {
      // The rows of this commodity may follow the other sign convention.
      block.reverse();
      Colours reverseColours = new Colours(block);
      int[] reverseImage = match(block, reverseColours);
      double reverseOverlap = overlap(block, reverseImage);
      if (reverseOverlap > Math.max(overlap, LEAST_OVERLAP)) {
        colours = reverseColours;
        image = reverseImage;
        overlap = reverseOverlap;
      } else {
        block.reverse();
      }
    }
    block.sharedNode = overlap < LEAST_OVERLAP ? IntList.filled(image.length, NONE) : image;
    addNodes(block, colours);
    addArcs(block);
  }

  private int[] match(Block block, Colours colours) {
    return nodes.isEmpty()
        ? IntList.filled(block.nodeCount(), NONE)
        : new NodeMatching(this, block, colours, matchings++).run();
  }

  private double overlap(Block block, int[] image) {
    int found = 0;
    for (int arc = 0; arc < block.arcCount(); arc++) {
      found += hasArc(image[block.tail[arc]], image[block.head[arc]], block.joint[arc]) ? 1 : 0;
    }
    return (double) found / Math.max(1, block.arcCount());
  }

  private void addNodes(Block block, Colours colours) {
    int[] image = block.sharedNode;
    for (int node = 0; node < image.length; node++) {
      if (image[node] == NONE) {
        image[node] = nodes.size();
        nodes.add(new Node(image[node], block.nodeRow[node], colours, node));
        nodeOfColour.put(colours.deepest(node), image[node]);
      }
      if (node > 0) {
        nodes.get(image[node]).before = image[node - 1];
        nodes.get(image[node - 1]).after = image[node];
      }
    }
  }

  private void addArcs(Block block) {
    block.sharedArc = new int[block.arcCount()];
    for (int arc = 0; arc < block.arcCount(); arc++) {
      block.sharedArc[arc] = takeArc(block, arc);
    }
    for (int arc : block.sharedArc) {
      lastTaken.set(arc, NONE);
    }
  }

  /** The next shared arc like this one that the block does not have yet; a new one if need be. */
  private int takeArc(Block block, int arc) {
    int from = block.sharedNode[block.tail[arc]];
    int to = block.sharedNode[block.head[arc]];
    int capacity = block.joint[arc];
    long key = key(from, to, capacity);
    int first = firstAlike.get(key);
    // Two chains could share a hash, and then the later one takes the next key.
    while (first != NONE && !isArc(first, from, to, capacity)) {
      first = firstAlike.get(++key);
    }
    if (first == NONE) {
      first = addArc(from, to, capacity, block.source[arc]);
      firstAlike.put(key, first);
    }
    int last = lastTaken.get(first);
    int shared = last == NONE ? first : nextAlike.get(last);
    if (shared == NONE) {
      shared = addArc(from, to, capacity, block.source[arc]);
      nextAlike.set(last, shared);
    }
    lastTaken.set(first, shared);
    return shared;
  }

  private int addArc(int from, int to, int capacity, int origin) {
    int arc = tail.size();
    tail.add(from);
    head.add(to);
    joint.add(capacity);
    source.add(origin);
    nextAlike.add(NONE);
    lastTaken.add(NONE);
    nodes.get(from).leaving.add(to);
    nodes.get(from).leaving.add(capacity);
    nodes.get(to).entering.add(from);
    nodes.get(to).entering.add(capacity);
    if (capacity != NONE) {
      arcsInJoint[capacity]++;
      arcOfJoint[capacity] = arc;
    }
    return arc;
  }

  private boolean isArc(int arc, int from, int to, int capacity) {
    return tail.get(arc) == from && head.get(arc) == to && joint.get(arc) == capacity;
  }

  private static long key(int from, int to, int capacity) {
    return LongIntMap.mix(LongIntMap.pair(from, to)) + capacity;
  }

  /** A hint only: a collision of hashes could make it wrong. */
  boolean hasArc(int from, int to, int capacity) {
    return firstAlike.get(key(from, to, capacity)) != NONE;
  }

  /** The one arc under a joint capacity, or {@link #NONE} if it has none or several. */
  int onlyArcOf(int capacity) {
    return arcsInJoint[capacity] == 1 ? arcOfJoint[capacity] : NONE;
  }

  /** Some node with these deepest colours, or {@link #NONE}. */
  int nodeWithColour(long colour) {
    return nodeOfColour.get(colour);
  }
}
