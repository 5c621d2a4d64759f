package org.sluice.io.result.program;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.ProgramCheck;
import org.sluice.block.QuadraticProgram;
import org.sluice.block.model.Model;
import org.sluice.block.model.Statement;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.io.result.Figures;
import org.sluice.io.result.Key;
import org.sluice.io.result.Proof;
import org.sluice.io.result.StoredResult;
import org.sluice.io.result.Table;
import org.sluice.io.result.Tabulation;
import org.sluice.io.table.Rows;

/** The vectors of a result on the rows and columns of a program. */
public final class ProgramAnswer extends Tabulation {
  private final QuadraticProgram program;
  private final Status status;
  private final double[] values;
  private final double[] duals;

  /** Empty unless there is one. */
  private final double[] ray;

  public ProgramAnswer(
      QuadraticProgram program, Status status, double[] values, double[] duals, double[] ray) {
    this.program = program;
    this.status = status;
    this.values = values;
    this.duals = duals;
    this.ray = ray;
  }

  /** Reads the vectors back from a result's tables. What a table does not list is zero. */
  public static ProgramAnswer read(StoredResult stored, QuadraticProgram program)
      throws IOException {
    Key column = Key.byName(0, program.columns(), program::columnName);
    Key row = Key.byName(0, program.rows(), program::rowName);
    Path folder = stored.folder();
    return new ProgramAnswer(
        program,
        stored.status(),
        column.vector(folder, Table.COLUMNS, 1, program.columns()),
        row.vector(folder, Table.ROWS, 2, program.rows()),
        stored.status() == Status.UNBOUNDED
            ? column.vector(folder, Table.RAY, 1, program.columns())
            : new double[0]);
  }

  /**
   * Recomputes all that the stored result of a general program states, and holds its status to the
   * gap of the options.
   */
  public static Proof verify(StoredResult stored, QuadraticProgram program, SolveOptions options)
      throws IOException {
    ProgramCheck.requireConvex(program, options);
    ProgramAnswer answer = read(stored, program);
    Proof proof = answer.proof(options.gap());
    List<String> faults = new ArrayList<>(proof.faults());
    faults.addAll(stored.differences(proof.figures()));
    faults.addAll(stored.differences(answer, EnumSet.of(Table.COLUMNS, Table.ROWS)));
    return new Proof(proof.figures(), faults);
  }

  public Proof proof(double gap) {
    ProgramCheck check = ProgramCheck.of(program, values, duals);
    var figures =
        new Figures(
            check.objective(),
            check.lowerBound(),
            check.gap(),
            check.infeasibility(),
            check.dualInfeasibility());
    boolean isViolated = !(check.infeasibility() <= Tolerance.ofRows(gap));
    List<String> faults =
        Proof.faultsOf(
            figures,
            status,
            gap,
            isViolated ? Statement.of(program).mostViolated(values) : "nothing");
    if (status == Status.INFEASIBLE && !ProgramCheck.provesInfeasible(program, duals)) {
      faults.add("the rows' duals do not prove that no point is feasible");
    }
    if (status == Status.UNBOUNDED
        && (ray.length == 0 || !ProgramCheck.isImprovingRay(program, ray))) {
      faults.add("the objective does not improve without end along the ray");
    }
    return new Proof(figures.under(status), faults);
  }

  @Override
  public Set<Table> tables() {
    return EnumSet.range(Table.COLUMNS, status == Status.UNBOUNDED ? Table.RAY : Table.ROWS);
  }

  @Override
  public void emit(Table table, Rows sink) throws IOException {
    switch (table) {
      case COLUMNS -> columns(sink);
      case ROWS -> rows(sink);
      case RAY -> ray(sink);
      default -> throw new IllegalArgumentException("a program has no table of " + table);
    }
  }

  /** A certificate of infeasibility is a dual solution of the program without its costs. */
  private void columns(Rows sink) throws IOException {
    Statement statement = Statement.of(program);
    Model model =
        status == Status.INFEASIBLE ? statement.model().withoutCosts() : statement.model();
    double[] y = Vectors.times(statement.sense(), duals);
    for (int column = 0; column < values.length; column++) {
      sink.name(program.columnName(column)).number(values[column]);
      sink.number(statement.sense() * model.reducedCost(column, values, y) + 0.0).endRow();
    }
  }

  private void rows(Rows sink) throws IOException {
    double[] activities = Statement.of(program).model().activities(values);
    for (int row = 0; row < activities.length; row++) {
      sink.name(program.rowName(row)).number(activities[row]).number(duals[row]).endRow();
    }
  }

  private void ray(Rows sink) throws IOException {
    for (int column = 0; column < ray.length; column++) {
      if (ray[column] != 0) {
        sink.name(program.columnName(column)).number(ray[column]).endRow();
      }
    }
  }
}
