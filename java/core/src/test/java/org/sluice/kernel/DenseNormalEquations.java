package org.sluice.kernel;

import java.util.Arrays;

/** The matrices of {@link NetworkSchur}, formed the slow way from a finite scaling. */
final class DenseNormalEquations {
  private final NetworkBlocks network;
  private final double[] scaling;

  DenseNormalEquations(NetworkBlocks network, double[] scaling) {
    this.network = network;
    this.scaling = scaling;
  }

  /** Returns the normal matrix, on the nodes and then the links. */
  double[][] matrix() {
    return matrix(new double[network.links]);
  }

  private double[][] matrix(double[] threshold) {
    int nodes = network.nodes();
    double[][] matrix = new double[nodes + network.links][nodes + network.links];
    for (int link = 0; link < network.links; link++) {
      matrix[nodes + link][nodes + link] = scaling[network.arcs() + link];
    }
    for (int arc = 0; arc < network.arcs(); arc++) {
      int link = network.link[arc];
      int[] rows = {network.tail[arc], network.head[arc], nodes + link};
      double[] column = {1, -1, network.weight[arc]};
      double load = scaling[arc] * column[2] * column[2];
      int length = link >= 0 && load >= threshold[link] ? 3 : 2;
      for (int i = 0; i < length; i++) {
        for (int j = 0; j < length; j++) {
          matrix[rows[i]][rows[j]] += column[i] * scaling[arc] * column[j];
        }
      }
      if (link >= 0 && length == 2) {
        matrix[rows[2]][rows[2]] += load;
      }
    }
    return matrix;
  }

  /** Returns the diagonal of D. */
  double[] diagonal() {
    double[][] matrix = matrix();
    double[] diagonal = new double[network.links];
    Arrays.setAll(diagonal, link -> matrix[network.nodes() + link][network.nodes() + link]);
    return diagonal;
  }

  /** Returns S. */
  double[][] schur() {
    return schur(new double[network.links]);
  }

  /** Returns S with C cut down to the arcs whose load reaches their link's threshold. */
  double[][] schur(double[] threshold) {
    double[][] matrix = matrix(threshold);
    eliminate(matrix, network.nodes());
    return Arrays.stream(matrix, network.nodes(), matrix.length)
        .map(row -> Arrays.copyOfRange(row, network.nodes(), row.length))
        .toArray(double[][]::new);
  }

  /** Eliminates the first unknowns in place, and returns how many had no positive pivot. */
  static int eliminate(double[][] matrix, int unknowns) {
    int skipped = 0;
    for (int pivot = 0; pivot < unknowns; pivot++) {
      if (!(matrix[pivot][pivot] > 1e-9)) {
        skipped++;
        continue;
      }
      for (int i = pivot + 1; i < matrix.length; i++) {
        double multiple = matrix[i][pivot] / matrix[pivot][pivot];
        for (int j = pivot + 1; j < matrix.length && multiple != 0; j++) {
          matrix[i][j] -= multiple * matrix[pivot][j];
        }
      }
    }
    return skipped;
  }

  static double[] times(double[][] matrix, double[] x) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      for (int j = 0; j < x.length; j++) {
        product[i] += matrix[i][j] * x[j];
      }
    }
    return product;
  }
}
