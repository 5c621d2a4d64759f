package org.sluice.prox.maps;

import java.util.ArrayList;
import java.util.List;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.composite.ProxKernel;

/** The solutions of linear equations, which Gram and Schmidt's method makes orthonormal once. */
public final class OrthonormalRows {
  /** A row depends on those before it if no more than this share of it is left. */
  private static final double DEPENDENT = 1e-12;

  /** Its value must then agree with theirs to this share. */
  private static final double CONSISTENT = 1e-9;

  private final List<double[]> normals = new ArrayList<>();
  private final DoubleList levels = new DoubleList();

  public OrthonormalRows(double[][] rows, double[] values) {
    Sizes.requireBetween("the number of rows", rows.length, 1, Integer.MAX_VALUE);
    Vectors.requireFinite("values", values, rows.length);
    int dimension = rows[0].length;
    for (int i = 0; i < rows.length; i++) {
      Vectors.requireFinite("rows[" + i + "]", rows[i], dimension);
      if (!add(rows[i], values[i])) {
        throw new IllegalArgumentException("row " + i + " contradicts those before it");
      }
    }
  }

  /** A second pass restores the orthogonality that cancellation costs the first. */
  private boolean add(double[] row, double value) {
    double[] rest = row.clone();
    double level = value;
    double scale = Math.abs(value);
    for (int pass = 0; pass < 2; pass++) {
      for (int j = 0; j < normals.size(); j++) {
        double share = Vectors.dot(normals.get(j), rest);
        Vectors.add(rest, -share, normals.get(j));
        level -= share * levels.get(j);
        scale += Vectors.norm(row) * Math.abs(levels.get(j));
      }
    }
    double norm = Vectors.norm(rest);
    if (norm <= DEPENDENT * Vectors.norm(row)) {
      return Math.abs(level) <= CONSISTENT * scale;
    }
    normals.add(Vectors.times(1 / norm, rest));
    levels.add(level / norm);
    return true;
  }

  void project(ProxKernel kernel, double[] point) {
    for (int j = 0; j < normals.size(); j++) {
      kernel.combine(point, 1, levels.get(j) - kernel.dot(point, normals.get(j)), normals.get(j));
    }
  }
}
