package org.sluice.nonsmooth.subgradient;

import java.util.List;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.internal.MeasuredMinimum;
import org.sluice.internal.Measures;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;
import org.sluice.kernel.Sizes;
import org.sluice.nonsmooth.Oracle;
import org.sluice.nonsmooth.engine.Model;
import org.sluice.nonsmooth.engine.Search;
import org.sluice.nonsmooth.engine.Terms;
import org.sluice.prox.ConvexSet;

/**
 * Finds a point that meets several convex conditions, by Polyak's step on the worst of them. The
 * result's objective is that worst distance or value. Immutable.
 */
public final class Feasibility {
  private final double margin;

  private Feasibility(double margin) {
    this.margin = margin;
  }

  /** Returns the method, which converges once the worst condition is within the options' gap. */
  public static Feasibility create() {
    return new Feasibility(0);
  }

  /**
   * Has each step go this far, by default 0, past the edge. If some point meets all conditions by
   * that margin, a run then ends after finitely many steps. Inequalities then hold exactly.
   */
  public Feasibility withMargin(double margin) {
    return new Feasibility(Parameters.atLeast("margin", margin, 0));
  }

  /**
   * Finds a point that is in all of one or more sets. It projects on the farthest, again and again.
   * With two sets, that is alternating projection.
   */
  public Minimum intersect(List<? extends ConvexSet> sets, double[] start, SolveOptions options) {
    return solve(
        sets.stream().map(set -> distanceTo(set.on(options.backend()))).toList(),
        start,
        options.gap(),
        options);
  }

  /** Finds a point where no function is above 0. */
  public Minimum satisfy(List<? extends Oracle> functions, double[] start, SolveOptions options) {
    return solve(List.copyOf(functions), start, margin > 0 ? 0 : options.gap(), options);
  }

  private Minimum solve(
      List<Oracle> functions, double[] start, double enough, SolveOptions options) {
    Sizes.requireBetween("the number of conditions", functions.size(), 1, Integer.MAX_VALUE);
    var plan =
        new SubgradientLoop.Plan(
            "subgradient",
            StepRule.toward(-margin),
            Deflection.none()::start,
            enough,
            0,
            Double.POSITIVE_INFINITY);
    try (var session = new Session(options, plan.iterationBudget())) {
      var search = new Search(session, Model.of(Terms.of(worstOf(functions))), start, null);
      Status status = search.run(plan);
      if (status == Status.CONVERGED && search.bestValue() > enough) {
        status = Status.INFEASIBLE; // A violated function is at its minimum.
      }
      double worst = search.bestValue();
      var measures =
          new Measures(
              worst, Double.NaN, Math.max(0, worst), Double.NaN, search.objective.evaluations());
      return new MeasuredMinimum(status, search.bestPoint(), measures, session.run(plan.name()));
    }
  }

  private static Oracle distanceTo(ConvexSet set) {
    return (point, subgradient) -> {
      double[] nearest = point.clone();
      set.project(nearest);
      double[] away = Vectors.plus(point, -1, nearest);
      double distance = Vectors.norm(away);
      Vectors.add(subgradient, distance > 0 ? 1 / distance : 0, away);
      return distance;
    };
  }

  /** A NaN counts as the worst, so that it is reported. */
  private static Oracle worstOf(List<Oracle> functions) {
    return (point, subgradient) -> {
      double worst = Double.NEGATIVE_INFINITY;
      for (Oracle function : functions) {
        double[] slope = new double[point.length];
        double value = function.evaluate(point, slope);
        if (Double.compare(value, worst) > 0) {
          worst = value;
          System.arraycopy(slope, 0, subgradient, 0, slope.length);
        }
      }
      return worst;
    };
  }
}
