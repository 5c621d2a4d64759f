package org.sluice.nonsmooth;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.sluice.internal.Vectors;

/** A published test problem with its start and minimum. */
public record TestFunction(String name, Oracle oracle, List<Double> first, double minimum) {
  public TestFunction(String name, Oracle oracle, double minimum, double... start) {
    this(name, oracle, Arrays.stream(start).boxed().toList(), minimum);
  }

  public double[] start() {
    return first.stream().mapToDouble(x -> x).toArray();
  }

  public double valueAt(double... point) {
    return oracle.evaluate(point, new double[point.length]);
  }

  public double error(double value) {
    return (value - minimum) / (1 + Math.abs(minimum));
  }

  @Override
  public String toString() {
    return name;
  }

  /** The greatest of some functions. */
  public static Oracle max(int count, IntFunction<Oracle> piece) {
    return (x, g) -> {
      double best = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        double[] slope = new double[x.length];
        double value = piece.apply(i).evaluate(x, slope);
        if (value > best) {
          best = value;
          System.arraycopy(slope, 0, g, 0, x.length);
        }
      }
      return best;
    };
  }

  public static Oracle linear(double constant, double... slope) {
    return (x, g) -> {
      System.arraycopy(slope, 0, g, 0, slope.length);
      return constant + Vectors.dot(slope, x);
    };
  }

  /** Returns {@code objective + factor * max(0, constraint)}. */
  public static Oracle penalized(Oracle objective, double factor, Oracle constraint) {
    return (x, g) -> {
      double[] slope = new double[x.length];
      double violation = Math.max(0, constraint.evaluate(x, slope));
      double value = objective.evaluate(x, g);
      Vectors.add(g, violation > 0 ? factor : 0, slope);
      return value + factor * violation;
    };
  }

  /** A smooth function with its gradient by central differences. */
  public static Oracle smooth(ToDoubleFunction<double[]> function) {
    return (x, g) -> {
      for (int i = 0; i < x.length; i++) {
        double[] beside = x.clone();
        beside[i] = x[i] + 1e-6;
        double right = function.applyAsDouble(beside);
        beside[i] = x[i] - 1e-6;
        g[i] = (right - function.applyAsDouble(beside)) / 2e-6;
      }
      return function.applyAsDouble(x);
    };
  }
}
