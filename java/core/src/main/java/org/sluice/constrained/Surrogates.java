package org.sluice.constrained;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sluice.Backend;
import org.sluice.composite.Smooth;
import org.sluice.constrained.engine.Equations;
import org.sluice.constrained.engine.Newton;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Backends;
import org.sluice.kernel.Kernels;

/** The surrogates that come ready. */
final class Surrogates {
  private static final int MOST_HALVINGS = 100;
  private static final double ROUNDING = 1e-14;

  /** The squared Newton decrement at which a step counts as found. */
  private static final double SOLVED = 1e-15;

  /** An entry on its way to 0 is held here, so that it never underflows. */
  private static final double TINY = 1e-50;

  private Surrogates() {}

  static Surrogate of(ToDoubleFunction<double[]> value, ObjDoubleConsumer<double[]> descent) {
    return new Surrogate() {
      @Override
      public double value(double[] point) {
        return value.applyAsDouble(point);
      }

      @Override
      public void descend(double[] point, double step) {
        descent.accept(point, step);
      }
    };
  }

  static Surrogate bregman(Smooth function, Smooth kernel) {
    return of(
        function::value,
        (point, longest) -> {
          double[] tilt = new double[point.length];
          kernel.evaluate(point, tilt);
          try (Kernels kernels = Backends.open(Backend.JAVA, 1);
              var newton =
                  new Newton(
                      kernels, new Equations(new double[0][], new double[0]), point.length)) {
            for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
              double step = Math.scalb(longest, -halvings);
              double[] next =
                  newton.minimize(
                      x ->
                          Newton.Local.of(function, x, step)
                              .flatMap(own -> Newton.Local.of(kernel, x, 1).map(own::plus))
                              .map(both -> both.tilted(tilt)),
                      point,
                      x -> false);
              if (newton.decrement <= SOLVED) {
                Arrays.setAll(point, j -> Math.signum(next[j]) * Math.max(Math.abs(next[j]), TINY));
                return;
              }
            }
          }
          Arrays.fill(point, Double.NaN);
        });
  }

  static Surrogate entropic(Smooth function) {
    return of(
        function::value,
        (point, longest) -> {
          Arrays.stream(point)
              .forEach(entry -> Parameters.atLeast("an entry of the start", entry, 0));
          double[] gradient = new double[point.length];
          double value = function.evaluate(point, gradient);
          double least =
              IntStream.range(0, point.length)
                  .filter(j -> point[j] > 0)
                  .mapToDouble(j -> gradient[j])
                  .min()
                  .orElse(0);
          double total = Arrays.stream(point).sum();
          for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double step = Math.scalb(longest, -halvings);
            double[] next =
                IntStream.range(0, point.length)
                    .mapToDouble(
                        j -> point[j] == 0 ? 0 : point[j] * Math.exp(step * (least - gradient[j])))
                    .toArray();
            double kept = Arrays.stream(next).sum() / total;
            Vectors.scale(next, 1 / kept);
            double majorizer =
                value
                    + least * total
                    - Vectors.dot(gradient, point)
                    - total * Math.log(kept) / step;
            if (function.value(next) <= majorizer + ROUNDING * Math.abs(value)) {
              System.arraycopy(next, 0, point, 0, next.length);
              return;
            }
          }
          Arrays.fill(point, Double.NaN);
        });
  }
}
