package org.sluice.composite;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.sluice.Backend;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.internal.Driver;
import org.sluice.internal.MeasuredMinimum;
import org.sluice.internal.Measures;
import org.sluice.internal.Run;
import org.sluice.kernel.paths.NewtonRule;
import org.sluice.kernel.reference.TwoMetricProjection;

/**
 * The two-metric projection of Bertsekas and Gafni, <i>Projected Newton methods and optimization of
 * multicommodity flows</i>, for any smooth function over an orthant or a product of simplices.
 * Immutable, and in pure Java on the caller's thread.
 *
 * <p>Variables that are nearly 0 and pushed toward it take a scaled gradient step, and the others a
 * Newton step by conjugate gradients. Armijo's rule searches along the projection of both, so any
 * number of bounds can become active at once. Near a nondegenerate minimum, whole steps are taken
 * and convergence is superlinear. If the function is not convex, the end may be any stationary
 * point. The default limit is 1,000 iterations.
 */
public final class ProjectedNewton {
  private static final int ITERATION_BUDGET = 1000;

  /** The share of the promised decrease that a step must deliver. */
  private static final double SUFFICIENT = 1e-4;

  /** Two values that differ by less than this share may differ by rounding alone. */
  private static final double NOISE = 1e-12;

  private static final int MOST_HALVINGS = 100;

  /**
   * Past these, a step is lost in rounding because longer ones failed, as under a wrong gradient.
   */
  private static final int TRUSTED_HALVINGS = 20;

  private final InnerStop innerStop;

  private ProjectedNewton(InnerStop innerStop) {
    this.innerStop = innerStop;
  }

  /** Returns the method, with {@link InnerStop#superlinear}. */
  public static ProjectedNewton create() {
    return new ProjectedNewton(InnerStop.superlinear());
  }

  /** Sets when conjugate gradients stop. */
  public ProjectedNewton withInnerStop(InnerStop innerStop) {
    return new ProjectedNewton(requireNonNull(innerStop, "innerStop"));
  }

  /**
   * Takes one step, and returns the next point: a better one, or this one if it is stationary as
   * far as rounding shows. The point is taken as {@link #minimize} takes its start.
   */
  public double[] step(Smooth function, Simplices set, double[] point) {
    Sample here = start(function, set, point);
    double error = set.stationarity(here.point, here.gradient);
    return step(function, set, here, error, () -> {}).orElse(here).point;
  }

  /**
   * Steps until the status is {@link Status#CONVERGED}: each variable is within the options' gap of
   * 0 with a reduced gradient that is not negative, or that gradient is within the gap of 0. In a
   * simplex, variables are relative to its sum, and gradients to its multiplier if that exceeds 1.
   *
   * @param start at least 0; each simplex is scaled to its sum, or filled evenly if it is all 0
   * @throws IllegalArgumentException if the function or its gradient is not finite at the start
   */
  public Minimum minimize(Smooth objective, Simplices set, double[] start, SolveOptions options) {
    var function = new Counted(objective);
    try (Driver driver = new Driver(options, ITERATION_BUDGET)) {
      Sample here = start(function, set, start);
      double firstError = set.stationarity(here.point, here.gradient);
      Status status = Status.CONVERGED;
      try {
        driver.report(here.value, Double.NaN, 0);
        for (double error = firstError; error > options.gap(); ) {
          driver.beginIteration();
          Optional<Sample> next = step(function, set, here, error / firstError, driver::poll);
          if (next.isEmpty()) {
            status = Status.STALLED;
            break;
          }
          here = next.get();
          error = set.stationarity(here.point, here.gradient);
          driver.report(here.value, Double.NaN, 0);
        }
      } catch (CancellationException stop) {
        status = driver.stopStatus(stop);
      }
      var run = new Run("newton", Backend.JAVA, 1, driver.iterations(), driver.elapsed());
      double error = set.stationarity(here.point, here.gradient);
      var measures =
          new Measures(
              here.value, Double.NaN, set.violation(here.point), error, function.evaluations());
      return new MeasuredMinimum(status, here.point, measures, run);
    }
  }

  private static Sample start(Smooth function, Simplices set, double[] point) {
    var start = new Sample(function, set.fit(point));
    if (!start.isFinite()) {
      throw new IllegalArgumentException(
          "the function and its gradient must be finite at the start");
    }
    return start;
  }

  private Optional<Sample> step(
      Smooth function, Simplices set, Sample here, double error, Runnable poll) {
    var hessian = new LocalHessian(function, here, poll);
    var rule =
        new NewtonRule(
            innerStop.maxSteps(), innerStop.residualShare(error), innerStop.stopsAtBound(), 0);
    var projection =
        new TwoMetricProjection(
            set.start, set.isSummed(), here.point, here.gradient, hessian, rule);
    projection.aim();
    double[] change = new double[here.point.length];
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      poll.run();
      projection.project(Math.scalb(1.0, -halvings), change);
      double[] point = new double[change.length];
      Arrays.setAll(point, j -> Math.max(0, here.point[j] + change[j]));
      if (Arrays.equals(point, here.point)) {
        break;
      }
      var next = new Sample(function, point);
      if (next.isFinite() && fallsEnough(set, here, next, change, halvings)) {
        return Optional.of(next);
      }
    }
    return Optional.empty();
  }

  /** Where rounding hides the fall in value, the trapezoid rule finds it from the two slopes. */
  private static boolean fallsEnough(
      Simplices set, Sample here, Sample next, double[] change, int halvings) {
    double slope = set.slope(here.gradient, change);
    double rise = next.value - here.value;
    if (halvings <= TRUSTED_HALVINGS
        && Math.abs(rise) <= NOISE * Math.max(1, Math.abs(here.value))) {
      rise = (slope + set.slope(next.gradient, change)) / 2;
    }
    return slope < 0 && rise <= SUFFICIENT * slope;
  }
}
