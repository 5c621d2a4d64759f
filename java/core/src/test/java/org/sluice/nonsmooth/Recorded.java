package org.sluice.nonsmooth;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sluice.Backend;
import org.sluice.SolveOptions;

/** A function that remembers its evaluations. */
public final class Recorded implements Oracle {
  public static final SolveOptions OPTIONS =
      SolveOptions.defaults().withBackend(Backend.JAVA).withThreads(2);

  public final List<double[]> points = new ArrayList<>();
  public final List<Double> values = new ArrayList<>();
  public final List<double[]> slopes = new ArrayList<>();

  private final Oracle function;

  public Recorded(Oracle function) {
    this.function = function;
  }

  @Override
  public double evaluate(double[] point, double[] subgradient) {
    double value = function.evaluate(point, subgradient);
    points.add(point.clone());
    values.add(value);
    slopes.add(subgradient.clone());
    return value;
  }

  /** Returns how many calls it took to reach a value, which some must have. */
  public int callsUntil(double value) {
    return 1
        + IntStream.range(0, values.size())
            .filter(k -> values.get(k) <= value)
            .findFirst()
            .orElseThrow();
  }
}
