package org.sluice.cli.display;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.block.ProgramSolution;
import org.sluice.block.QuadraticProgram;
import org.sluice.io.text.Digits;

/** Shows a general program's values, or why it has no optimum, in its file's own names. */
public final class ProgramText extends ResultText {
  private final QuadraticProgram program;
  private final ProgramSolution solution;

  public ProgramText(QuadraticProgram program, ProgramSolution solution) {
    this.program = program;
    this.solution = solution;
  }

  @Override
  void printCause(Fields fields, Status status) {
    OptionalInt crossed =
        IntStream.range(0, program.columns())
            .filter(j -> program.lower(j) > program.upper(j))
            .findFirst();
    if (crossed.isPresent()) {
      fields.field(
          "Cause",
          "the lower bound of column '"
              + program.columnName(crossed.getAsInt())
              + "' is above its upper bound");
    } else if (status == Status.INFEASIBLE) {
      fields.field(
          "Cause", "a sum of these rows, with these factors, can't hold within the bounds");
      printLargest(fields, "Rows", solution.duals(), program::rowName);
    } else {
      fields.field(
          "Cause", "the objective improves without end as these columns change at these rates");
      printLargest(fields, "Ray", solution.ray(), program::columnName);
    }
  }

  private static void printLargest(
      Fields fields, String label, double[] vector, IntFunction<String> names) {
    List<Integer> order = largestFirst(vector);
    printList(
        fields,
        label,
        order.size(),
        MOST_LISTED,
        k ->
            names.apply(order.get(k))
                + ": "
                + Digits.brief(vector[order.get(k)] / Math.abs(vector[order.get(0)])));
  }

  /** Only if they all fit on the screen. */
  @Override
  void printDetails(Fields fields) {
    if (program.columns() <= MOST_LISTED) {
      printList(
          fields,
          "Values",
          program.columns(),
          MOST_LISTED,
          j -> program.columnName(j) + ": " + Digits.brief(solution.value(j)));
    }
  }
}
