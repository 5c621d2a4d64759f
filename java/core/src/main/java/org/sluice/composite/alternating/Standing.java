package org.sluice.composite.alternating;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.engine.Pursuit;
import org.sluice.composite.engine.Stall;
import org.sluice.internal.Driver;
import org.sluice.internal.Measures;
import org.sluice.kernel.Session;

/** The latest point of a run, which becomes its result however the run ends. */
final class Standing {
  final Driver driver;

  private double[] point;
  private Measures measures = new Measures(Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);

  private Standing(Driver driver, double[] point) {
    this.driver = driver;
    this.point = point;
  }

  /** Runs a method, which returns once it has converged. */
  static Minimum of(String name, SolveOptions options, double[] start, Consumer<Standing> method) {
    try (var session = new Session(options, Pursuit.ITERATION_BUDGET)) {
      var standing = new Standing(session.driver, start);
      Status status = Status.CONVERGED;
      try {
        method.accept(standing);
      } catch (Stall stall) {
        status = Status.STALLED;
      } catch (CancellationException stop) {
        status = session.driver.stopStatus(stop);
      }
      return new Minimum(status, standing.point, standing.measures, session.run(name));
    }
  }

  void report(
      double[] latest, double objective, double bound, double infeasibility, double residual) {
    point = latest;
    measures = new Measures(objective, bound, infeasibility, residual, measures.evaluations() + 1);
    driver.report(objective, bound, infeasibility);
  }
}
