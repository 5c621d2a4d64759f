package org.sluice.composite.engine;

import java.util.Arrays;
import org.sluice.internal.Vectors;
import org.sluice.prox.Prox;

/** {@code f(scale x)}, entry by entry. */
final class Rescaled implements Prox {
  private final Prox function;
  private final double[] scale;
  private final double[] squares;

  Rescaled(Prox function, double[] scale) {
    this.function = function;
    this.scale = scale;
    squares = Vectors.products(scale, scale);
  }

  static double leastSquare(double[] scale) {
    return Arrays.stream(scale).map(entry -> entry * entry).min().orElse(1);
  }

  @Override
  public double value(double[] point) {
    return function.value(Vectors.products(scale, point));
  }

  @Override
  public void apply(double[] point, double step) {
    double[] original = Vectors.products(scale, point);
    function.apply(original, Vectors.times(step, squares));
    for (int i = 0; i < point.length; i++) {
      point[i] = original[i] / scale[i];
    }
  }

  @Override
  public double convexity() {
    return function.convexity() * leastSquare(scale);
  }
}
