package org.sluice.flow;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.ProgramSolution;
import org.sluice.block.ProgramSolver;
import org.sluice.flow.forms.ProgramForm;
import org.sluice.flow.nodearc.Answer;
import org.sluice.flow.presolve.FlowPoint;
import org.sluice.flow.presolve.Polish;
import org.sluice.internal.Run;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;

/** Solves a problem as a general program, and has the answer judged on the problem itself. */
record ProgrammedFlows(ProgramSolver method) implements FlowSolver {
  @Override
  public FlowSolution solve(FlowProblem problem, SolveOptions options) {
    long start = System.nanoTime();
    ProgramSolution solved =
        method.solve(ProgramForm.of(problem).withBlocks(ProgramForm.blocksOf(problem)), options);
    var point = new FlowPoint(problem);
    Arrays.setAll(point.flows, solved::value);
    Arrays.setAll(point.potentials, solved::dual);
    Arrays.setAll(point.prices, joint -> 0 - solved.dual(problem.balances() + joint));
    if (solved.status() == Status.INFEASIBLE) {
      sharpen(problem, point);
    }
    FlowCheck check = point.check(problem);
    boolean holds =
        switch (solved.status()) {
          case OPTIMAL -> check.isOptimal(options.gap());
          case INFEASIBLE -> FlowCheck.provenShortfall(problem, point.prices, point.potentials) > 0;
          case UNBOUNDED -> false; // A ray need not be one cycle.
          default -> true;
        };
    var answer = new Answer(holds ? solved.status() : Status.STALLED, point, check, List.of());
    return new FlowSolution(
        problem,
        answer,
        new Run(
            solved.method(),
            solved.backend(),
            solved.threads(),
            solved.iterations(),
            Duration.ofNanos(System.nanoTime() - start)));
  }

  /** A certificate of a flow forgives no rounding, and its prices are at most 1. */
  private static void sharpen(FlowProblem problem, FlowPoint ray) {
    double largest =
        Vectors.largestMagnitude(
            Vectors.largestMagnitude(ray.prices) > 0 ? ray.prices : ray.potentials);
    Vectors.scale(ray.prices, 1 / largest);
    Vectors.scale(ray.potentials, 1 / largest);
    try (var session = new Session(SolveOptions.defaults().withThreads(1), 0)) {
      new Polish(problem, session.workers, session.driver).ray(ray);
    }
  }
}
