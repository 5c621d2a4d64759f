package org.sluice.prox.maps;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.sluice.Backend;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.prox.Prox;

/** A sum of functions of consecutive runs of entries. */
public final class Separable implements Prox {
  private final List<Prox> parts;
  private final int[] start;

  public Separable(List<Prox> parts, int[] start) {
    this.parts = parts;
    this.start = start;
  }

  /** Returns where each run starts, and then where the last ends. */
  public static int[] starts(int[] lengths) {
    int[] start = new int[lengths.length + 1];
    for (int j = 0; j < lengths.length; j++) {
      start[j + 1] =
          start[j] + Sizes.requireBetween("a length", lengths[j], 0, Integer.MAX_VALUE - start[j]);
    }
    return start;
  }

  private double[] run(int part, double[] whole) {
    Vectors.requireLength("point", whole, start[parts.size()]);
    return Arrays.copyOfRange(whole, start[part], start[part + 1]);
  }

  @Override
  public double value(double[] point) {
    return IntStream.range(0, parts.size())
        .mapToDouble(part -> parts.get(part).value(run(part, point)))
        .sum();
  }

  @Override
  public void apply(double[] point, double step) {
    forEachRun(point, (own, part) -> parts.get(part).apply(own, step));
  }

  @Override
  public void apply(double[] point, double[] steps) {
    forEachRun(point, (own, part) -> parts.get(part).apply(own, run(part, steps)));
  }

  private void forEachRun(double[] point, ObjIntConsumer<double[]> change) {
    for (int part = 0; part < parts.size(); part++) {
      double[] own = run(part, point);
      change.accept(own, part);
      System.arraycopy(own, 0, point, start[part], own.length);
    }
  }

  @Override
  public double convexity() {
    return parts.stream().mapToDouble(Prox::convexity).min().orElse(0);
  }

  @Override
  public Prox on(Backend backend) {
    return new Separable(parts.stream().map(part -> part.on(backend)).toList(), start);
  }
}
