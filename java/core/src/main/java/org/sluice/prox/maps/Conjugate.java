package org.sluice.prox.maps;

import java.util.Arrays;
import org.sluice.Backend;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.prox.Prox;

/** The greatest of {@code y . x - f(x)} over x, as a function of y. */
public record Conjugate(Prox function) implements Prox {
  /**
   * A value is found with this times {@code |x|^2 / 2} added to f. Less would leave more rounding.
   */
  private static final double PULL = 1e-9;

  /** If the maximizer runs off as that pull is halved, there is none. */
  @Override
  public double value(double[] point) {
    double[] near = slopeAt(point, 2 * PULL);
    double[] far = slopeAt(point, PULL);
    double reach = Vectors.norm(far);
    if (reach > 1.5 * Vectors.norm(near) && PULL * reach > 1e-10 * Vectors.norm(point)) {
      return Double.POSITIVE_INFINITY;
    }
    return Vectors.dot(point, far) - function.value(far);
  }

  /** Returns the conjugate's subgradient at the end of its map. */
  private double[] slopeAt(double[] point, double step) {
    double[] slope = Vectors.times(1 / step, point);
    function.apply(slope, 1 / step);
    return slope;
  }

  @Override
  public void apply(double[] point, double step) {
    Vectors.add(point, -step, slopeAt(point, Parameters.positive("step", step)));
  }

  @Override
  public void apply(double[] point, double[] steps) {
    Vectors.requireLength("steps", steps, point.length);
    double[] inverse = Arrays.stream(steps).map(step -> 1 / step).toArray();
    double[] slope = Vectors.products(point, inverse);
    function.apply(slope, inverse);
    Vectors.add(point, -1, Vectors.products(slope, steps));
  }

  @Override
  public Prox conjugate() {
    return function;
  }

  @Override
  public Prox on(Backend backend) {
    return new Conjugate(function.on(backend));
  }
}
