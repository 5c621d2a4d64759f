package org.sluice.prox.maps;

import org.sluice.Backend;
import org.sluice.internal.Vectors;
import org.sluice.prox.Prox;

/** {@code f(x - centre)}. */
public final class Translated implements Prox {
  private final Prox function;
  private final double[] centre;

  public Translated(Prox function, double[] centre) {
    this.function = function;
    this.centre = centre;
  }

  private double[] fromCentre(double[] point) {
    Vectors.requireLength("point", point, centre.length);
    Vectors.add(point, -1, centre);
    return point;
  }

  @Override
  public double value(double[] point) {
    return function.value(fromCentre(point.clone()));
  }

  @Override
  public void apply(double[] point, double step) {
    function.apply(fromCentre(point), step);
    Vectors.add(point, 1, centre);
  }

  @Override
  public void apply(double[] point, double[] steps) {
    function.apply(fromCentre(point), steps);
    Vectors.add(point, 1, centre);
  }

  @Override
  public double convexity() {
    return function.convexity();
  }

  @Override
  public Prox on(Backend backend) {
    return new Translated(function.on(backend), centre);
  }
}
