package org.sluice.composite.engine;

import java.util.Arrays;
import org.sluice.composite.Smooth;
import org.sluice.internal.Vectors;
import org.sluice.prox.Prox;

/** Smooth functions that lie just below a maximum, of a vector less some targets. */
public final class Smoothings {
  private Smoothings() {}

  /** The greatest entry, with the entropy as the price of leaving even weights. */
  public static Smooth ofMaximum(double[] targets, double width) {
    return (image, dual) -> {
      Arrays.setAll(dual, i -> image[i] - targets[i]);
      double top = Arrays.stream(dual).max().orElseThrow();
      Arrays.setAll(dual, i -> Math.exp((dual[i] - top) / width));
      double sum = Arrays.stream(dual).sum();
      Vectors.scale(dual, 1 / sum);
      return top + width * Math.log(sum / dual.length);
    };
  }

  /** Moreau's envelope, which is the conjugate's maximum with a square as that price. */
  public static Smooth envelope(Prox function, double[] targets, double width) {
    return (image, dual) -> {
      double[] point = Vectors.plus(image, -1, targets);
      double[] nearest = point.clone();
      function.apply(nearest, width);
      Arrays.setAll(dual, i -> (point[i] - nearest[i]) / width);
      return function.value(nearest) + width * Vectors.dot(dual, dual) / 2;
    };
  }
}
