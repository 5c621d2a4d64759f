package org.sluice.bench;

import org.sluice.linalg.SparseMatrix;

/** The model problems of sparse factorization. */
public enum Grid {
  PLANE(300, 2),
  CUBE(25, 3);

  private final int side;
  private final int dimensions;

  Grid(int side, int dimensions) {
    this.side = side;
    this.dimensions = dimensions;
  }

  /** Returns the finite-difference Laplacian with a boundary held at zero. */
  SparseMatrix laplacian() {
    int order = (int) Math.pow(side, dimensions);
    SparseMatrix.Builder builder = SparseMatrix.builder(order, order);
    for (int node = 0; node < order; node++) {
      builder.add(node, node, 2.0 * dimensions);
      for (int stride = 1; stride < order; stride *= side) {
        if (node / stride % side + 1 < side) {
          builder.addSymmetric(node, node + stride, -1);
        }
      }
    }
    return builder.build();
  }
}
