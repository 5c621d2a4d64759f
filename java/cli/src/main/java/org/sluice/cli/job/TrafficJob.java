package org.sluice.cli.job;

import java.time.Duration;
import java.util.List;
import org.sluice.SolveOptions;
import org.sluice.cli.display.TrafficText;
import org.sluice.cli.display.Words;
import org.sluice.flow.Network;
import org.sluice.flow.traffic.TrafficSolution;
import org.sluice.flow.traffic.TrafficSolver;
import org.sluice.io.result.Figures;
import org.sluice.io.result.Summary;
import org.sluice.io.result.traffic.TrafficAnswer;
import org.sluice.io.result.traffic.TrafficCase;
import org.sluice.io.result.traffic.TrafficTabulation;

/** Assigns traffic to a congested network. */
public record TrafficJob(TrafficCase input, TrafficSolver solver) implements Job {

  @Override
  public String sizes() {
    return Words.of(input.problem(), input.zones());
  }

  @Override
  public List<String> warnings() {
    return input.warnings();
  }

  @Override
  public Network network() {
    return input.problem();
  }

  @Override
  public Outcome solve(SolveOptions options, Duration read) {
    TrafficSolution solution = solver.solve(input.problem(), options);
    var answer = new TrafficAnswer(input, solution);
    Figures figures = answer.complete(Figures.of(solution));
    var summary =
        new Summary(
            solution.status(),
            figures,
            false,
            solution,
            solution.iterations(),
            read,
            solution.elapsed());
    var tables = new TrafficTabulation(answer, options.threads());
    return new Outcome(summary, new TrafficText(solution, answer), tables, doubts(solution))
        .with(solution.bottleneck());
  }

  private static List<String> doubts(TrafficSolution solution) {
    return solution.startShare() < 0.5
        ? List.of("the start has routes for less than half of the demand; is it of this network?")
        : List.of();
  }
}
