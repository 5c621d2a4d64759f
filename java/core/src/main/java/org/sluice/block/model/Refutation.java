package org.sluice.block.model;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * What duals prove of a model with no costs: if their bound is positive, no point is feasible
 * (Farkas's lemma). A column that points to a missing bound <i>leaks</i>, by the share of its terms
 * that is left in their sum. The proof is exact for a matrix whose entries differ by that share, so
 * no scaling of rows or columns can fake it.
 *
 * @param size the sum of the sizes of the bound's terms, before any cancel
 */
public record Refutation(double bound, double size, double leak) implements Serializable {
  private static final double MOST_LEAK = 1e-10;

  /** The bound must pass this share of its terms, and this multiple of the leak's. */
  private static final double ROUNDING = 1e-14;

  private static final double MARGIN = 1e6;

  public static Refutation of(Model model, double[] y) {
    StoredMatrix a = model.matrix();
    DualSum dual = DualSum.ofRows(model.rows(), y, Double.MIN_VALUE);
    double size =
        IntStream.range(0, y.length)
            .mapToDouble(i -> Math.abs(y[i] * DualSum.endFor(y[i], model.rows(), i)))
            .sum();
    for (int j = 0; j < a.columns; j++) {
      double terms = 0;
      for (int place = a.start[j]; place < a.start[j + 1]; place++) {
        terms += Math.abs(a.value[place] * y[a.index[place]]);
      }
      double slope = -a.dot(j, y);
      dual.addLeast(slope, 0, model.columns(), j, terms);
      size += slope == 0 ? 0 : terms * Math.abs(DualSum.endFor(slope, model.columns(), j));
    }
    return new Refutation(dual.value(), size, dual.violation());
  }

  /** Returns the figures of two parts together. */
  public Refutation plus(Refutation other) {
    return new Refutation(bound + other.bound, size + other.size, Math.max(leak, other.leak));
  }

  /** Tells whether the leak is small enough for a proof. */
  public boolean isTight() {
    return leak <= MOST_LEAK;
  }

  public boolean holds() {
    return isClear(bound, size, leak);
  }

  static boolean isClear(double amount, double size, double leak) {
    return leak <= MOST_LEAK && amount > Math.max(ROUNDING, MARGIN * leak) * size;
  }
}
