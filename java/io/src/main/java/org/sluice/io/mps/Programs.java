package org.sluice.io.mps;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sluice.block.QuadraticProgram;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Statement;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.NameTable;
import org.sluice.io.text.Quotes;
import org.sluice.kernel.composite.StoredMatrix;

/** Between a file's program, one of whose rows is the objective, and the library's. */
public final class Programs {
  private Programs() {}

  /** Leaves out the objective's row. */
  public static QuadraticProgram of(LinearProgram file) {
    Statement whole = file.statement();
    int[] rows =
        IntStream.range(0, file.rowCount()).filter(row -> row != file.rows().objective()).toArray();
    Model model = whole.model();
    var without =
        new Model(
            model.costs(),
            Matrices.selectRows(model.matrix(), rows),
            model.rows().select(rows),
            model.columns());
    NameTable names = file.rows().names();
    return Statement.toProgram(
        new Statement(
            whole.name(),
            without,
            whole.maximizes(),
            row -> names.name(rows[row]),
            whole.columnNames(),
            null));
  }

  /**
   * Adds a last row for the objective.
   *
   * @throws FileFormatException that names the target, if MPS can't hold a name or a row's limits
   */
  public static LinearProgram toFile(QuadraticProgram program, Path target)
      throws FileFormatException {
    Statement statement = Statement.of(program);
    Model model = statement.model();
    if (model.rows().firstCrossed().isPresent()) {
      throw new FileFormatException(
          target,
          "MPS can't state the crossed limits of row '"
              + program.rowName(model.rows().firstCrossed().getAsInt())
              + "'");
    }
    requireWritableNames(program, target);
    NameTable rowNames = names(program.rows(), program::rowName, target);
    String objective = "COST";
    while (rowNames.add(objective) == NameTable.NONE) {
      objective += "_";
    }
    Limits rows = model.rows().then(Limits.free(1));
    Costs costs = model.costs().times(statement.sense());
    StoredMatrix a = model.matrix();
    return new LinearProgram(
        statement.name(),
        program.maximizes(),
        program.constantCost(),
        new LinearProgram.Rows(rowNames, program.rows(), rows.lower, rows.upper),
        new LinearProgram.Columns(
            names(program.columns(), program::columnName, target),
            costs.linear,
            costs.diagonal,
            costs.cross,
            model.columns().lower,
            model.columns().upper),
        a.start,
        a.index,
        a.value);
  }

  /** Only the fixed layout allows blanks in a name, and that needs all to be short. */
  private static void requireWritableNames(QuadraticProgram program, Path target)
      throws FileFormatException {
    Supplier<Stream<String>> all =
        () ->
            Stream.concat(
                IntStream.range(0, program.rows()).mapToObj(program::rowName),
                IntStream.range(0, program.columns()).mapToObj(program::columnName));
    Optional<String> odd =
        all.get()
            .filter(name -> name.isEmpty() || name.chars().anyMatch(letter -> letter <= ' '))
            .findFirst();
    if (odd.isPresent() && !all.get().allMatch(name -> name.matches("[!-~]([ -~]{0,6}[!-~])?"))) {
      throw new FileFormatException(
          target,
          "MPS can't hold the name "
              + Quotes.of(odd.get())
              + ": blanks may only be inside a name, and only if all have at most 8 ASCII characters");
    }
  }

  private static NameTable names(int count, IntFunction<String> nameOf, Path target)
      throws FileFormatException {
    var names = new NameTable();
    for (int index = 0; index < count; index++) {
      if (names.add(nameOf.apply(index)) == NameTable.NONE) {
        throw new FileFormatException(
            target, "two names would both be written as " + Quotes.of(nameOf.apply(index)));
      }
    }
    return names;
  }
}
