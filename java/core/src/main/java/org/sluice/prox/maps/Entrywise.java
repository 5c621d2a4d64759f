package org.sluice.prox.maps;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.sluice.Backend;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.ProxKernel;
import org.sluice.prox.Prox;

/** A weighted sum of one function of each entry. */
public final class Entrywise implements Prox {
  private interface Map {
    void apply(ProxKernel kernel, double[] point, double step, double[] weights);
  }

  private final DoubleUnaryOperator function;
  private final Map map;
  private final double[] weights;
  private final double convexity;
  private final Dispatch dispatch;

  private Entrywise(
      DoubleUnaryOperator function,
      Map map,
      double[] weights,
      double convexity,
      Dispatch dispatch) {
    this.function = function;
    this.map = map;
    this.weights = weights;
    this.convexity = convexity;
    this.dispatch = dispatch;
  }

  public static Prox elasticNet(double l1, double l2, double[] weights) {
    Parameters.atLeast("l1", l1, 0);
    Parameters.atLeast("l2", l2, 0);
    return new Entrywise(
        x -> l1 * Math.abs(x) + l2 * x * x / 2,
        (kernel, point, step, each) -> kernel.shrink(point, step, each, l1, l2),
        weights,
        l2 * Arrays.stream(weights).min().orElse(1),
        Dispatch.AUTO);
  }

  public static Prox huber(double width) {
    return new Entrywise(
        x -> Math.abs(x) <= width ? x * x / (2 * width) : Math.abs(x) - width / 2,
        (kernel, point, step, each) -> kernel.huber(point, step, each, width),
        ProxKernel.NO_WEIGHTS,
        0,
        Dispatch.AUTO);
  }

  public static Prox hinge() {
    return new Entrywise(
        x -> Math.max(0, 1 - x), ProxKernel::hinge, ProxKernel.NO_WEIGHTS, 0, Dispatch.AUTO);
  }

  @Override
  public double value(double[] point) {
    ProxKernel.checkWeights(point, weights);
    double sum = 0;
    for (int i = 0; i < point.length; i++) {
      sum += (weights.length == 0 ? 1 : weights[i]) * function.applyAsDouble(point[i]);
    }
    return sum;
  }

  @Override
  public void apply(double[] point, double step) {
    map.apply(dispatch.of(point), point, Parameters.positive("step", step), weights);
  }

  @Override
  public void apply(double[] point, double[] steps) {
    Vectors.requireLength("steps", steps, point.length);
    ProxKernel.checkWeights(point, weights);
    map.apply(
        dispatch.of(point),
        point,
        1,
        weights.length == 0 ? steps : Vectors.products(steps, weights));
  }

  @Override
  public double convexity() {
    return convexity;
  }

  @Override
  public Prox on(Backend backend) {
    return new Entrywise(function, map, weights, convexity, new Dispatch(backend));
  }
}
