package org.sluice.composite.alternating;

import java.util.Arrays;
import org.sluice.internal.Vectors;
import org.sluice.kernel.reference.ConjugateGradientLoop;
import org.sluice.linalg.LinearOperator;
import org.sluice.prox.Prox;

/** The built-in {@link Term}s. */
final class Terms {
  private Terms() {}

  record Simple(Prox function, LinearOperator map) implements Term {
    @Override
    public double value(double[] point) {
      return function.value(point);
    }

    @Override
    public void minimizeNear(double[] target, double[] penalties, double[] point) {
      System.arraycopy(target, 0, point, 0, point.length);
      if (Arrays.stream(penalties).allMatch(penalty -> penalty == penalties[0])) {
        function.apply(point, point.length == 0 ? 1 : 1 / penalties[0]);
      } else {
        function.apply(point, Arrays.stream(penalties).map(penalty -> 1 / penalty).toArray());
      }
    }
  }

  static final class Quadratic implements Term {
    /**
     * The share of its first residual that a solve leaves. That residual shrinks with the method's
     * steps.
     */
    private static final double LEFT = 1e-6;

    private final LinearOperator q;
    private final double[] c;
    private final LinearOperator map;

    Quadratic(LinearOperator q, double[] c, LinearOperator map) {
      this.q = q;
      this.c = c;
      this.map = map;
    }

    @Override
    public LinearOperator map() {
      return map;
    }

    @Override
    public double value(double[] point) {
      return Vectors.dot(point, Vectors.plus(c, 0.5, q.times(point)));
    }

    @Override
    public void minimizeNear(double[] target, double[] penalties, double[] point) {
      double[] pull = new double[c.length];
      map.applyTransposed(Vectors.products(penalties, target), pull);
      var loop =
          new ConjugateGradientLoop(
              (x, result) -> {
                map.applyTransposed(Vectors.products(penalties, map.times(x)), result);
                Vectors.add(result, 1, q.times(x));
              },
              (x, result) -> System.arraycopy(x, 0, result, 0, x.length),
              Vectors.plus(pull, -1, c),
              point);
      double enough = LEFT * Vectors.norm(loop.residual());
      boolean goesOn = true;
      while (goesOn && Vectors.norm(loop.residual()) > enough) {
        goesOn = loop.step() && loop.steps() < 100 + 10L * c.length;
      }
    }
  }
}
