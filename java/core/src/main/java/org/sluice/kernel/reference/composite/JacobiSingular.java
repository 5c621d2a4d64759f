package org.sluice.kernel.reference.composite;

import java.util.Arrays;
import org.sluice.internal.Vectors;

/**
 * A singular value decomposition by Hestenes's rotations. They make the matrix's <i>lines</i>, its
 * rows or its columns if those are fewer, orthogonal. Their norms are then the singular values.
 */
final class JacobiSingular {
  private static final int MOST_SWEEPS = 60;

  private final boolean byRow;
  private final double[][] lines;

  /** Row k holds the mix of the first lines that line k now is. */
  private final double[][] mixes;

  JacobiSingular(double[] matrix, int rows, int columns) {
    byRow = rows <= columns;
    int count = Math.min(rows, columns);
    lines = new double[count][Math.max(rows, columns)];
    mixes = new double[count][count];
    for (int k = 0; k < count; k++) {
      mixes[k][k] = 1;
      for (int i = 0; i < lines[k].length; i++) {
        lines[k][i] = matrix[place(k, i)];
      }
    }
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < MOST_SWEEPS; sweep++) {
      rotated = false;
      for (int p = 0; p < count; p++) {
        for (int q = p + 1; q < count; q++) {
          rotated |= separate(p, q);
        }
      }
    }
  }

  private int place(int line, int i) {
    return byRow ? line * lines[0].length + i : i * lines.length + line;
  }

  private boolean separate(int p, int q) {
    double product = Vectors.dot(lines[p], lines[q]);
    double first = Vectors.dot(lines[p], lines[p]);
    double second = Vectors.dot(lines[q], lines[q]);
    if (Math.abs(product) <= 1e-15 * Math.sqrt(first) * Math.sqrt(second)) {
      return false;
    }
    double cotangent = (second - first) / (2 * product);
    double tangent = 1 / (cotangent + Math.copySign(Math.hypot(1, cotangent), cotangent));
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    JacobiSpectrum.rotate(lines[p], lines[q], cosine, tangent * cosine);
    JacobiSpectrum.rotate(mixes[p], mixes[q], cosine, tangent * cosine);
    return true;
  }

  double shrinkInto(double[] matrix, double threshold) {
    Arrays.fill(matrix, 0);
    double sum = 0;
    for (int k = 0; k < lines.length; k++) {
      double value = Vectors.norm(lines[k]);
      if (value > threshold) {
        sum += value - threshold;
        for (int line = 0; line < lines.length; line++) {
          for (int i = 0; i < lines[k].length; i++) {
            matrix[place(line, i)] += (1 - threshold / value) * mixes[k][line] * lines[k][i];
          }
        }
      }
    }
    return sum;
  }
}
