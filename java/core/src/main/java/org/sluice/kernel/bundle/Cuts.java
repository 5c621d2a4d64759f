package org.sluice.kernel.bundle;

import java.util.List;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;

/** Sparse slopes in one array. Those of cut j run from start[j] to start[j + 1]. */
public final class Cuts {
  /** By cut: its simplex, or {@link DirectionQp#ROW}. */
  public final int[] simplex;

  public final int[] start;
  public final int[] index;
  public final double[] value;

  /** Takes over {@code simplex}. */
  public Cuts(int[] simplex, List<SparseVector> slopes) {
    Sizes.requireBetween("the number of slopes", slopes.size(), simplex.length, simplex.length);
    this.simplex = simplex;
    start = new int[simplex.length + 1];
    for (int cut = 0; cut < simplex.length; cut++) {
      start[cut + 1] = Math.addExact(start[cut], slopes.get(cut).size());
    }
    index = new int[start[simplex.length]];
    value = new double[index.length];
    for (int cut = 0; cut < simplex.length; cut++) {
      SparseVector slope = slopes.get(cut);
      System.arraycopy(slope.index, 0, index, start[cut], slope.size());
      System.arraycopy(slope.value, 0, value, start[cut], slope.size());
    }
  }

  /** Checks that the cuts fit a program of these sizes. */
  public void check(int dimension, int simplices) {
    Vectors.requireFinite("a slope", value, value.length);
    Sizes.requireStarts("start", start, index.length);
    for (int cut = 0; cut < simplex.length; cut++) {
      Sizes.requireBetween("a simplex", simplex[cut], DirectionQp.ROW, simplices - 1);
      for (int place = start[cut], least = 0; place < start[cut + 1]; place++) {
        least = 1 + Sizes.requireBetween("an index", index[place], least, dimension - 1);
      }
    }
  }
}
