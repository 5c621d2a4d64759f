package org.sluice.prox.maps;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sluice.Backend;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.composite.ProxKernel;
import org.sluice.prox.Prox;

/** A weight times a norm or seminorm. */
public final class Norm implements Prox {
  private interface Size {
    double of(ProxKernel kernel, double[] point);
  }

  private interface Map {
    void apply(ProxKernel kernel, double[] point, double threshold);
  }

  private final double weight;
  private final Size size;
  private final Map map;
  private final Dispatch dispatch;

  private Norm(double weight, Size size, Map map, Dispatch dispatch) {
    this.weight = Parameters.atLeast("weight", weight, 0);
    this.size = size;
    this.map = map;
    this.dispatch = dispatch;
  }

  /** Takes the groups' starts for a point of some length. */
  public static Prox groups(double weight, IntFunction<int[]> starts) {
    return new Norm(
        weight,
        (kernel, x) -> sumOfNorms(x, starts.apply(x.length)),
        (kernel, x, threshold) -> kernel.shrinkGroups(x, starts.apply(x.length), threshold),
        Dispatch.AUTO);
  }

  private static double sumOfNorms(double[] x, int[] start) {
    Vectors.requireLength("point", x, start[start.length - 1]);
    double sum = 0;
    for (int group = 0; group + 1 < start.length; group++) {
      double square = 0;
      for (int i = start[group]; i < start[group + 1]; i++) {
        square += x[i] * x[i];
      }
      sum += Math.sqrt(square);
    }
    return sum;
  }

  /** What the projection on the l1 ball keeps, this takes away. */
  public static Prox largest(double weight) {
    Map map =
        (kernel, x, threshold) -> {
          double most = x.length == 0 ? 0 : Math.max(0, kernel.level(x, true, threshold));
          kernel.clip(x, DoubleList.filled(x.length, 0 - most), DoubleList.filled(x.length, most));
        };
    return new Norm(weight, (kernel, x) -> Vectors.largestMagnitude(x), map, Dispatch.AUTO);
  }

  public static Prox totalVariation(double weight) {
    Size size =
        (kernel, x) ->
            IntStream.range(1, x.length).mapToDouble(i -> Math.abs(x[i] - x[i - 1])).sum();
    return new Norm(weight, size, ProxKernel::totalVariation, Dispatch.AUTO);
  }

  public static Prox nuclear(double weight, int rows, int columns) {
    Sizes.requireBetween("rows", rows, 0, Integer.MAX_VALUE);
    Sizes.requireBetween("columns", columns, 0, Integer.MAX_VALUE / Math.max(1, rows));
    return new Norm(
        weight,
        (kernel, x) -> kernel.shrinkSingularValues(x.clone(), rows, columns, 0),
        (kernel, x, threshold) -> kernel.shrinkSingularValues(x, rows, columns, threshold),
        Dispatch.AUTO);
  }

  @Override
  public double value(double[] point) {
    return weight * size.of(dispatch.of(point), point);
  }

  @Override
  public void apply(double[] point, double step) {
    map.apply(dispatch.of(point), point, weight * Parameters.positive("step", step));
  }

  @Override
  public Prox on(Backend backend) {
    return new Norm(weight, size, map, new Dispatch(backend));
  }
}
