package org.sluice.io.structure;

import java.util.Arrays;

/** The network of one commodity, in its own numbering: nodes in row order, arcs in column order. */
final class Block {
  /** The row of a node that no row states: the other end of the arcs that have only one. */
  static final int ROOT = -1;

  /** The row of each node. A root comes last. */
  final int[] nodeRow;

  /** For each arc its column, or the complement of the inequality row whose slack it carries. */
  final int[] source;

  /** For each arc the number of its joint capacity, or -1. */
  final int[] joint;

  int[] tail;
  int[] head;

  /** Whether tails and heads were exchanged, which negates every node's row. */
  boolean reversed;

  /** The number of each node and arc in the shared network, once it is aligned. */
  int[] sharedNode = new int[0];

  int[] sharedArc = new int[0];

  Block(int[] nodeRow, int arcs) {
    this.nodeRow = nodeRow;
    source = new int[arcs];
    joint = new int[arcs];
    tail = new int[arcs];
    head = new int[arcs];
  }

  int nodeCount() {
    return nodeRow.length;
  }

  int arcCount() {
    return source.length;
  }

  boolean hasRoot() {
    return nodeRow[nodeRow.length - 1] == ROOT;
  }

  /** The node at the other end of an arc, where end {@code 2 * arc} is its tail. */
  int opposite(int end) {
    return end % 2 == 0 ? head[end / 2] : tail[end / 2];
  }

  void reverse() {
    int[] tails = tail;
    tail = head;
    head = tails;
    reversed = !reversed;
  }

  boolean sameNetworkAs(Block other) {
    return nodeCount() == other.nodeCount()
        && Arrays.equals(tail, other.tail)
        && Arrays.equals(head, other.head)
        && Arrays.equals(joint, other.joint);
  }
}
