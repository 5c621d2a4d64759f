package org.sluice.cli;

import java.time.Duration;
import java.util.List;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.FlowSolver;
import org.sluice.io.format.Instance;
import org.sluice.io.result.Answer;
import org.sluice.io.result.Proof;
import org.sluice.io.result.Summary;

/**
 * A solution as it stands on the instance's file. The solver's status is kept only if the file's
 * own rows bear it out; otherwise the run has stalled, and {@code faults} says why.
 */
record Outcome(FlowSolution solution, Answer answer, Summary summary, List<String> faults) {
  /**
   * A row of the file may be a multiple of its balance, and so be held to a tighter tolerance. A
   * second solve at this share of the gap mends that.
   */
  private static final double RETRY_GAP_SHARE = 1e-3;

  static Outcome solve(Instance instance, FlowSolver solver, SolveOptions options, Duration read) {
    long start = System.nanoTime();
    FlowSolution solution = solver.solve(instance.problem(), options);
    int iterations = solution.iterations();
    Status status = solution.status();
    Answer answer = Answer.of(instance, solution);
    Proof proof = Proof.of(answer, solution, status, options.gap());
    if (status == Status.OPTIMAL && !proof.faults().isEmpty()) {
      FlowSolution finer = solver.solve(instance.problem(), tightened(options, solution));
      iterations += finer.iterations();
      Answer finerAnswer = Answer.of(instance, finer);
      Proof finerProof = Proof.of(finerAnswer, finer, status, options.gap());
      if (finerProof.faults().isEmpty()) {
        solution = finer;
        answer = finerAnswer;
        proof = finerProof;
      }
    }
    List<String> faults = proof.faults();
    if (!faults.isEmpty()) {
      status = Status.STALLED;
      proof = Proof.of(answer, solution, status, options.gap());
    }
    Duration solve = Duration.ofNanos(System.nanoTime() - start);
    var summary =
        new Summary(
            status, proof.figures(), instance.maximizes(), solution, iterations, read, solve);
    return new Outcome(solution, answer, summary, faults);
  }

  /** The options of a second solve, within what the first left of the limits. */
  private static SolveOptions tightened(SolveOptions options, FlowSolution first) {
    SolveOptions next =
        options.withGap(Math.max(Double.MIN_NORMAL, options.gap() * RETRY_GAP_SHARE));
    if (options.timeLimit().isPresent()) {
      Duration left = options.timeLimit().get().minus(first.elapsed());
      next = next.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
    }
    if (options.maxIterations().isPresent()) {
      next = next.withMaxIterations(options.maxIterations().getAsInt() - first.iterations());
    }
    return next;
  }
}
