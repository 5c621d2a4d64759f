package org.sluice.kernel.reference;

import org.sluice.kernel.Cancellation;
import org.sluice.kernel.Pattern;

/**
 * The structure of the Cholesky factor L of a permuted symmetric matrix. Everything but the nodes
 * that index {@link #position} is numbered in elimination order. The arrays are shared, not copied:
 * callers must not change them.
 */
public final class Symbolic {
  private final int[] position;
  private final int[] columnStart;
  private final int[] rows;

  /**
   * Analyzes elimination in the given order. The result holds an equivalent order, with the same
   * fill, in which each subtree of the elimination tree is a contiguous range. It polls, since it
   * takes time in proportion to the size of L.
   *
   * @throws IllegalArgumentException if the order is not a permutation of the nodes, or L does not
   *     fit in a Java array
   */
  public static Symbolic analyze(Pattern pattern, int[] permutation, Cancellation cancellation) {
    int[] postorder = new EliminationTree(pattern, permutation, cancellation).postorder();
    return new Symbolic(new EliminationTree(pattern, postorder, cancellation));
  }

  private Symbolic(EliminationTree tree) {
    int[] count = tree.columnCounts();
    int order = count.length;
    int[] start = new int[order + 1];
    for (int column = 0; column < order; column++) {
      start[column + 1] = start[column] + count[column];
      if (start[column + 1] < 0) {
        throw new IllegalArgumentException(
            "the Cholesky factor has over 2^31 nonzeros, which needs a native backend");
      }
    }
    int[] found = new int[start[order]];
    int[] next = start.clone();
    int[] lastRow = new int[order];
    for (int row = 0; row < order; row++) {
      int current = row;
      tree.forEachInRow(row, lastRow, column -> found[next[column]++] = current);
    }
    this.position = tree.position;
    this.columnStart = start;
    this.rows = found;
  }

  /** Returns, by node, its place in the elimination order. */
  public int[] position() {
    return position;
  }

  /** Returns where each column starts in {@link #rows}, and where the last one ends. */
  public int[] columnStart() {
    return columnStart;
  }

  /** Returns the rows of L strictly below the diagonal, ascending within each column. */
  public int[] rows() {
    return rows;
  }
}
