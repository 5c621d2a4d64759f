package org.sluice.kernel;

import org.sluice.internal.Vectors;

/**
 * The constraint matrix of a multicommodity flow: a network for each block, and links that sum the
 * weighted flows of arcs across blocks. Nodes and arcs are numbered block after block.
 */
public final class NetworkBlocks {
  /** Where each block's nodes start, and then where the last one's end. */
  public final int[] nodeStart;

  /** Likewise its arcs. */
  public final int[] arcStart;

  /**
   * A label for each node, rising within a block. Blocks whose arcs join the same labels share
   * their analysis; labels have no other effect.
   */
  public final int[] label;

  public final int[] tail;
  public final int[] head;

  /** The link that each arc counts against, or -1. */
  public final int[] link;

  public final double[] weight;
  public final int links;

  /** Checks the arrays, and takes them over. */
  public NetworkBlocks(
      int[] nodeStart,
      int[] arcStart,
      int[] label,
      int[] tail,
      int[] head,
      int[] link,
      double[] weight,
      int links) {
    this.nodeStart = nodeStart;
    this.arcStart = arcStart;
    this.label = label;
    this.tail = tail;
    this.head = head;
    this.link = link;
    this.weight = weight;
    this.links = links;
    Sizes.requireBetween("links", links, 0, Integer.MAX_VALUE - Math.max(nodes(), arcs()));
    Sizes.requireBetween(
        "the length of arcStart", arcStart.length, nodeStart.length, nodeStart.length);
    Sizes.requireBetween("the length of head", head.length, tail.length, tail.length);
    Sizes.requireBetween("the length of link", link.length, tail.length, tail.length);
    Vectors.requireLength("weight", weight, tail.length);
    Sizes.requireStarts("nodeStart", nodeStart, label.length);
    Sizes.requireStarts("arcStart", arcStart, tail.length);
    for (int block = 0; block < blocks(); block++) {
      checkBlock(block);
    }
  }

  private void checkBlock(int block) {
    int first = nodeStart[block];
    int end = nodeStart[block + 1];
    for (int node = first; node < end; node++) {
      Sizes.requireBetween(
          "label", label[node], node == first ? 0 : label[node - 1] + 1, Integer.MAX_VALUE - 1);
    }
    for (int arc = arcStart[block]; arc < arcStart[block + 1]; arc++) {
      Sizes.requireBetween("tail", tail[arc], first, end - 1);
      Sizes.requireBetween("head", head[arc], first, end - 1);
      Sizes.requireBetween("link", link[arc], -1, links - 1);
    }
  }

  public int blocks() {
    return nodeStart.length - 1;
  }

  public int nodes() {
    return label.length;
  }

  public int arcs() {
    return tail.length;
  }

  /** Refuses an array that doesn't have an entry for each link. */
  public void checkLinks(String name, double[] values) {
    Vectors.requireLength(name, values, links);
  }

  /** Refuses an array that doesn't have the nodes and then the links. */
  public void checkRows(String name, double[] values) {
    Vectors.requireLength(name, values, nodes() + links);
  }

  /** Refuses an array that doesn't have the arcs and then the links. */
  public void checkColumns(String name, double[] values) {
    Vectors.requireLength(name, values, arcs() + links);
  }
}
