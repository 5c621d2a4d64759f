package org.sluice.composite.engine;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.internal.MeasuredMinimum;
import org.sluice.internal.Measures;
import org.sluice.internal.Sequel;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;

/** Runs a method to its end, whatever ends it, and keeps its latest point. */
public final class Standing {
  public final Session session;
  private double[] point;
  private Measures measures = new Measures(Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);

  private Standing(Session session, double[] start) {
    this.session = session;
    point = Vectors.finiteCopy("start", start);
  }

  /** The result counts each point that was reported as an evaluation. */
  public static Minimum run(
      String name,
      SolveOptions options,
      int budget,
      double[] start,
      Function<Standing, Status> method) {
    try (var session = new Session(options, budget)) {
      var loop = new Standing(session, start);
      Status status;
      try {
        status = method.apply(loop);
      } catch (CancellationException stop) {
        status = session.driver.stopStatus(stop);
      }
      return new MeasuredMinimum(status, loop.point, loop.measures, session.run(name));
    }
  }

  /** Runs a method that returns once it has converged, or throws a {@link Stall}. */
  public static Minimum converge(
      String name, SolveOptions options, double[] start, Consumer<Standing> method) {
    return run(
        name,
        options,
        Pursuit.ITERATION_BUDGET,
        start,
        standing -> {
          try {
            method.accept(standing);
            return Status.CONVERGED;
          } catch (Stall stall) {
            return Status.STALLED;
          }
        });
  }

  /** Returns the options of a solve within another, which ends with that. Poll after it. */
  public static SolveOptions inner(Session session, double gap) {
    SolveOptions outer = session.options;
    SolveOptions options =
        SolveOptions.defaults()
            .withThreads(outer.threads())
            .withBackend(outer.backend())
            .withGap(gap)
            .withListener(
                progress -> {
                  session.driver.poll();
                  return true;
                });
    return Sequel.leftAfter(
        session.driver.elapsed(), outer.timeLimit().map(options::withTimeLimit).orElse(options));
  }

  public void report(
      double[] latest, double objective, double bound, double infeasibility, double residual) {
    point = latest.clone();
    measures = new Measures(objective, bound, infeasibility, residual, measures.evaluations() + 1);
    session.driver.report(objective, bound, infeasibility);
  }

  /** Counts an iteration, or throws if the run must end instead. */
  public void next() {
    session.driver.beginIteration();
  }

  public double gap() {
    return session.options.gap();
  }

  /** Returns how much of the objective the gap leaves open at a value. */
  public double tolerance(double value) {
    return gap() * Math.max(1, Math.abs(value));
  }
}
