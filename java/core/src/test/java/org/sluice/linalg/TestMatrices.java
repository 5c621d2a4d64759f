package org.sluice.linalg;

/** Symmetric matrices whose behaviour is known. */
final class TestMatrices {
  private TestMatrices() {}

  /** The Laplacian of a square grid, plus a multiple of the identity. */
  static SparseMatrix grid(int side, double shift) {
    return box(side, side, 1, shift);
  }

  /** The same for a box of nodes; node 0 is a corner, and a box of one row is a path. */
  static SparseMatrix box(int width, int height, int depth, double shift) {
    int order = width * height * depth;
    SparseMatrix.Builder builder = SparseMatrix.builder(order, order);
    for (int node = 0; node < order; node++) {
      builder.add(node, node, shift);
      if (node % width + 1 < width) {
        join(builder, node, node + 1);
      }
      if (node / width % height + 1 < height) {
        join(builder, node, node + width);
      }
      if (node + width * height < order) {
        join(builder, node, node + width * height);
      }
    }
    return builder.build();
  }

  /** The symmetric matrix of order 2 with these entries. */
  static SparseMatrix twoByTwo(double first, double offDiagonal, double second) {
    return SparseMatrix.builder(2, 2)
        .add(0, 0, first)
        .addSymmetric(0, 1, offDiagonal)
        .add(1, 1, second)
        .build();
  }

  private static void join(SparseMatrix.Builder builder, int first, int second) {
    builder.add(first, first, 1).add(second, second, 1).addSymmetric(first, second, -1);
  }
}
