package org.sluice.prox;

import java.util.Arrays;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;

/** Takes a matrix's symmetric part, and removes its negative eigenvalues. */
final class SemidefiniteCone implements ConvexSet {
  /** Its square is the longest array. */
  private static final int LARGEST_ORDER = 46_340;

  private final int order;

  SemidefiniteCone(int order) {
    this.order = Sizes.requireBetween("order", order, 0, LARGEST_ORDER);
  }

  @Override
  public void project(double[] point) {
    Vectors.requireFinite("point", point, order * order);
    double[][] matrix = new double[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = (point[i * order + j] + point[j * order + i]) / 2;
        matrix[j][i] = matrix[i][j];
      }
    }
    var spectrum = new JacobiSpectrum(matrix);
    for (int k = 0; k < order; k++) {
      double[] vector = spectrum.vector(k);
      for (int i = 0; spectrum.value(k) < 0 && i < order; i++) {
        Vectors.add(matrix[i], -spectrum.value(k) * vector[i], vector);
      }
    }
    Arrays.setAll(
        point, at -> matrix[Math.max(at / order, at % order)][Math.min(at / order, at % order)]);
  }
}
