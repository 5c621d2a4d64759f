package org.sluice.nonsmooth.engine;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.internal.Measures;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;
import org.sluice.kernel.Sizes;
import org.sluice.prox.Box;
import org.sluice.prox.ConvexSet;

/** One run of an {@link Algorithm}: what it may use, and the best that it has found. */
public final class Search {
  public final Session session;
  public final Model model;
  public final Evaluator objective;

  /** In the domain. */
  public final double[] start;

  /** Present if the objective is a Lagrangian dual. */
  public final @Nullable Recovery recovery;

  /** How far the method takes its point to be from stationary. */
  public double stationarity = Double.NaN;

  private double[] bestPoint;
  private double bestValue = Double.NaN;
  private double bestViolation = Double.POSITIVE_INFINITY;
  private double lowerBound = Double.NEGATIVE_INFINITY;

  public Search(Session session, Model model, double[] start, @Nullable Recovery recovery) {
    Vectors.requireFinite("start", start, start.length);
    for (Model.Row row : model.rows()) {
      Sizes.requireBetween("the length of a row", row.dimension(), start.length, start.length);
    }
    if (model.domain() instanceof Box box) {
      Vectors.requireLength("start", start, box.dimension());
    }
    this.session = session;
    this.model =
        model.domain() == null
            ? model
            : model.withDomain(model.domain().on(session.options.backend()));
    this.recovery = recovery;
    this.start = project(start.clone());
    Vectors.requireFinite("the start's projection", this.start, start.length);
    objective = new Evaluator(model.objective(), session, start.length);
    bestPoint = this.start;
  }

  /** Runs a method to its end, whatever ends it. */
  public Status run(Algorithm algorithm) {
    try {
      return algorithm.run(this);
    } catch (CancellationException stop) {
      return session.driver.stopStatus(stop);
    } catch (Fault fault) {
      throw fault.toException(bestPoint);
    }
  }

  /** Moves a point into the domain, and returns it. */
  public double[] project(double[] point) {
    ConvexSet domain = model.domain();
    if (domain != null) {
      domain.project(point);
    }
    return point;
  }

  /** Returns how much of the objective the user's gap leaves open at a value. */
  public double tolerance(double value) {
    return session.options.gap() * Math.max(1, Math.abs(value));
  }

  public double allowedViolation() {
    return Tolerance.ofRows(session.options.gap());
  }

  /**
   * Keeps a point if it is the best: a feasible one of least value, or else the least infeasible.
   */
  public void offer(double[] point, double value, double violation) {
    boolean feasible = Math.max(violation, bestViolation) <= allowedViolation();
    if (feasible ? value < bestValue : violation < bestViolation) {
      adopt(point, value, violation);
    }
  }

  /** Keeps a point, which nobody changes afterwards. */
  public void adopt(double[] point, double value, double violation) {
    bestPoint = point;
    bestValue = value;
    bestViolation = violation;
  }

  public void raiseBound(double bound) {
    lowerBound = bound > lowerBound ? bound : lowerBound;
  }

  public double[] bestPoint() {
    return bestPoint;
  }

  public double bestValue() {
    return bestValue;
  }

  /** Tells whether the bound, or in a relaxation the recovered point, proves the search done. */
  public boolean isProven() {
    if (recovery != null) {
      return recovery.settles(-bestValue);
    }
    return bestViolation <= allowedViolation() && bestValue - lowerBound <= tolerance(bestValue);
  }

  public void report() {
    if (recovery != null) {
      session.driver.report(recovery.cost(), -bestValue, recovery.violation());
    } else {
      session.driver.report(bestValue, knownBound(), bestViolation);
    }
  }

  private double knownBound() {
    return Double.isFinite(lowerBound) ? lowerBound : Double.NaN;
  }

  public Measures measures() {
    double violation =
        Math.max(
            bestViolation,
            model.rows().stream().mapToDouble(row -> row.excess(bestPoint)).max().orElse(0));
    return new Measures(bestValue, knownBound(), violation, stationarity, objective.evaluations());
  }
}
