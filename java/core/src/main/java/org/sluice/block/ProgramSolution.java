package org.sluice.block;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.sluice.AbstractResult;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.general.Convexity;
import org.sluice.block.model.Statement;
import org.sluice.block.model.Verdict;
import org.sluice.internal.Run;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;

/**
 * The answer to a {@link QuadraticProgram}, with its proof. Immutable. All figures are in the
 * program's own sense: if it maximizes, {@link #lowerBound} lies above the objective.
 *
 * <table>
 *   <caption>What the vectors mean</caption>
 *   <tr><th>Status<th>Values<th>Duals
 *   <tr><td>OPTIMAL<td>feasible, and within the gap<td>prove the bound
 *   <tr><td>INFEASIBLE<td>as far as the method got<td>{@linkplain ProgramCheck#provesInfeasible prove it}
 *   <tr><td>UNBOUNDED<td>feasible; any multiple of the {@link #ray} can be added<td>zero
 *   <tr><td>any other<td>the best so far; see {@link #infeasibility}<td>those of the same point
 * </table>
 */
public final class ProgramSolution extends AbstractResult {
  private final Statement program;
  private final Verdict verdict;

  private ProgramSolution(Statement program, Verdict verdict, Run run) {
    super(run);
    this.program = program;
    this.verdict = verdict;
  }

  /** Opens the kernels, and runs a method as {@link #inJava} does. */
  static ProgramSolution of(
      QuadraticProgram program,
      String name,
      SolveOptions options,
      int budget,
      Function<Session, Verdict> method) {
    try (var session = new Session(options, budget)) {
      session.kernels();
      return run(program, name, session, method);
    }
  }

  /** Runs a method once the objective is known to be convex, and no limits cross. */
  static ProgramSolution inJava(
      QuadraticProgram program,
      String name,
      SolveOptions options,
      int budget,
      Function<Session, Verdict> method) {
    try (var session = new Session(options, budget)) {
      return run(program, name, session, method);
    }
  }

  private static ProgramSolution run(
      QuadraticProgram program, String name, Session session, Function<Session, Verdict> method) {
    Statement statement = program.statement();
    Verdict verdict;
    try {
      Convexity.require(statement, session::kernels);
      verdict =
          statement.model().hasCrossedLimits()
              ? Verdict.unstarted(Status.INFEASIBLE, statement.model())
              : method.apply(session);
    } catch (CancellationException stop) {
      verdict = Verdict.unstarted(session.driver.stopStatus(stop), statement.model());
    }
    return new ProgramSolution(statement, verdict, session.run(name));
  }

  ProgramSolution as(Status status, Run run) {
    return new ProgramSolution(program, verdict.as(status), run);
  }

  /** Returns a column's value. */
  public double value(int column) {
    return verdict.x[column];
  }

  /** Returns a copy of the values, by column. */
  public double[] values() {
    return verdict.x.clone();
  }

  /** Returns the rate at which the objective changes with a row's limit. */
  public double dual(int row) {
    return program.sense() * verdict.y[row] + 0.0;
  }

  /** Returns a copy of the duals, by row. */
  public double[] duals() {
    return Vectors.times(program.sense(), verdict.y);
  }

  /** Returns the objective's derivative in a column, less the column's entries times the duals. */
  public double reducedCost(int column) {
    return program.sense() * verdict.model.reducedCost(column, verdict.x, verdict.y) + 0.0;
  }

  /** Returns {@code A x}, by row. */
  public double[] activities() {
    return program.model().activities(verdict.x);
  }

  /**
   * Returns the direction behind {@link Status#UNBOUNDED}, by column. Under any other status it is
   * empty.
   */
  public double[] ray() {
    return verdict.ray.clone();
  }

  @Override
  public Status status() {
    return verdict.status;
  }

  @Override
  public double objective() {
    return status() == Status.INFEASIBLE
        ? Double.NaN
        : program.sense() * verdict.checked.objective() + 0.0;
  }

  @Override
  public double lowerBound() {
    return ifBounded(program.sense() * verdict.checked.bound() + 0.0);
  }

  /**
   * Returns by how much the bound is better than the objective, over {@code max(1, |objective|)}.
   */
  @Override
  public double gap() {
    return ifBounded(verdict.checked.gap());
  }

  @Override
  public double infeasibility() {
    return verdict.checked.infeasibility();
  }

  @Override
  public double dualInfeasibility() {
    return ifBounded(verdict.checked.dualInfeasibility());
  }

  private double ifBounded(double figure) {
    return status() == Status.INFEASIBLE || status() == Status.UNBOUNDED ? Double.NaN : figure;
  }

  @Override
  public String toString() {
    return "ProgramSolution[" + status() + ", objective=" + objective() + ", gap=" + gap() + "]";
  }
}
