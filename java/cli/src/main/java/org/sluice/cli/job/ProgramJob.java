package org.sluice.cli.job;

import java.time.Duration;
import java.util.List;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.ProgramSolution;
import org.sluice.block.ProgramSolver;
import org.sluice.block.QuadraticProgram;
import org.sluice.cli.display.ProgramText;
import org.sluice.cli.display.Words;
import org.sluice.io.result.Figures;
import org.sluice.io.result.Summary;
import org.sluice.io.result.program.ProgramAnswer;

/** Solves a general linear or quadratic program. */
public record ProgramJob(QuadraticProgram program, ProgramSolver solver) implements Job {
  @Override
  public String sizes() {
    return Words.of(program);
  }

  @Override
  public boolean maximizes() {
    return program.maximizes();
  }

  @Override
  public Outcome solve(SolveOptions options, Duration read) {
    ProgramSolution solution = solver.solve(program, options);
    Status status = solution.status();
    var summary =
        new Summary(
            status,
            Figures.of(solution),
            maximizes(),
            solution,
            solution.iterations(),
            read,
            solution.elapsed());
    return new Outcome(
        summary,
        new ProgramText(program, solution),
        new ProgramAnswer(program, status, solution.values(), solution.duals(), solution.ray()),
        List.of());
  }
}
