package org.sluice.block.model;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sluice.block.QuadraticProgram;
import org.sluice.internal.Loan;

/**
 * A program as its user states it.
 *
 * @param model minimizes the negative of an objective that is to be greatest
 * @param blocks null unless they were declared
 */
public record Statement(
    String name,
    Model model,
    boolean maximizes,
    IntFunction<String> rowNames,
    IntFunction<String> columnNames,
    @Nullable Partition blocks) {
  public static final Loan<QuadraticProgram, Statement> OF_PROGRAM =
      new Loan<>(QuadraticProgram.class);
  public static final Loan<Statement, QuadraticProgram> TO_PROGRAM =
      new Loan<>(QuadraticProgram.class);

  public static Statement of(QuadraticProgram program) {
    return OF_PROGRAM.apply(program);
  }

  public static QuadraticProgram toProgram(Statement statement) {
    return TO_PROGRAM.apply(statement);
  }

  /** Returns the factor between the user's objective and duals, and the model's. */
  public double sense() {
    return maximizes ? -1 : 1;
  }

  public Statement withBlocks(Partition declared) {
    return new Statement(name, model, maximizes, rowNames, columnNames, declared);
  }

  /** Names the row or bound that a point violates most. */
  public String mostViolated(double[] x) {
    double[] activities = model.activities(x);
    double worst = model.violation(x);
    for (int row = 0; worst > 0 && row < activities.length; row++) {
      if (model.rows().violation(row, activities[row]) == worst) {
        return "row '" + rowNames.apply(row) + "'";
      }
    }
    for (int j = 0; worst > 0 && j < x.length; j++) {
      if (model.columns().violation(j, x[j]) == worst) {
        return "a bound of column '" + columnNames.apply(j) + "'";
      }
    }
    return "nothing";
  }
}
