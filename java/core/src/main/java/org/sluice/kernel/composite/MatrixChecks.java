package org.sluice.kernel.composite;

import org.sluice.internal.Vectors;
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Sizes;

/**
 * The checks that both implementations of {@link MatrixKernel} make, with the state that they need.
 */
public final class MatrixChecks {
  private final int rows;
  private final int columns;
  private int selected;
  private boolean hasGram;

  public MatrixChecks(StoredMatrix matrix) {
    rows = matrix.rows;
    columns = matrix.columns;
  }

  public void product(double[] byColumn, double[] byRow) {
    Vectors.requireLength("a vector by column", byColumn, columns);
    Vectors.requireLength("a vector by row", byRow, rows);
  }

  public void select(int[] chosen, double[] rowWeights) {
    for (int place = 0, least = 0; place < chosen.length; place++) {
      least = 1 + Sizes.requireBetween("a column", chosen[place], least, columns - 1);
    }
    Vectors.requireLength("rowWeights", rowWeights, rows);
    selected = chosen.length;
    hasGram = false;
  }

  public void sweep(double[] x, double[] dual, double[] penalty) {
    Vectors.requireLength("x", x, selected);
    Vectors.requireLength("dual", dual, rows);
    Vectors.requireLength("penalty", penalty, selected);
  }

  /** Runs what forms the Gram matrix. */
  public void formGram(Runnable form) {
    Sizes.requireBetween("the selection's size", selected, 0, DenseCholesky.MAX_ORDER);
    form.run();
    hasGram = true;
  }

  public void gramTimes(double[] x, double[] result) {
    requireGram();
    Vectors.requireLength("x", x, selected);
    Vectors.requireLength("result", result, selected);
  }

  public void solveFace(int[] face, double[] diagonal, double[] rhs) {
    requireGram();
    Sizes.requireIndices("the face", face, Math.min(face.length, selected), selected);
    Vectors.requireLength("diagonal", diagonal, face.length);
    Vectors.requireLength("rhs", rhs, face.length);
  }

  private void requireGram() {
    if (!hasGram) {
      throw new IllegalStateException("the selection's Gram matrix has not been formed");
    }
  }
}
