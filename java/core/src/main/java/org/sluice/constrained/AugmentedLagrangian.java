package org.sluice.constrained;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sluice.Backend;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.Smooth;
import org.sluice.composite.engine.Standing;
import org.sluice.composite.gradient.Acgm;
import org.sluice.constrained.engine.Term;
import org.sluice.internal.Parameters;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.prox.ConvexSet;
import org.sluice.prox.Prox;

/**
 * The method of multipliers, which takes any {@link ConstrainedProblem} and needs only gradients.
 * Each term is smoothed round its multipliers, an accelerated gradient method minimizes the sum
 * over the domain, and the smoothed terms' gradients are the next multipliers. For constraints that
 * is the augmented Lagrangian, and for other terms multiplier smoothing. Immutable.
 *
 * <p>A run is {@link Status#CONVERGED} once the constraints, their complementarity and the
 * Lagrangian's gradient are all within the gap. These are absolute, so functions should be of
 * ordinary size. An infeasible problem ends {@link Status#STALLED}. The default limit is 1,000
 * iterations.
 */
public final class AugmentedLagrangian {
  private static final int ITERATION_BUDGET = 1000;

  /** Unless it is fixed, the penalty grows when the residual has not fallen to this share. */
  private static final double FALL = 0.25;

  private static final double GROWTH = 5;
  private static final double HEAVIEST = 1e10;

  /** A minimization ends at this share of the last residual, or of the gap. */
  private static final double INEXACT = 1e-2;

  /** So many minimizations in a row may end unfinished, with the residual still high. */
  private static final int MOST_FAILURES = 5;

  private final double firstPenalty;
  private final boolean isFixed;

  private AugmentedLagrangian(double firstPenalty, boolean isFixed) {
    this.firstPenalty = firstPenalty;
    this.isFixed = isFixed;
  }

  /** Returns the method with a penalty that starts at 1 and grows as needed. */
  public static AugmentedLagrangian create() {
    return new AugmentedLagrangian(1, false);
  }

  /**
   * Returns the method with one positive penalty throughout, and minimizations that are all as
   * exact as the last.
   */
  public AugmentedLagrangian withFixedPenalty(double penalty) {
    return new AugmentedLagrangian(Parameters.positive("penalty", penalty), true);
  }

  /** Solves a problem, from multipliers of 0. */
  public ConstrainedMinimum minimize(
      ConstrainedProblem problem, double[] start, SolveOptions options) {
    List<double[]> multipliers = problem.noMultipliers(start);
    return new ConstrainedMinimum(
        Standing.run(
            "augmented-lagrangian",
            options,
            ITERATION_BUDGET,
            start,
            loop -> run(problem, start, multipliers, loop)),
        multipliers);
  }

  private Status run(
      ConstrainedProblem problem, double[] start, List<double[]> multipliers, Standing loop) {
    var function = new Augmented(problem, multipliers, loop.session.options.backend());
    Prox domain = problem.domain == null ? Prox.zero() : problem.domain;
    double[] point = start;
    double last = 1;
    int failures = 0;
    function.penalty = firstPenalty;
    while (function.penalty <= Math.max(HEAVIEST, firstPenalty)) {
      loop.next();
      double accuracy = INEXACT * (isFixed ? loop.gap() : Math.max(loop.gap(), Math.min(1, last)));
      Minimum inner =
          Acgm.create()
              .withRestart()
              .minimize(function, domain, point, Standing.inner(loop.session, accuracy));
      loop.session.driver.poll();
      point = inner.point();
      double residual = function.moveMultipliers(point);
      loop.report(point, function.unpenalized, Double.NaN, residual, inner.dualInfeasibility());
      if (residual <= Tolerance.ofRows(loop.gap()) && inner.dualInfeasibility() <= loop.gap()) {
        return Status.CONVERGED;
      }
      failures = inner.status() == Status.CONVERGED || residual < FALL * last ? 0 : failures + 1;
      if (failures > MOST_FAILURES || !Double.isFinite(residual)) {
        break;
      }
      function.penalty *= isFixed || residual <= Math.max(FALL * last, loop.gap()) ? 1 : GROWTH;
      last = residual;
    }
    return Status.STALLED;
  }

  /**
   * With z the proximal point of {@code h + y / c}, a term g(h) is smoothed to {@code g(z) + y (h -
   * z) + c |h - z|^2 / 2}.
   */
  private static final class Augmented implements Smooth {
    private final ConstrainedProblem problem;
    private final List<Prox> outers;
    private final List<double[]> multipliers;
    private final List<double[]> misses = new ArrayList<>();
    double penalty;
    double unpenalized;

    Augmented(ConstrainedProblem problem, List<double[]> multipliers, Backend backend) {
      this.problem = problem;
      this.multipliers = multipliers;
      outers = problem.terms.stream().map(term -> term.outer.on(backend)).toList();
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
      unpenalized = problem.objective.evaluate(point, gradient);
      double penalties = 0;
      misses.clear();
      for (int i = 0; i < outers.size(); i++) {
        Term.Image image = problem.terms.get(i).at(point);
        double[] y = multipliers.get(i);
        double[] z = Vectors.plus(image.value, 1 / penalty, y);
        if (!Double.isFinite(Vectors.norm(z))) {
          return Double.NaN;
        }
        outers.get(i).apply(z, 1 / penalty);
        double[] miss = Vectors.plus(image.value, -1, z);
        misses.add(miss);
        unpenalized += outers.get(i) instanceof ConvexSet ? 0 : outers.get(i).value(z);
        penalties += Vectors.dot(miss, Vectors.plus(y, penalty / 2, miss));
        Vectors.add(gradient, 1, image.transposeTimes(Vectors.plus(y, penalty, miss)));
      }
      return unpenalized + penalties;
    }

    /** Returns the largest change, over the penalty. */
    double moveMultipliers(double[] point) {
      evaluate(point, new double[point.length]);
      IntStream.range(0, misses.size())
          .forEach(i -> Vectors.add(multipliers.get(i), penalty, misses.get(i)));
      return misses.stream().mapToDouble(Vectors::largestMagnitude).max().orElse(0);
    }
  }
}
