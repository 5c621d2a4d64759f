package org.sluice.constrained;

import static java.util.Objects.requireNonNull;

import java.util.function.IntToDoubleFunction;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.engine.Standing;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.prox.Prox;

/**
 * The proximal point method and its generalizations: minimize the function plus a distance from the
 * last point, again and again. Immutable.
 *
 * <p>A run is {@link Status#CONVERGED} once no entry has moved by more than the gap times the step.
 * For the Euclidean distance that bounds a subgradient. For others it proves nothing, and the end
 * need not be a minimum. The default limit is 100,000 iterations.
 */
public final class ProximalPoint {
  private static final int ITERATION_BUDGET = 100_000;

  private final IntToDoubleFunction steps;

  private ProximalPoint(IntToDoubleFunction steps) {
    this.steps = steps;
  }

  /** Returns the method with steps of 1. */
  public static ProximalPoint create() {
    return new ProximalPoint(iteration -> 1);
  }

  /** Sets the positive step of each iteration, counted from 1. Their sum must grow without end. */
  public ProximalPoint withSteps(IntToDoubleFunction byIteration) {
    return new ProximalPoint(requireNonNull(byIteration, "byIteration"));
  }

  /** Minimizes a function by its proximal map. */
  public Minimum minimize(Prox function, double[] start, SolveOptions options) {
    return minimize(Surrogate.of(function.on(options.backend())), start, options);
  }

  /** Minimizes a function by any distance or majorizer. */
  public Minimum minimize(Surrogate function, double[] start, SolveOptions options) {
    return run(
        "proximal-point",
        start,
        options,
        (point, step) -> {
          function.descend(point, step);
          return function.value(point);
        });
  }

  /**
   * Minimizes a function of which the conjugate is given. This is the dual proximal method, which
   * has the same iterates.
   */
  public Minimum minimizeByConjugate(Prox conjugate, double[] start, SolveOptions options) {
    Prox dual = conjugate.on(options.backend());
    return run(
        "dual-proximal",
        start,
        options,
        (point, step) -> {
          double[] subgradient = Vectors.times(1 / step, point);
          dual.apply(subgradient, 1 / step);
          Vectors.add(point, -step, subgradient);
          return Vectors.dot(point, subgradient) - dual.value(subgradient);
        });
  }

  private interface Move {
    /** Moves the point, and returns the value there. */
    double make(double[] point, double step);
  }

  private Minimum run(String name, double[] start, SolveOptions options, Move move) {
    return Standing.run(
        name,
        options,
        ITERATION_BUDGET,
        start,
        loop -> {
          double[] point = start.clone();
          for (int iteration = 1; ; iteration++) {
            loop.next();
            double step = Parameters.positive("a step", steps.applyAsDouble(iteration));
            double[] before = point.clone();
            double value = move.make(point, step);
            double residual = Vectors.largestMagnitude(Vectors.plus(point, -1, before)) / step;
            if (!Double.isFinite(value + residual)) {
              return Status.STALLED;
            }
            loop.report(point, value, Double.NaN, 0, residual);
            if (residual <= loop.gap()) {
              return Status.CONVERGED;
            }
          }
        });
  }
}
