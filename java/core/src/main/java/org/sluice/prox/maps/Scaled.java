package org.sluice.prox.maps;

import org.sluice.Backend;
import org.sluice.internal.Vectors;
import org.sluice.prox.Prox;

/** {@code outer f(inner x)}. */
public record Scaled(Prox function, double outer, double inner) implements Prox {
  @Override
  public double value(double[] point) {
    return outer * function.value(Vectors.times(inner, point));
  }

  @Override
  public void apply(double[] point, double step) {
    Vectors.scale(point, inner);
    function.apply(point, step * outer * inner * inner);
    Vectors.scale(point, 1 / inner);
  }

  @Override
  public void apply(double[] point, double[] steps) {
    Vectors.scale(point, inner);
    function.apply(point, Vectors.times(outer * inner * inner, steps));
    Vectors.scale(point, 1 / inner);
  }

  @Override
  public double convexity() {
    return outer * inner * inner * function.convexity();
  }

  @Override
  public Prox on(Backend backend) {
    return new Scaled(function.on(backend), outer, inner);
  }
}
