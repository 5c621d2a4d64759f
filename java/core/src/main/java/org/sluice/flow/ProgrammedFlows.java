package org.sluice.flow;

import java.time.Duration;
import org.sluice.SolveOptions;
import org.sluice.block.ProgramSolution;
import org.sluice.block.ProgramSolver;
import org.sluice.block.QuadraticProgram;
import org.sluice.flow.forms.FlowAnswers;
import org.sluice.internal.Run;
import org.sluice.internal.Sequel;

/** Solves a problem as a general program, and has the answer judged on the problem itself. */
record ProgrammedFlows(ProgramSolver method) implements FlowSolver {
  @Override
  public FlowSolution solve(FlowProblem problem, SolveOptions options) {
    long start = System.nanoTime();
    QuadraticProgram program = problem.toProgram();
    Duration spent = Duration.ofNanos(System.nanoTime() - start);
    ProgramSolution solved = method.solve(program, Sequel.leftAfter(spent, options));
    return new FlowSolution(
        problem,
        FlowAnswers.of(problem, solved, options.gap()),
        new Run(
            solved.method(),
            solved.backend(),
            solved.threads(),
            solved.iterations(),
            Duration.ofNanos(System.nanoTime() - start)));
  }
}
