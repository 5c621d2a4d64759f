package org.sluice.cli.job;

import java.time.Duration;
import java.util.List;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.cli.display.NodeArcText;
import org.sluice.cli.display.Words;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.FlowSolver;
import org.sluice.flow.Network;
import org.sluice.io.format.NodeArcInstance;
import org.sluice.io.result.Proof;
import org.sluice.io.result.Summary;
import org.sluice.io.result.nodearc.Answer;
import org.sluice.io.result.nodearc.NodeArcProof;
import org.sluice.io.result.nodearc.NodeArcTabulation;

/**
 * Solves a node-arc instance. The solver's status is kept only if the file's own rows bear it out;
 * otherwise the run has stalled.
 */
public record NodeArcJob(NodeArcInstance instance, FlowSolver solver) implements Job {
  @Override
  public String sizes() {
    return Words.of(instance.problem());
  }

  @Override
  public boolean maximizes() {
    return instance.maximizes();
  }

  @Override
  public Network network() {
    return instance.problem();
  }

  @Override
  public Outcome solve(SolveOptions options, Duration read) {
    long start = System.nanoTime();
    FlowSolution solution = solver.solve(instance.problem(), options);
    int iterations = solution.iterations();
    Status status = solution.status();
    Answer answer = Answer.of(instance, solution);
    Proof proof = NodeArcProof.of(answer, solution, status, options.gap());
    if (status == Status.OPTIMAL && !proof.faults().isEmpty()) {
      FlowSolution finer =
          solver.solve(instance.problem(), NodeArcProof.tightened(options, solution));
      iterations += finer.iterations();
      Answer finerAnswer = Answer.of(instance, finer);
      Proof finerProof = NodeArcProof.of(finerAnswer, finer, status, options.gap());
      if (finerProof.faults().isEmpty()) {
        solution = finer;
        answer = finerAnswer;
        proof = finerProof;
      }
    }
    List<String> faults = proof.faults();
    if (!faults.isEmpty()) {
      status = Status.STALLED;
      proof = NodeArcProof.of(answer, solution, status, options.gap());
    }
    Duration solve = Duration.ofNanos(System.nanoTime() - start);
    var summary =
        new Summary(
            status, proof.figures(), instance.maximizes(), solution, iterations, read, solve);
    return new Outcome(
            summary,
            new NodeArcText(instance, solution),
            new NodeArcTabulation(answer, status),
            faults.stream().map(fault -> "on the file's own rows and columns, " + fault).toList())
        .with(solution.bottleneck());
  }
}
