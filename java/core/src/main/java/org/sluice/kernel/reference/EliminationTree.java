package org.sluice.kernel.reference;

import java.util.function.IntConsumer;
import org.sluice.internal.IntList;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.Pattern;

/**
 * The elimination tree of a permuted pattern, from which the factor L can be read row by row (Liu,
 * "The role of elimination trees in sparse factorization"). Rows and columns are numbered in
 * elimination order.
 */
final class EliminationTree {
  final int[] permutation;
  final int[] position;
  final int[] parent;

  private final Pattern pattern;
  private final Cancellation cancellation;

  EliminationTree(Pattern pattern, int[] permutation, Cancellation cancellation) {
    this.pattern = pattern;
    this.cancellation = cancellation;
    this.permutation = permutation;
    this.position = invert(permutation, pattern.order());
    this.parent = new int[pattern.order()];
    findParents();
  }

  private static int[] invert(int[] permutation, int order) {
    if (permutation.length != order) {
      throw new IllegalArgumentException(
          "the permutation has " + permutation.length + " entries, but the order is " + order);
    }
    int[] position = IntList.filled(order, -1);
    for (int k = 0; k < order; k++) {
      int node = permutation[k];
      if (node < 0 || node >= order || position[node] >= 0) {
        throw new IllegalArgumentException(
            "permutation[" + k + "] is " + node + ", which is repeated or out of range");
      }
      position[node] = k;
    }
    return position;
  }

  /** Each column adopts the roots of the subtrees that hold its earlier neighbours. */
  private void findParents() {
    int[] ancestor = new int[parent.length];
    for (int column = 0; column < parent.length; column++) {
      parent[column] = -1;
      ancestor[column] = column;
      for (int neighbour : pattern.neighbours(permutation[column])) {
        int below = position[neighbour];
        while (below < column) {
          int next = ancestor[below];
          ancestor[below] = column;
          if (next == below) {
            parent[below] = column;
          }
          below = next;
        }
      }
    }
  }

  /** Returns an order with the same fill in which every subtree is a contiguous range. */
  int[] postorder() {
    int order = parent.length;
    int[] size = new int[order];
    for (int column = 0; column < order; column++) {
      size[column]++;
      if (parent[column] >= 0) {
        size[parent[column]] += size[column];
      }
    }
    // Each subtree takes the top of the range that its parent has left; entry 0 is for the roots.
    int[] free = new int[order + 1];
    free[0] = order;
    int[] postorder = new int[order];
    for (int column = order - 1; column >= 0; column--) {
      int place = free[parent[column] + 1] - 1;
      free[parent[column] + 1] -= size[column];
      free[column + 1] = place;
      postorder[place] = permutation[column];
    }
    return postorder;
  }

  /** Returns the number of nonzeros of each column of L below the diagonal. */
  int[] columnCounts() {
    int[] count = new int[parent.length];
    int[] lastRow = new int[parent.length];
    for (int row = 0; row < parent.length; row++) {
      forEachInRow(row, lastRow, column -> count[column]++);
    }
    return count;
  }

  /**
   * Visits the nonzero columns of a row of L: the tree paths from its earlier neighbours up to it.
   * Call it for ascending rows, with one {@code lastRow} array that starts as zeros.
   */
  void forEachInRow(int row, int[] lastRow, IntConsumer action) {
    cancellation.poll();
    for (int neighbour : pattern.neighbours(permutation[row])) {
      int column = position[neighbour];
      while (column < row && lastRow[column] != row) {
        lastRow[column] = row;
        action.accept(column);
        column = parent[column];
      }
    }
  }
}
