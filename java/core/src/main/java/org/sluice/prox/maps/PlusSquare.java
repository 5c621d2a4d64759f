package org.sluice.prox.maps;

import org.sluice.Backend;
import org.sluice.internal.Vectors;
import org.sluice.prox.Prox;

/** {@code f(x) + weight |x - centre|^2 / 2}. The two squares of its map add up to one. */
public final class PlusSquare implements Prox {
  private final Prox function;
  private final double weight;
  private final double[] centre;

  public PlusSquare(Prox function, double weight, double[] centre) {
    this.function = function;
    this.weight = weight;
    this.centre = centre;
  }

  @Override
  public double value(double[] point) {
    Vectors.requireLength("point", point, centre.length);
    return function.value(point) + weight * Vectors.squaredDistance(point, centre) / 2;
  }

  @Override
  public void apply(double[] point, double step) {
    Vectors.requireLength("point", point, centre.length);
    Vectors.add(point, step * weight, centre);
    Vectors.scale(point, 1 / (1 + step * weight));
    function.apply(point, step / (1 + step * weight));
  }

  @Override
  public void apply(double[] point, double[] steps) {
    Vectors.requireLength("point", point, centre.length);
    Vectors.requireLength("steps", steps, centre.length);
    double[] shorter = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = (point[i] + steps[i] * weight * centre[i]) / (1 + steps[i] * weight);
      shorter[i] = steps[i] / (1 + steps[i] * weight);
    }
    function.apply(point, shorter);
  }

  @Override
  public double convexity() {
    return function.convexity() + weight;
  }

  @Override
  public Prox on(Backend backend) {
    return new PlusSquare(function.on(backend), weight, centre);
  }
}
