package org.sluice.cli.job;

import java.time.Duration;
import java.util.List;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.cli.display.RoutingText;
import org.sluice.cli.display.Words;
import org.sluice.flow.Network;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.flow.routing.RoutingSolution;
import org.sluice.flow.routing.RoutingSolver;
import org.sluice.io.result.Figures;
import org.sluice.io.result.Summary;
import org.sluice.io.result.routing.RoutingAnswer;
import org.sluice.io.result.routing.RoutingTabulation;

/** Routes origin-destination pairs. */
public record RoutingJob(RoutingProblem problem, RoutingSolver solver) implements Job {
  @Override
  public String sizes() {
    return Words.of(problem);
  }

  @Override
  public Network network() {
    return problem;
  }

  @Override
  public Outcome solve(SolveOptions options, Duration read) {
    long start = System.nanoTime();
    RoutingSolution solution = solver.solve(problem, options);
    Duration solve = Duration.ofNanos(System.nanoTime() - start);
    Status status = solution.status();
    var answer = new RoutingAnswer(solution);
    Figures figures = answer.complete(Figures.of(solution), status);
    var summary = new Summary(status, figures, false, solution, solution.iterations(), read, solve);
    return new Outcome(
            summary, new RoutingText(solution, answer), new RoutingTabulation(answer), List.of())
        .with(solution.bottleneck());
  }
}
