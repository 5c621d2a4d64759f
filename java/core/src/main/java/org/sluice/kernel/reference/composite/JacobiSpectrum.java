package org.sluice.kernel.reference.composite;

import org.sluice.internal.Vectors;

/** The eigenvalues and orthonormal eigenvectors of a symmetric matrix, by Jacobi's rotations. */
final class JacobiSpectrum {
  /** Convergence is quadratic, and takes about ten. */
  private static final int MOST_SWEEPS = 50;

  private final double[][] rest;
  private final double[][] vectors;

  JacobiSpectrum(double[][] matrix) {
    int order = matrix.length;
    rest = new double[order][];
    vectors = new double[order][order];
    double largest = 0;
    for (int i = 0; i < order; i++) {
      rest[i] = matrix[i].clone();
      vectors[i][i] = 1;
      largest = Math.max(largest, Vectors.largestMagnitude(matrix[i]));
    }
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < MOST_SWEEPS; sweep++) {
      rotated = false;
      for (int p = 0; p < order; p++) {
        for (int q = p + 1; q < order; q++) {
          if (Math.abs(rest[p][q]) > Math.ulp(largest)) {
            annihilate(p, q);
            rotated = true;
          }
        }
      }
    }
  }

  double value(int k) {
    return rest[k][k];
  }

  double[] vector(int k) {
    return vectors[k];
  }

  private void annihilate(int p, int q) {
    double cotangent = (rest[q][q] - rest[p][p]) / (2 * rest[p][q]);
    double tangent = 1 / (cotangent + Math.copySign(Math.hypot(1, cotangent), cotangent));
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    double first = rest[p][p] - tangent * rest[p][q];
    double second = rest[q][q] + tangent * rest[p][q];
    rotate(vectors[p], vectors[q], cosine, tangent * cosine);
    rotate(rest[p], rest[q], cosine, tangent * cosine);
    rest[p][p] = first;
    rest[q][q] = second;
    rest[p][q] = 0;
    rest[q][p] = 0;
    for (int i = 0; i < rest.length; i++) {
      rest[i][p] = rest[p][i];
      rest[i][q] = rest[q][i];
    }
  }

  static void rotate(double[] x, double[] y, double cosine, double sine) {
    for (int i = 0; i < x.length; i++) {
      double old = x[i];
      x[i] = cosine * old - sine * y[i];
      y[i] = sine * old + cosine * y[i];
    }
  }
}
