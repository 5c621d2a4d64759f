package org.sluice.flow.assignment;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sluice.composite.Smooth;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.internal.Sum;
import org.sluice.internal.Tolerance;
import org.sluice.kernel.paths.Survey;
import org.sluice.linalg.LinearOperator;

/**
 * The arcs' flows, with the objective's derivatives there, and searches along a change of them.
 *
 * <p>A search is told the objective's slope, which methods sum over differences between paths. Near
 * the optimum, a sum over arcs would lose it to cancellation. The arcs only add how the slope
 * grows.
 *
 * <p>While some flow is not below its limit, the {@link LinkTerms} are softened. Once all are, the
 * true terms keep them so.
 */
public final class Links {
  /** The first share of a limit at which terms are softened, and the factor for each later one. */
  private static final double MARGIN_FACTOR = 0.1;

  /** Closer to a limit than this, a flow has too few digits left. */
  private static final double LEAST_MARGIN = 1e-10;

  /** Up to this relative change, the trapezoid rule is more exact than a difference of values. */
  private static final double SMALL_CHANGE = 1e-3;

  /** The share of the promised decrease that a step must deliver. */
  private static final double SUFFICIENT = 1e-2;

  private static final int MOST_TRIALS = 200;

  /** Until a step is known to be short enough, bisection cuts to this share, to span decades. */
  private static final double DEEP_CUT = 0.1;

  final double[] flow;
  final double[] gradient;
  final double[] curvature;
  private final LinkTerms terms;
  private double margin = MARGIN_FACTOR;
  private boolean overloaded;

  Links(TrafficProblem problem) {
    terms = new LinkTerms(problem);
    flow = new double[problem.arcs()];
    gradient = new double[flow.length];
    curvature = new double[flow.length];
  }

  /** Follows any change of {@link #flow} from outside. */
  void reload() {
    overloaded = false;
    for (int arc = 0; arc < flow.length; arc++) {
      terms.fence(arc, flow[arc]);
      overloaded |= flow[arc] >= terms.limit[arc];
    }
    if (overloaded) {
      terms.soften(margin);
    } else {
      terms.harden();
    }
    for (int arc = 0; arc < flow.length; arc++) {
      set(arc, flow[arc]);
    }
  }

  private void set(int arc, double amount) {
    flow[arc] = amount;
    gradient[arc] = terms.gradient(arc, amount);
    if (gradient[arc] == Double.POSITIVE_INFINITY) {
      throw terms.refusal("time", gradient[arc], arc, amount);
    }
    curvature[arc] = terms.curvature(arc, amount);
  }

  void move(double[] change, double step) {
    for (int arc = 0; arc < flow.length; arc++) {
      if (change[arc] != 0) {
        set(arc, moved(arc, step * change[arc]));
      }
    }
  }

  private double moved(int arc, double change) {
    double amount = flow[arc] + change;
    return amount > 0 ? amount : 0;
  }

  /** Returns the arcs' terms as they stand, as a function of their flows. */
  Smooth asFunction() {
    return new Smooth() {
      @Override
      public double evaluate(double[] amounts, double[] slopes) {
        var value = new Sum();
        for (int arc = 0; arc < amounts.length; arc++) {
          slopes[arc] = terms.gradient(arc, amounts[arc]);
          value.add(Double.isFinite(slopes[arc]) ? terms.value(arc, amounts[arc]) : slopes[arc]);
        }
        return value.value();
      }

      @Override
      public Optional<double[]> hessianDiagonal(double[] amounts) {
        return Optional.of(
            IntStream.range(0, amounts.length)
                .mapToDouble(arc -> terms.curvature(arc, amounts[arc]))
                .toArray());
      }

      @Override
      public Optional<LinearOperator> hessian(double[] amounts) {
        return hessianDiagonal(amounts)
            .map(
                bend ->
                    LinearOperator.square(
                        bend.length,
                        (move, result) -> Arrays.setAll(result, arc -> bend[arc] * move[arc])));
      }
    };
  }

  /** The fixed costs are what the survey's cost holds beyond the gradients. */
  double objective(Survey survey) {
    var objective = new Sum();
    objective.add(survey.shortest());
    objective.add(survey.excess());
    for (int arc = 0; arc < flow.length; arc++) {
      objective.add(terms.value(arc, flow[arc]) - gradient[arc] * flow[arc]);
    }
    return objective.value();
  }

  /** Tells whether a whole change, along which the objective starts at this slope, is worth it. */
  boolean fallsEnough(double[] change, double slope) {
    double rise = 0;
    for (int arc = 0; arc < flow.length; arc++) {
      if (change[arc] != 0) {
        rise += riseAboveTangent(arc, change[arc]);
      }
    }
    return slope < 0 && slope + rise <= SUFFICIENT * slope;
  }

  private double riseAboveTangent(int arc, double change) {
    double from = flow[arc];
    double to = moved(arc, change);
    if (Math.abs(change) <= SMALL_CHANGE * from) {
      return (terms.gradient(arc, to) - gradient[arc]) * change / 2;
    }
    return terms.value(arc, to) - terms.value(arc, from) - gradient[arc] * (to - from);
  }

  /**
   * Returns a step from 0 to 1 at which the slope is within a share of its first value from 0, or 1
   * if it is negative all the way. False position does the work, and bisection safeguards it.
   */
  double bestStep(double[] change, double slope, double tolerance) {
    if (!(slope < 0)) {
      return 0;
    }
    double low = 0;
    double high = 1;
    double lowSlope = slope;
    double highSlope = slopeAt(change, slope, 1);
    for (int trial = 0; trial < MOST_TRIALS && highSlope > 0; trial++) {
      double share = lowSlope / (lowSlope - highSlope);
      double cut = low > 0 ? 0.5 : DEEP_CUT;
      double step = low + (high - low) * (trial % 2 == 0 && share > 0 ? share : cut);
      double here = slopeAt(change, slope, step);
      if (Math.abs(here) <= -tolerance * slope) {
        return step;
      } else if (here < 0) {
        low = step;
        lowSlope = here;
      } else {
        high = step;
        highSlope = here;
      }
    }
    return highSlope > 0 ? low : high;
  }

  private double slopeAt(double[] change, double slope, double step) {
    double growth = 0;
    for (int arc = 0; arc < flow.length; arc++) {
      if (change[arc] != 0) {
        double there = terms.gradient(arc, moved(arc, step * change[arc]));
        growth += (there - gradient[arc]) * change[arc];
      }
    }
    return slope + growth;
  }

  /** Tells whether the terms are softened, because the last load reached a limit. */
  boolean isOverloaded() {
    return overloaded;
  }

  /** Returns the largest relative excess of a flow over its limit. */
  double overload() {
    double worst = 0;
    for (int arc = 0; overloaded && arc < flow.length; arc++) {
      worst = Math.max(worst, Tolerance.excess(flow[arc], terms.limit[arc]));
    }
    return worst;
  }

  /** Returns the gradient of each arc past its knee, and 0 for the others. */
  double[] overloadPrices() {
    double[] prices = new double[flow.length];
    for (int arc = 0; arc < flow.length; arc++) {
      prices[arc] = flow[arc] > terms.knee[arc] ? gradient[arc] : 0;
    }
    return prices;
  }

  double margin() {
    return margin;
  }

  /** Moves the knees toward the limits from the next load on, if there is room. */
  boolean narrowMargin() {
    margin *= MARGIN_FACTOR;
    return margin >= LEAST_MARGIN;
  }
}
